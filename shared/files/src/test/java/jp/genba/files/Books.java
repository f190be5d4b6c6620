package jp.genba.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import jp.genba.intake.InputFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Types workbooks from lines of cells with | between them. */
final class Books {
  /** A cell that is merged with the one above it. */
  static final String UP = "^";

  /** A cell that is merged with the one to its left. */
  static final String LEFT = "<";

  private Books() {}

  /**
   * Takes each sheet's name and then its text. A row that begins with {@code hide:} is hidden, and
   * one that begins with {@code strike:} is struck out.
   */
  static InputFile of(String... namesAndTexts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", null)) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        fill(workbook.newWorksheet(namesAndTexts[i]), namesAndTexts[i + 1].lines().toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new InputFile("book", bytes.toByteArray());
  }

  private static void fill(Worksheet sheet, List<String> lines) {
    List<List<String>> rows =
        lines.stream()
            .map(line -> List.of(line.replaceFirst("^(hide|strike):", "").split("\\|", -1)))
            .toList();
    for (int row = 0; row < rows.size(); row++) {
      if (lines.get(row).startsWith("hide:")) {
        sheet.hideRow(row);
      }
      for (int column = 0; column < rows.get(row).size(); column++) {
        String cell = rows.get(row).get(column);
        if (List.of("", UP, LEFT).contains(cell)) {
          continue;
        }
        if (cell.matches("0|[1-9][0-9]*(\\.[0-9]+)?")) {
          sheet.value(row, column, new BigDecimal(cell));
        } else {
          sheet.value(row, column, cell.replace("¶", "\n"));
        }
        if (lines.get(row).startsWith("strike:")) {
          sheet.style(row, column).strikethrough().set();
        }
        merge(sheet, rows, row, column);
      }
    }
  }

  private static void merge(Worksheet sheet, List<List<String>> rows, int row, int column) {
    int bottom = row;
    int right = column;
    while (is(rows, bottom + 1, column, UP)) {
      bottom++;
    }
    while (is(rows, row, right + 1, LEFT)) {
      right++;
    }
    if (bottom > row || right > column) {
      sheet.range(row, column, bottom, right).merge();
    }
  }

  private static boolean is(List<List<String>> rows, int row, int column, String mark) {
    return row < rows.size()
        && column < rows.get(row).size()
        && rows.get(row).get(column).equals(mark);
  }
}
