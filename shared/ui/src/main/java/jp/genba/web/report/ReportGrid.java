package jp.genba.web.report;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.damage.Sheet;
import jp.genba.damage.TableLine;
import jp.genba.office.Bureau;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FormRow;
import jp.genba.text.Text;
import jp.genba.web.http.Url;
import jp.genba.web.view.Action;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Note;
import jp.genba.web.view.View;

/** A report's lines that have a figure. Each figure opens the records behind it. */
public final class ReportGrid {
  private ReportGrid() {}

  /**
   * Lays a report out, with a column for each municipality where it is a bureau's.
   *
   * @param linked false for a frozen report, whose records may since have changed
   */
  public static View of(Report report, boolean linked) {
    Office office = report.scope().office();
    List<Municipality> towns = office instanceof Bureau ? office.municipalities() : List.of();
    List<Text> headings = new ArrayList<>(List.of(Text.of("damage.item"), Text.of("damage.unit")));
    towns.forEach(town -> headings.add(town.name()));
    headings.add(Text.of("damage.sum"));
    Grid grid = new Grid(headings).numeric(2, headings.size());
    Sheet total = report.total();
    TableLine above = null;
    for (TableLine line : TableLine.all()) {
      if (line.value(total).signum() == 0) {
        continue;
      }
      if (above == null || !above.section().equals(line.section())) {
        grid.row(List.of(line.section()), true);
      }
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  above != null && above.key().equals(line.key()) ? "" : line.label(),
                  line.unit()));
      towns.forEach(
          town -> cells.add(figure(line, report.sheet(town), report.scope().in(town), linked)));
      cells.add(figure(line, total, report.scope(), linked));
      grid.row(cells, false);
      above = line;
    }
    return View.of(
        grid.orElse(Text.of("damage.nothing-recorded")), View.each(total.caveats(), Note::quiet));
  }

  public static View figure(TableLine line, Sheet sheet, Scope scope, boolean linked) {
    if (line.value(sheet).signum() == 0) {
      return Note.inline(Text.plain("–"));
    }
    Text shown = Text.plain(line.shown(sheet));
    return linked ? Action.link(shown, address(line, scope)) : Note.inline(shown);
  }

  private static String address(TableLine line, Scope scope) {
    String address =
        Url.of(
            "/records",
            "town",
            scope.office().id(),
            "for",
            scope.incident() == null ? null : scope.incident().id());
    for (String row : rowsBehind(line)) {
      address = Url.of(address, "row", row);
    }
    return address;
  }

  private static List<String> rowsBehind(TableLine line) {
    if (line.line() != null || line.isOfBreakdown()) {
      return List.of(line.key());
    }
    Predicate<FormRow> behind =
        switch (line.measure()) {
          case COUNT -> FormRow::publicFacility;
          case HOUSEHOLDS, PERSONS -> row -> Sheet.AFFECTED.contains(row.key());
          case AMOUNT, UNPRICED -> FormRow::priced;
        };
    return FormRow.all().stream().filter(behind).map(FormRow::key).collect(toList());
  }
}
