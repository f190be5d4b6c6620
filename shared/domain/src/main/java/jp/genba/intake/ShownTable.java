package jp.genba.intake;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import jp.genba.compatibility.Internal;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.text.Text;

/**
 * A table as it was understood, to show beside its first rows.
 *
 * @param type what its rows were taken for
 * @param columns what each column was taken for, by the column's number
 */
@Internal
public record ShownTable(
    Text name, Question type, Map<Integer, Question> columns, List<SheetRow> rows, long size) {

  /** One line that says it all. */
  public Text summary() {
    return Text.of(
        "ask.table-summary",
        name,
        type.answerLabel(),
        columns.values().stream()
            .map(
                column ->
                    Text.of(
                        "ask.taken-for",
                        column.text(),
                        column.isOpen() ? Text.of("ask.undecided") : column.answerLabel()))
            .collect(toList()));
  }
}
