package jp.genba.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jp.genba.damage.Report;
import jp.genba.damage.Sheet;
import jp.genba.damage.TableLine;
import jp.genba.office.Office;
import jp.genba.text.Text;

/** A report as a table in a terminal. Lines with no figure are left out. */
public record ReportText(Terminal terminal) {
  public void print(Report report) {
    print(report.scope().title(), report.scope().period(), report.columns(), report.total());
  }

  public void print(Text title, Text period, Map<Office, Sheet> columns, Sheet total) {
    terminal.print(Text.of("text.pair", title, Text.of("cli.bracketed", period)));
    if (total.isBlank()) {
      terminal.print(Text.of("damage.nothing-recorded"));
    } else {
      terminal.print(table(columns, total));
    }
    total.caveats().forEach(terminal::print);
  }

  private Table table(Map<Office, Sheet> columns, Sheet total) {
    List<Text> heading =
        new ArrayList<>(
            List.of(Text.of("damage.section"), Text.of("damage.item"), Text.of("damage.unit")));
    columns.keySet().forEach(office -> heading.add(office.name()));
    heading.add(Text.of("damage.sum"));
    Table table = new Table(3).row(heading.stream().map(terminal::words).toList());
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
      columns
          .values()
          .forEach(sheet -> cells.add(line.value(sheet).signum() == 0 ? "-" : line.shown(sheet)));
      cells.add(line.shown(total));
      table.row(cells);
      above = line;
    }
    return table.rule();
  }
}
