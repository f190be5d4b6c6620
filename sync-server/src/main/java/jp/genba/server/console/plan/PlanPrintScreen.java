package jp.genba.server.console.plan;

import java.util.List;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Plan;
import jp.genba.server.plan.Marks;
import jp.genba.server.plan.PlanFile;
import jp.genba.server.plan.PlanOutline;
import jp.genba.server.plan.PlanVersion;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Note;
import jp.genba.web.view.View;

/** A plan on paper, with a box beside each line, to check against the town's own document. */
final class PlanPrintScreen {
  private PlanPrintScreen() {}

  static Reply print(PlanEditor editor) {
    PlanVersion inForce = editor.inForce();
    boolean isDraft = editor.request().has("draft") && editor.draft().isChanged();
    Plan plan = isDraft ? editor.plan() : PlanFile.read(inForce.yaml());
    Text title = Text.of("planning.print-title", editor.town().name());
    View body =
        Box.stack(
            Note.heading(title),
            Note.of(
                isDraft
                    ? Text.of("planning.print-is-draft")
                    : Note.lines(List.of(inForce.saved(), inForce.confirmation()))),
            Note.of(Text.of("planning.print-about", editor.context().wholeDatabase().now())),
            Note.of(GaugeCatalogue.credit())
                .onlyIf(plan.gauges().stream().anyMatch(Marks::areCredited)),
            View.each(PlanOutline.of(plan), PlanPrintScreen::table),
            Note.of(Text.of("planning.print-sign")));
    return editor
        .context()
        .pages()
        .printable(
            title,
            out -> {
              out.html().writeContent("<div class=\"paper checklist\">");
              body.write(out);
              out.html().writeContent("</div>");
            });
  }

  private static View table(PlanOutline.Part part) {
    Grid grid = new Grid(List.of());
    part.facts().forEach(fact -> grid.row(fact.label(), fact.value(), "□"));
    return View.of(Note.heading(part.title()), grid.orElse(Text.of("planning.print-nothing")));
  }
}
