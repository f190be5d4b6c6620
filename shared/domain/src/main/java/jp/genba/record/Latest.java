package jp.genba.record;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** Picks the record that stands for each thing that people report on again and again. */
public final class Latest {
  private Latest() {}

  /** The latest for each key, oldest first. At one instant, the gravest by these fields stands. */
  public static List<FieldRecord> each(
      List<FieldRecord> records, Function<FieldRecord, String> key, String... fields) {
    Comparator<FieldRecord> order = comparing(FieldRecord::at);
    for (String field : fields) {
      order = order.thenComparing(gravity(field));
    }
    Map<String, FieldRecord> latest = new HashMap<>();
    BinaryOperator<FieldRecord> later = BinaryOperator.maxBy(order.thenComparing(FieldRecord::id));
    records.forEach(record -> latest.merge(key.apply(record), record, later));
    return latest.values().stream().sorted(Query.BY_TIME).collect(toList());
  }

  /** Orders records of one type by a field, the gravest last. */
  public static Comparator<FieldRecord> gravity(String field) {
    return (left, right) ->
        requireNonNull(RecordType.field(left.type(), field))
            .kind()
            .gravity()
            .compare(value(left, field), value(right, field));
  }

  private static JsonElement value(FieldRecord record, String field) {
    return requireNonNullElse(record.fields().get(field), JsonNull.INSTANCE);
  }
}
