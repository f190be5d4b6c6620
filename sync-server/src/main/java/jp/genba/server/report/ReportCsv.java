package jp.genba.server.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jp.genba.damage.Report;
import jp.genba.damage.Sheet;
import jp.genba.damage.TableLine;
import jp.genba.files.CsvWriter;
import jp.genba.office.Office;
import jp.genba.text.Language;
import jp.genba.text.Text;

/** A report as CSV: every line of the form, and a column for each municipality. */
public final class ReportCsv {
  private ReportCsv() {}

  public static String of(Report report, Language language) {
    return of(report.columns(), report.total(), report.scope().drill(), language);
  }

  public static String of(
      Map<Office, Sheet> columns, Sheet total, boolean drill, Language language) {
    CsvWriter csv = new CsvWriter(language);
    List<Object> heading =
        new ArrayList<>(
            List.of(
                Text.of("report.key"),
                Text.of("report.measure"),
                Text.of("damage.section"),
                Text.of("damage.item"),
                Text.of("damage.unit")));
    columns.keySet().forEach(office -> heading.add(office.name()));
    heading.add(Text.of("damage.sum").drilled(drill));
    csv.row(heading);
    for (TableLine line : TableLine.all()) {
      List<Object> cells =
          new ArrayList<>(
              List.of(line.key(), line.measure().id(), line.section(), line.label(), line.unit()));
      columns.values().forEach(sheet -> cells.add(line.value(sheet)));
      cells.add(line.value(total));
      csv.row(cells);
    }
    return csv.toString();
  }
}
