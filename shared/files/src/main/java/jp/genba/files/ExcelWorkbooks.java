package jp.genba.files;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.damage.Sheet;
import jp.genba.intake.InputFile;
import jp.genba.intake.table.Line;
import jp.genba.intake.table.Times;
import jp.genba.intake.table.Workbooks;
import jp.genba.text.Refusal;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads XLSX workbooks a row at a time, giving each cell as the text that its author saw. */
public final class ExcelWorkbooks implements Workbooks {
  private static final int DAYS_FROM_1900_TO_1904 = 1462;
  private static final int LAST_SERIAL = 2_958_465;

  /** Excel keeps 15 digits; the rest of 4.6200000000000001 is binary noise. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].|(?i)general|G/標準");
  private static final Pattern UNIT = Pattern.compile("[^;]*[0#](?:\\\\? )?\"([^\"]+)\".*");

  @Override
  public void eachSheet(InputFile file, Consumer<Sheet> reader) {
    try (ReadableWorkbook workbook = guarded(file, () -> open(file))) {
      for (var sheet : workbook.getSheets().toList()) {
        try (Stream<Row> rows = guarded(file, sheet::openStream)) {
          boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
          reader.accept(
              new Sheet(
                  sheet.getName(), hidden, lines(file, rows.iterator(), workbook.isDate1904())));
        }
      }
    } catch (IOException e) {
      throw new Refusal("xlsx.damaged", file.name());
    }
  }

  private static ReadableWorkbook open(InputFile file) throws IOException {
    UnpackedSizeCheck.check(file);
    return new ReadableWorkbook(
        new ByteArrayInputStream(file.bytes()), new ReadingOptions(true, false));
  }

  /** The library answers damage with exceptions of many kinds. */
  private static <T> T guarded(InputFile file, Callable<T> step) {
    try {
      return step.call();
    } catch (Refusal refusal) {
      throw refusal;
    } catch (Exception e) {
      throw new Refusal("xlsx.damaged", file.name());
    }
  }

  private static Iterator<Line> lines(InputFile file, Iterator<Row> rows, boolean from1904) {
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
      if (Math.abs((long) number.scale()) > 400) {
        throw new NumberFormatException("beyond Excel's range");
      }
      return shown(number.round(DIGITS).stripTrailingZeros(), format(cell), from1904);
    }
    return value == null ? "" : value.toString().replace("_x000D_", "").replace("\r", "");
  }

  /** Japanese Excel's own date formats are known by number alone. */
  private static String format(Cell cell) {
    int id = requireNonNullElse(cell.getDataFormatId(), 0);
    if (id == 32 || id == 33) {
      return "h:mm";
    }
    if ((id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return "y/m/d";
    }
    return requireNonNullElse(cell.getDataFormatString(), "");
  }

  private static String shown(BigDecimal number, String format, boolean from1904) {
    String symbols = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
    double days = number.doubleValue();
    if (symbols.matches("[^0#]*[ydh].*") && days >= 0 && days < LAST_SERIAL) {
      if (days <= 1) {
        return days == 1 ? "24:00" : Times.ofSerial(days).substring("0000-00-00 ".length());
      }
      String time = Times.ofSerial(days + (from1904 ? DAYS_FROM_1900_TO_1904 : 0));
      return symbols.contains("h") ? time : time.replace(" 00:00:00", "");
    }
    if (symbols.contains("%")) {
      return number.movePointRight(2).toPlainString() + "%";
    }
    Matcher unit = UNIT.matcher(format);
    return number.toPlainString() + (unit.matches() ? unit.group(1) : "");
  }
}
