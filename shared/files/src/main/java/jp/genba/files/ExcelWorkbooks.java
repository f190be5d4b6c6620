package jp.genba.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import jp.genba.intake.InputFile;
import jp.genba.intake.table.Line;
import jp.genba.intake.table.Workbooks;
import jp.genba.text.Refusal;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * Reads Excel workbooks, giving each cell as the text that its author saw. XLSX is read a row at a
 * time.
 */
public final class ExcelWorkbooks implements Workbooks {
  // A ledger is gone over twice, and need be checked and looked at only once.
  private @Nullable InputFile last;
  private Map<String, XlsxLooks.Look> looks = Map.of();

  @Override
  public void eachSheet(InputFile file, Consumer<Workbooks.Sheet> reader) {
    if (!file.startsWith('P', 'K')) {
      OldWorkbook.eachSheet(file, reader);
      return;
    }
    try (ReadableWorkbook workbook = guarded(file, () -> open(file))) {
      for (var sheet : workbook.getSheets().toList()) {
        try (Stream<Row> rows = guarded(file, sheet::openStream)) {
          XlsxLooks.Look look = guarded(file, () -> requireNonNull(looks.get(sheet.getName())));
          reader.accept(
              new Workbooks.Sheet(
                  sheet.getName(),
                  sheet.getVisibility() != SheetVisibility.VISIBLE,
                  lines(file, rows.iterator(), look, workbook.isDate1904()),
                  look.sheet()));
        }
      }
    } catch (IOException e) {
      throw new Refusal("xlsx.damaged", file.name());
    }
  }

  private ReadableWorkbook open(InputFile file) throws IOException, XMLStreamException {
    if (!file.equals(last)) {
      UnpackedSizeCheck.check(file);
      looks = XlsxLooks.of(file);
      last = file;
    }
    return new ReadableWorkbook(
        new ByteArrayInputStream(file.bytes()),
        new ReadingOptions(XlsxLooks.hasStyles(file), false));
  }

  /** The libraries answer damage with exceptions of many kinds. */
  static <T> T guarded(InputFile file, Callable<T> step) {
    try {
      return step.call();
    } catch (Refusal refusal) {
      throw refusal;
    } catch (Exception e) {
      throw new Refusal("xlsx.damaged", file.name());
    }
  }

  private static Iterator<Line> lines(
      InputFile file, Iterator<Row> rows, XlsxLooks.Look look, boolean from1904) {
    return new Iterator<>() {
      private int widest;

      @Override
      public boolean hasNext() {
        return guarded(file, rows::hasNext);
      }

      @Override
      public Line next() {
        Row row = guarded(file, rows::next);
        List<String> cells =
            guarded(
                file,
                () ->
                    row.stream()
                        .map(cell -> text(cell, from1904))
                        .collect(toCollection(ArrayList::new)));
        look.unstruck()
            .getOrDefault((long) row.getRowNum(), Map.of())
            .forEach(
                (column, text) -> {
                  if (column < cells.size()) {
                    cells.set(column, text);
                  }
                });
        // A sheet leaves out the empty cells at a row's end, which is not a row cut short.
        widest = Math.max(widest, cells.size());
        cells.addAll(Collections.nCopies(widest - cells.size(), ""));
        return new Line(row.getRowNum(), cells);
      }
    };
  }

  private static String text(@Nullable Cell cell, boolean from1904) {
    if (cell == null) {
      return "";
    }
    Object value = cell.getValue();
    if (cell.getType() == CellType.ERROR || (value == null && cell.getFormula() != null)) {
      return "#VALUE!";
    }
    if (value instanceof BigDecimal number) {
      return NumberFormats.shown(
          number,
          requireNonNullElse(cell.getDataFormatId(), 0),
          cell.getDataFormatString(),
          from1904);
    }
    return value == null ? "" : value.toString().replace("_x000D_", "").replace("\r", "");
  }
}
