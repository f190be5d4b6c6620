package jp.genba.intake.table;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import jp.genba.export.Template;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.intake.Reading;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Finds the table in a CSV file, a workbook or a GeoJSON file, and has its rows read. */
public final class Ledgers {
  static final int MOST_COLUMNS = 500;
  private static final int MOST_TITLE_ROWS = 30;

  private Ledgers() {}

  public static void readCsv(Reading reading) {
    InputFile file = reading.file();
    file.checkLineLengths();
    String head = file.head();
    String separator =
        CsvLines.SEPARATORS.stream()
            .filter(head::contains)
            .max(comparingInt(each -> fitOf(each, reading)))
            .orElse(",");
    if (!read(reading, null, new CsvLines(file, separator))) {
      throw new Refusal("table.no-header", file.name());
    }
  }

  private static int fitOf(String separator, Reading reading) {
    List<Line> top = new ArrayList<>();
    try {
      takeTop(new CsvLines(reading.file(), separator), top);
    } catch (Refusal brokenQuotes) {
      // The rows before the fault are enough to judge the separator by. If it is the right one,
      // reading the file reports the fault.
    }
    return top.stream().mapToInt(line -> score(line, reading.options())).max().orElse(0);
  }

  public static void readWorkbook(Reading reading, Workbooks workbooks) {
    List<String> found = new ArrayList<>();
    workbooks.eachSheet(
        reading.file(),
        sheet -> {
          if (Template.isGuide(sheet.name())) {
            return;
          }
          if (sheet.hidden()) {
            reading.note("table.hidden-sheet", sheet.name());
          } else if (read(reading, sheet.name(), sheet.lines())) {
            found.add(sheet.name());
          } else {
            reading.note("table.other-sheet", sheet.name());
          }
        });
    if (found.isEmpty()) {
      throw new Refusal("table.no-header", reading.file().name());
    }
  }

  /** Returns whether the lines had a header. */
  private static boolean read(Reading reading, @Nullable String sheet, Iterator<Line> lines) {
    List<Line> top = new ArrayList<>();
    takeTop(lines, top);
    int at = -1;
    int best = 0;
    for (int i = 0; i < top.size(); i++) {
      int score = score(top.get(i), reading.options());
      // Only a title can stand above a header that has every column it needs.
      if (score > best && (at < 0 || !isWhole(top.get(at), reading.options()))) {
        at = i;
        best = score;
      }
    }
    if (at < 0) {
      return false;
    }
    Optional<Line> withUnits =
        at + 1 < top.size() ? UnitsRow.join(top.get(at), top.get(at + 1)) : Optional.empty();
    if (withUnits.isPresent()) {
      top.set(at, withUnits.get());
      top.remove(at + 1);
    }
    InputFile file = reading.file();
    LongFunction<Text> places =
        sheet == null
            ? file::line
            : number -> Text.of("table.sheet-row", file.name(), sheet, number);
    Rows rows =
        new Rows(
            reading,
            top.get(at),
            top.get(Math.min(at + 1, top.size() - 1)),
            top.subList(0, at),
            sheet == null ? "" : sheet + "!",
            places);
    top.subList(at + 1, top.size()).forEach(rows::take);
    lines.forEachRemaining(rows::take);
    rows.finish();
    return true;
  }

  private static void takeTop(Iterator<Line> lines, List<Line> top) {
    while (top.size() <= MOST_TITLE_ROWS && lines.hasNext()) {
      Line line = lines.next();
      if (!line.filled().isEmpty()) {
        top.add(line);
      }
    }
  }

  private static int score(Line line, Options options) {
    List<Header> candidates =
        line.filled().size() < 2 ? List.of() : Header.candidates(line, options);
    return candidates.isEmpty() ? 0 : candidates.get(0).score(options);
  }

  private static boolean isWhole(Line line, Options options) {
    return Header.candidates(line, options).get(0).missing(options).isEmpty();
  }
}
