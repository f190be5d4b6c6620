package jp.genba.intake.ledger;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import jp.genba.intake.sheet.Shape;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.record.Field;
import jp.genba.record.OtherNames;
import jp.genba.record.RecordType;
import jp.genba.record.Words;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/** Keeps track of the columns that are not read, so that nothing to count is passed over unseen. */
final class UnreadColumns {
  private static final Pattern ENDED = Pattern.compile("(復旧|解除|解消|閉鎖)(済み?|完了)?");

  private final LedgerTable table;
  private final Set<Integer> unread = new TreeSet<>();
  private final Set<Integer> overruled = new HashSet<>();
  private final Map<Integer, Optional<RecordType>> otherThings = new HashMap<>();

  UnreadColumns(LedgerTable table) {
    this.table = table;
  }

  /**
   * Asks about each column that is not understood, and in which this row has something to count.
   */
  void check(Layout layout, SheetRow row) {
    for (int index : row.filled()) {
      boolean beyond = index >= layout.columns().size();
      Column column = table.readerOf(layout, index).at(index);
      if (!column.isRead()) {
        unread.add(index);
      }
      String cell = row.cell(index);
      RecordType other =
          column.isRead() || CellValues.isNone(cell) || !CellValues.isTickOrCount(cell)
              ? null
              : otherThings
                  .computeIfAbsent(
                      index,
                      key ->
                          Optional.ofNullable(
                              Counting.otherThingIn(layout.type(), layout.heading(key).leaf())))
                  .orElse(null);
      if (other != null) {
        table.reading().note("table.other-type", layout.name(index), other.label());
      }
      if (column.is(Column.UNREAD) && layout.isOverruled(index)) {
        if (overruled.add(index)) {
          table
              .reading()
              .fault(
                  new Refusal(
                          layout.isRepeated(index) ? "ask.answered-twice" : "ask.cannot-be-so",
                          layout.name(index))
                      .at(table.top()));
        }
      } else if (column.is(Column.UNREAD)
          && (beyond || layout.isRepeated(index) || couldCount(layout, cell))) {
        Text why =
            other != null
                ? Text.of(
                    "ask.column-of-other-type",
                    layout.name(index),
                    other.label(),
                    layout.type().label())
                : beyond
                    ? Text.of("table.beyond-header", layout.name(index), Refusal.quote(cell))
                    : layout.isRepeated(index)
                        ? Text.of("table.repeated-column", layout.name(index))
                        : Text.of("ask.column", layout.name(index), Refusal.quote(cell));
        table
            .answers()
            .ask(
                table.columnTopic(index),
                Text.of("text.at", table.place(row), why),
                () -> table.columnOptions(layout.type(), index));
      }
    }
  }

  static boolean couldCount(Layout layout, String cell) {
    RecordType type = layout.type();
    if (type == RecordType.GAUGE && layout.column("gauge") != null) {
      // With a column for the station and one for its level, nothing else can be a reading.
      return layout.column("level") == null && Shape.of(cell) == Shape.NUMBER;
    }
    boolean canEnd = !OtherNames.of("column." + type.id(), Column.ENDED).isEmpty();
    return switch (Shape.of(cell)) {
      case NUMBER, MARK -> true;
      case TIME ->
          canEnd
              || (!layout.gives("at")
                  && !layout.gives(Column.DATE)
                  && !Vocabulary.of(type).isUndated());
      default ->
          Spelling.key(cell).matches("[0-9]+(~[0-9]+.{0,2}|ほど|くらい|前後|以上|\\?)")
              || Vocabulary.of(type).meaning(cell, null) != null
              || (Counting.isThing(type) && CellValues.isTick(cell))
              || lacksAName(layout)
              || (type == RecordType.DAMAGE && Managers.isOwner(cell))
              || (canEnd && ENDED.matcher(cell).matches())
              || (!layout.gives("municipality") && Hokkaido.find(cell) instanceof Municipality);
    };
  }

  /** The columns that held something and were not read. */
  Set<Integer> indexes() {
    return unread;
  }

  /** Whether no column says what each row is about, so that any column of words may be the one. */
  private static boolean lacksAName(Layout layout) {
    if (layout.type() == RecordType.OUTAGE) {
      return !layout.gives("area") && !layout.gives("place");
    }
    return layout.type().ownFields().stream()
        .anyMatch(
            field ->
                field.is(Field.Trait.REQUIRED)
                    && field.kind() instanceof Words
                    && !layout.gives(field.name()));
  }
}
