package jp.genba.intake.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import jp.genba.intake.Question;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Asks what stands for a value that a row needs and leaves out. An empty cell may mean "as above",
 * since that is all that is left of a merged cell in a CSV file.
 */
final class Gaps {
  private static final String ABOVE = "above";

  private final LedgerTable table;
  private final Map<Integer, String> lastFilled = new HashMap<>();

  Gaps(LedgerTable table) {
    this.table = table;
  }

  /** Takes each entry once it has been read. */
  void passed(SheetRow row) {
    row.filled().forEach(column -> lastFilled.put(column, row.cell(column)));
  }

  /** The nearest cell above that is not empty. */
  String above(Column column) {
    return lastFilled.getOrDefault(column.index(), "");
  }

  /**
   * The text to read in the gap; null if it is to stay empty, or the question is open.
   *
   * @param column null if the table has none for the field
   * @param values the values to offer
   */
  @Nullable String fill(
      Field field,
      @Nullable Column column,
      SheetRow row,
      Supplier<List<Question.Option>> values,
      boolean mayStayEmpty) {
    if (column == null && table.answers().isColumnOpen()) {
      table.answers().putOff();
      return null;
    }
    boolean typed = !(field.kind() instanceof Choice);
    Supplier<List<Question.Option>> forOneRow =
        () -> {
          List<Question.Option> options = new ArrayList<>();
          if (column != null && !above(column).isEmpty()) {
            options.add(Question.Option.lasting(ABOVE, Text.of("ask.as-above")));
          }
          options.addAll(values.get());
          if (mayStayEmpty) {
            options.add(
                Question.Option.lasting(
                    Answers.EMPTY, Text.of(typed ? "ask.stay-empty" : "ask.no-class")));
          }
          options.add(Answers.skipRows());
          return options;
        };
    Text why =
        column == null
            ? Text.of("table.missing-column", field.label())
            : Text.of("ask.blank", table.layout().name(column.index()), field.label());
    String answer =
        table
            .answers()
            .ask(
                column == null
                    ? Answers.topic("missing", field.name())
                    : Answers.topic("blank", table.columnName(column.index())),
                Text.of("text.at", table.place(row), why),
                () -> Answers.orRowByRow(forOneRow.get()),
                typed,
                false);
    if (Answers.EACH.equals(answer)
        || (ABOVE.equals(answer) && (column == null || above(column).isEmpty()))) {
      Text one = Text.of("ask.blank-row", Refusal.quote(row.text()), field.label());
      answer =
          table
              .answers()
              .ask(
                  Answers.topic("cell", table.key(row), field.name()),
                  Text.of("text.at", table.place(row), one),
                  forOneRow,
                  typed,
                  false);
    }
    if (Answers.SKIP.equals(answer)) {
      throw new LeftOut(LeftOut.AS_ANSWERED);
    }
    return ABOVE.equals(answer) && column != null
        ? above(column)
        : Answers.EMPTY.equals(answer) ? null : answer;
  }
}
