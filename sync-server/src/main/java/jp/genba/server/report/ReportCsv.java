package jp.genba.server.report;

import java.util.ArrayList;
import java.util.List;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.damage.Sheet;
import jp.genba.damage.TableLine;
import jp.genba.files.CsvWriter;
import jp.genba.office.Bureau;
import jp.genba.office.Municipality;
import jp.genba.text.Language;
import jp.genba.text.Text;

/** A report as CSV: every line of the form, and a column for each municipality. */
public final class ReportCsv {
  private ReportCsv() {}

  public static String of(Report report, Language language) {
    Scope scope = report.scope();
    List<Municipality> towns =
        scope.office() instanceof Bureau ? scope.office().municipalities() : List.of();
    CsvWriter csv = new CsvWriter(language);
    List<Object> heading =
        new ArrayList<>(
            List.of(
                Text.of("report.key"),
                Text.of("report.measure"),
                Text.of("damage.section"),
                Text.of("damage.item"),
                Text.of("damage.unit")));
    towns.forEach(town -> heading.add(town.name()));
    heading.add(Text.of("damage.sum").drilled(scope.drill()));
    csv.row(heading);
    Sheet total = report.total();
    for (TableLine line : TableLine.all()) {
      List<Object> cells =
          new ArrayList<>(
              List.of(line.key(), line.measure().id(), line.section(), line.label(), line.unit()));
      towns.forEach(town -> cells.add(line.value(report.sheet(town))));
      cells.add(line.value(total));
      csv.row(cells);
    }
    return csv.toString();
  }
}
