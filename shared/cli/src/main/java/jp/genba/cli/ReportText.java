package jp.genba.cli;

import java.util.ArrayList;
import java.util.List;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.damage.Sheet;
import jp.genba.damage.TableLine;
import jp.genba.office.Bureau;
import jp.genba.office.Municipality;
import jp.genba.text.Text;

/** A report as a table in a terminal. Lines with no figure are left out. */
public record ReportText(Terminal terminal) {
  public void print(Report report) {
    Scope scope = report.scope();
    terminal.print(Text.of("text.pair", scope.title(), Text.of("cli.bracketed", scope.period())));
    Sheet total = report.total();
    List<Municipality> towns =
        scope.office() instanceof Bureau ? scope.office().municipalities() : List.of();
    if (total.isBlank()) {
      terminal.print(Text.of("damage.nothing-recorded"));
    } else {
      terminal.print(table(report, towns));
    }
    total.caveats().forEach(terminal::print);
  }

  private Table table(Report report, List<Municipality> towns) {
    List<Text> heading =
        new ArrayList<>(
            List.of(Text.of("damage.section"), Text.of("damage.item"), Text.of("damage.unit")));
    towns.forEach(town -> heading.add(town.name()));
    heading.add(Text.of("damage.sum"));
    Table table = new Table(3).row(heading.stream().map(terminal::words).toList());
    Sheet total = report.total();
    TableLine above = null;
    for (TableLine line : TableLine.all()) {
      if (line.value(total).signum() == 0
          && (line.line() != null
              || line.isOfBreakdown()
              || line.measure() == TableLine.Measure.UNPRICED)) {
        continue;
      }
      boolean opensSection = above == null || !above.section().equals(line.section());
      boolean opensLine = above == null || !above.key().equals(line.key());
      if (opensSection) {
        table.rule();
      }
      List<String> cells = new ArrayList<>();
      cells.add(opensSection ? terminal.words(line.section()) : "");
      cells.add(opensLine ? terminal.words(line.label()) : "");
      cells.add(terminal.words(line.unit()));
      towns.forEach(
          town ->
              cells.add(
                  line.value(report.sheet(town)).signum() == 0
                      ? "-"
                      : line.shown(report.sheet(town))));
      cells.add(line.shown(total));
      table.row(cells);
      above = line;
    }
    return table.rule();
  }
}
