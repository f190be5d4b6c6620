package jp.genba.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import jp.genba.export.CellGuard;
import jp.genba.export.Export;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * An export for editing. Its texts are text cells, so a spreadsheet leaves 1-2-3 and 0012 as they
 * are.
 */
public final class RecordsWorkbook {
  private static final int ROWS_HELD = 1_000;

  private final Worksheet sheet;
  private int row;

  private RecordsWorkbook(Worksheet sheet) {
    this.sheet = sheet;
  }

  public static byte[] of(Export export, Language language) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Genba", null)) {
      Worksheet sheet = workbook.newWorksheet(Text.of("xlsx.records").in(language));
      sheet.freezePane(0, 1);
      export.rows(language, new RecordsWorkbook(sheet)::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void add(List<?> cells) {
    for (int column = 0; column < cells.size(); column++) {
      if (cells.get(column) instanceof Number number) {
        sheet.value(row, column, number);
        continue;
      }
      String text = cells.get(column).toString();
      if (!text.isEmpty()) {
        // Importing takes off a guarding apostrophe, so a text's own needs one before it.
        sheet.inlineString(row, column, text.startsWith("'") ? CellGuard.on(text) : text);
      }
      if (row == 0) {
        sheet.style(row, column).bold().fillColor("E8E8E8").set();
        sheet.width(column, 20);
      } else {
        sheet.style(row, column).format("@").set();
      }
    }
    if (++row % ROWS_HELD == 0) {
      try {
        sheet.flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
