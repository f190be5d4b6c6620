package jp.genba.server.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import jp.genba.intake.InputFile;
import jp.genba.intake.table.SmallTable;
import jp.genba.text.Language;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/** Cells that were copied from a spreadsheet into a text box. */
final class PastedRows {
  private PastedRows() {}

  static List<List<String>> of(String pasted) {
    InputFile text =
        new InputFile(Text.of("planning.pasted").in(Language.JA), pasted.getBytes(UTF_8)).in(UTF_8);
    return SmallTable.rows(text, "\t").stream()
        .map(line -> line.cells().stream().map(Spelling::strip).toList())
        .toList();
  }
}
