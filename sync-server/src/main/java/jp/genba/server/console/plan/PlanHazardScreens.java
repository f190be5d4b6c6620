package jp.genba.server.console.plan;

import java.util.function.Consumer;
import jp.genba.plan.Hazard;
import jp.genba.plan.Plan;
import jp.genba.server.plan.CriteriaOwner;
import jp.genba.server.plan.HazardEdits;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;

/** The districts and criteria of a hazard other than a river. */
final class PlanHazardScreens {
  private PlanHazardScreens() {}

  static Reply show(PlanEditor editor, Plan.Site site) {
    return editor.page(
        site.name(),
        Box.columns(
            Box.card(
                null,
                Form.post(
                    editor.address("/plan/hazard", "of", site.id()),
                    Text.of("planning.keep"),
                    PlanEditor.districts(site.areas()))),
            Box.stack(
                CriterionScreens.list(editor, CriteriaOwner.of(site)),
                Box.line(
                        Action.post(
                                Text.of("planning.use-standard"),
                                editor.address("/plan/hazard/standard", "of", site.id()))
                            .asking(Text.of("planning.use-standard-ask")))
                    .onlyIf(!site.standard()))));
  }

  static Reply change(PlanEditor editor) {
    return edit(editor, edits -> edits.setDistricts(editor.text("districts")));
  }

  static Reply useStandard(PlanEditor editor) {
    return edit(editor, HazardEdits::useStandardCriteria);
  }

  private static Reply edit(PlanEditor editor, Consumer<HazardEdits> edit) {
    Hazard hazard = CriteriaOwner.find(editor.plan(), editor.text("of")).hazard();
    if (hazard == null) {
      throw new Refusal("planning.gone");
    }
    return editor.change(
        file -> edit.accept(new HazardEdits(file, hazard)), editor.addressOf(hazard.key()));
  }
}
