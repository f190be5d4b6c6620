package jp.genba.web.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import jp.genba.damage.Scope;
import jp.genba.place.DistrictReport;
import jp.genba.record.Amount;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Note;
import jp.genba.web.view.View;

/** The damage of each district, to show where help is needed most. */
public final class DistrictScreen {
  private DistrictScreen() {}

  public static Reply show(ScreenContext context) {
    Scope scope = context.scope().in(context.office("town"));
    DistrictReport report = context.read(records -> DistrictReport.count(records, scope));
    List<Text> headings = new ArrayList<>(List.of(Text.of("place.district")));
    headings.addAll(DistrictReport.headings());
    Grid grid = new Grid(headings).numeric(1, headings.size());
    report.lines().forEach(line -> grid.row(cells(line.name(scope.office()), line), false));
    if (!report.lines().isEmpty()) {
      grid.row(cells(Text.of("damage.total"), report.total()), true);
    }
    return context
        .pages()
        .page(
            Text.of("text.aside", Text.of("place.by-district"), scope.period()),
            Box.card(
                null,
                Box.scrolling(grid.orElse(Text.of("damage.nothing-recorded"))),
                View.each(report.total().sheet().caveats(), Note::quiet),
                Note.quiet(Text.of("place.about-districts")),
                Note.quiet(Text.of("place.about-totals"))));
  }

  private static List<Object> cells(Text name, DistrictReport.Line line) {
    List<Object> cells = new ArrayList<>(List.of(name));
    line.figures()
        .forEach(
            figure -> cells.add(figure == 0 ? "–" : Amount.grouped(BigDecimal.valueOf(figure), 0)));
    return cells;
  }
}
