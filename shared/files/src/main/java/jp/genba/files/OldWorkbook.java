package jp.genba.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import jp.genba.intake.InputFile;
import jp.genba.intake.sheet.SheetLook;
import jp.genba.intake.table.Line;
import jp.genba.intake.table.Workbooks;
import jp.genba.text.Refusal;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;

/**
 * Reads a workbook of Excel 97 to 2003 (.xls). The library holds all of it, so its limit is lower.
 */
final class OldWorkbook {
  private static final int MOST_MEGABYTES = 8;

  private final HSSFWorkbook workbook;

  private OldWorkbook(HSSFWorkbook workbook) {
    this.workbook = workbook;
  }

  static void eachSheet(InputFile file, Consumer<Workbooks.Sheet> reader) {
    if (file.bytes().length > MOST_MEGABYTES << 20) {
      throw new Refusal("xlsx.old-too-large", file.name(), MOST_MEGABYTES);
    }
    try (HSSFWorkbook workbook =
        ExcelWorkbooks.guarded(
            file, () -> new HSSFWorkbook(new ByteArrayInputStream(file.bytes())))) {
      for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
        int index = i;
        reader.accept(ExcelWorkbooks.guarded(file, () -> new OldWorkbook(workbook).sheet(index)));
      }
    } catch (IOException e) {
      throw new Refusal("xlsx.damaged", file.name());
    }
  }

  private Workbooks.Sheet sheet(int index) {
    HSSFSheet sheet = workbook.getSheetAt(index);
    SheetLook look = new SheetLook(new ArrayList<>(), new HashSet<>(), new HashMap<>());
    sheet.getMergedRegions().stream()
        .filter(range -> range.getLastRow() > range.getFirstRow())
        .forEach(
            range ->
                look.merges()
                    .add(
                        new SheetLook.Merge(
                            range.getFirstRow() + 1L,
                            range.getLastRow() + 1L,
                            range.getFirstColumn())));
    List<Line> lines = new ArrayList<>();
    int widest = 0;
    for (var row : sheet) {
      long number = row.getRowNum() + 1L;
      widest = Math.max(widest, row.getLastCellNum());
      List<String> cells = new ArrayList<>(Collections.nCopies(widest, ""));
      for (var each : row) {
        HSSFCell cell = (HSSFCell) each;
        String text = text(cell);
        String left = unstruck(cell, text);
        cells.set(cell.getColumnIndex(), left.isBlank() ? text : left);
        if (left.isBlank() && !text.isBlank()) {
          look.struck().computeIfAbsent(number, key -> new BitSet()).set(cell.getColumnIndex());
        }
      }
      if (row.getZeroHeight()) {
        look.hiddenRows().add(number);
      }
      lines.add(new Line(number, cells));
    }
    boolean hidden = workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index);
    return new Workbooks.Sheet(sheet.getSheetName(), hidden, lines.iterator(), look);
  }

  private String text(HSSFCell cell) {
    return switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case STRING -> cell.getStringCellValue().replace("\r", "");
      case NUMERIC ->
          NumberFormats.shown(
              BigDecimal.valueOf(cell.getNumericCellValue()),
              cell.getCellStyle().getDataFormat(),
              cell.getCellStyle().getDataFormatString(),
              workbook.getInternalWorkbook().isUsing1904DateWindowing());
      case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
      case ERROR -> "#VALUE!";
      default -> "";
    };
  }

  /** What is not struck out of the cell's text. */
  private String unstruck(HSSFCell cell, String text) {
    boolean struck = cell.getCellStyle().getFont(workbook).getStrikeout();
    HSSFRichTextString rich =
        cell.getCellType() == CellType.STRING ? cell.getRichStringCellValue() : null;
    if (rich == null || rich.numFormattingRuns() == 0) {
      return struck ? "" : text;
    }
    StringBuilder left = new StringBuilder();
    int from = 0;
    for (int run = 0; run <= rich.numFormattingRuns(); run++) {
      boolean more = run < rich.numFormattingRuns();
      int until = more ? rich.getIndexOfFormattingRun(run) : rich.length();
      left.append(struck ? "" : rich.getString().substring(from, until));
      struck = more && workbook.getFontAt(rich.getFontOfFormattingRun(run)).getStrikeout();
      from = until;
    }
    return left.toString().replace("\r", "");
  }
}
