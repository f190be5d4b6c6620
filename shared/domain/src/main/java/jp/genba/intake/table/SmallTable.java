package jp.genba.intake.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import jp.genba.compatibility.Internal;
import jp.genba.intake.InputFile;
import jp.genba.text.Refusal;

/** The rows of a short table that holds no records, such as a list of gauges. */
@Internal
public final class SmallTable {
  private static final int MOST_ROWS = 5_000;

  private SmallTable() {}

  /** The rows of each visible sheet of a workbook, or of a CSV file as its one sheet. */
  public static List<List<Line>> sheets(InputFile file, Workbooks workbooks) {
    List<List<Line>> sheets = new ArrayList<>();
    if (file.isWorkbook()) {
      workbooks.eachSheet(
          file,
          sheet -> {
            if (!sheet.hidden()) {
              sheets.add(all(file, sheet.lines()));
            }
          });
    } else {
      String head = file.head();
      sheets.add(
          rows(
              file,
              Collections.max(
                  CsvLines.SEPARATORS,
                  Comparator.comparingInt(
                      each -> head.length() - head.replace(each, "").length()))));
    }
    return sheets;
  }

  public static List<Line> rows(InputFile file, String separator) {
    file.checkLineLengths();
    return all(file, new CsvLines(file, separator));
  }

  private static List<Line> all(InputFile file, Iterator<Line> lines) {
    List<Line> rows = new ArrayList<>();
    while (lines.hasNext()) {
      Line line = lines.next();
      if (!line.filled().isEmpty()) {
        rows.add(line);
      }
      if (rows.size() > MOST_ROWS) {
        throw new Refusal("small-table.too-long", file.name(), MOST_ROWS);
      }
    }
    return rows;
  }
}
