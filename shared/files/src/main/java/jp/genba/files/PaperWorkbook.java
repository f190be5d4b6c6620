package jp.genba.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import jp.genba.text.Language;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Papers as an XLSX workbook, a sheet for each. Words are stored as strings, so none is ever a
 * formula.
 */
public final class PaperWorkbook {
  public static final String TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  private static final double LINE_POINTS = 13.5;

  private PaperWorkbook() {}

  public static byte[] of(List<Paper> papers, Language language) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Genba", "1.0")) {
      book.setGlobalDefaultFont("Yu Gothic", 10);
      papers.forEach(paper -> fill(book.newWorksheet(paper.name().in(language)), paper, language));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet sheet, Paper paper, Language language) {
    for (int i = 0; i < paper.widths().size(); i++) {
      sheet.width(i, paper.widths().get(i));
    }
    List<List<Paper.Cell>> rows = paper.rows();
    for (int row = 0; row < rows.size(); row++) {
      rows.get(row).forEach(cell -> write(sheet, cell, language));
      // Excel does not fit a row to its merged cells.
      int lines =
          rows.get(row).stream().mapToInt(cell -> lines(paper, cell, language)).max().orElse(1);
      sheet.rowHeight(
          row,
          Math.min(
              Worksheet.MAX_ROW_HEIGHT, (paper.headRows() == 0 ? 8 : 3) + LINE_POINTS * lines));
    }
    sheet.hideGridLines();
    sheet.paperSize(PaperSize.A4_PAPER);
    sheet.pageOrientation(paper.isLandscape() ? "landscape" : "portrait");
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) (paper.headRows() == 0 ? 1 : 0));
    sheet.leftMargin(0.5f);
    sheet.rightMargin(0.5f);
    if (paper.headRows() > 0) {
      sheet.repeatRows(0, paper.headRows() - 1);
      sheet.freezePane(0, paper.headRows());
    }
  }

  private static void write(Worksheet sheet, Paper.Cell cell, Language language) {
    String words = cell.words().in(language);
    BigDecimal number = cell.number();
    Range range =
        sheet.range(
            cell.row(),
            cell.column(),
            cell.row() + cell.rows() - 1,
            cell.column() + cell.columns() - 1);
    StyleSetter style = range.style().verticalAlignment("center").wrapText(true);
    if (number != null) {
      sheet.value(cell.row(), cell.column(), number);
      style.format(number.scale() > 0 ? "#,##0.00" : "#,##0");
    } else if (!words.isEmpty()) {
      sheet.value(cell.row(), cell.column(), words);
      style.format("@");
    }
    switch (cell.style()) {
      case TITLE -> style.bold().fontSize(15).horizontalAlignment("center");
      case HEADING -> style.fillColor("EEEEEE").horizontalAlignment("center");
      case LABEL -> style.horizontalAlignment("center");
      case TOTAL -> style.bold().horizontalAlignment("right");
      case NUMBER, PLAIN_RIGHT -> style.horizontalAlignment("right");
      case PLAIN, WORDS -> style.horizontalAlignment("left");
    }
    if (cell.style().isBoxed()) {
      style.borderStyle(BorderStyle.THIN);
    }
    style.set();
    if (cell.rows() * cell.columns() > 1) {
      range.merge();
    }
  }

  private static int lines(Paper paper, Paper.Cell cell, Language language) {
    int width =
        paper.widths().subList(cell.column(), cell.column() + cell.columns()).stream()
            .mapToInt(Integer::intValue)
            .sum();
    int lines =
        cell.words()
            .in(language)
            .lines()
            .mapToInt(line -> Math.max(0, TextWidth.of(line) - 1) / width + 1)
            .sum();
    return cell.style() == Paper.Style.TITLE
        ? 2
        : Math.max(1, (lines + cell.rows() - 1) / cell.rows());
  }
}
