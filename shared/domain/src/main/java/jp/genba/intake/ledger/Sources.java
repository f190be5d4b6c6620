package jp.genba.intake.ledger;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.genba.record.Choice;
import jp.genba.record.Field;

/**
 * The columns of one record, and the fields that are read from them.
 *
 * @param fields without the choices and the time, which have readers of their own
 */
record Sources(List<Column> columns, Map<String, List<Column>> byField, List<Field> fields) {
  static Sources of(Layout layout, List<Column> columns) {
    String figure = Counting.figureOf(layout.type());
    Map<String, List<Column>> byField = new HashMap<>();
    Set<String> headed = new HashSet<>();
    for (Column column : columns) {
      String name = column.is(Column.MARK) && layout.isGrouped(column) ? figure : column.target();
      byField.computeIfAbsent(requireNonNull(name), key -> new ArrayList<>()).add(column);
      headed.addAll(column.fixed().keySet());
    }
    List<Field> fields = new ArrayList<>();
    for (Field field : layout.type().fields()) {
      boolean concerned =
          byField.containsKey(field.name())
              || headed.contains(field.name())
              || field.is(Field.Trait.REQUIRED)
              || field.name().equals(figure);
      if (concerned && !(field.kind() instanceof Choice) && !field.name().equals("at")) {
        fields.add(field);
      }
    }
    return new Sources(columns, byField, fields);
  }
}
