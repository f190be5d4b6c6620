package jp.genba.server.console.plan;

import java.util.List;
import java.util.function.Consumer;
import jp.genba.plan.Plan;
import jp.genba.server.plan.CriteriaOwner;
import jp.genba.server.plan.TierEdits;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.View;

/** A plan's staffing tiers: set from a template, and then corrected. */
final class PlanTierScreens {
  private PlanTierScreens() {}

  static View list(PlanEditor editor) {
    List<Plan.Tier> tiers = editor.plan().tiers();
    return Box.card(
        Text.of("planning.tiers"),
        Rows.of(
                tiers,
                tier -> Rows.Row.of(tier.name(), editor.addressOf(CriteriaOwner.of(tier).key())))
            .orElse(Text.of("planning.no-tiers")),
        Box.line(
            View.each(
                TierEdits.templates(),
                template -> {
                  Action use =
                      Action.post(
                          Text.of("planning.template." + template),
                          editor.address("/plan/tier/template", "template", template));
                  return tiers.isEmpty() ? use : use.asking(Text.of("planning.template-ask"));
                })));
  }

  static Reply show(PlanEditor editor, CriteriaOwner tier) {
    TierEdits edits = new TierEdits(editor.file());
    return editor.page(
        tier.name(),
        Box.columns(
            Box.stack(
                Box.card(
                    null,
                    Form.post(
                        editor.address("/plan/tier", "tier", tier.tierId()),
                        Text.of("planning.keep"),
                        PlanEditor.line("name", "planning.tier-name", tier.name().in(Language.JA)),
                        View.each(
                            TierEdits.LISTS,
                            list ->
                                Input.of(
                                        Input.Type.PARAGRAPHS,
                                        list,
                                        Text.of("planning.tier." + list))
                                    .with(edits.lines(tier.tierId(), list))),
                        Note.quiet(Text.of("planning.tier-hint")))),
                Box.line(
                    Action.post(
                            Text.of("planning.remove-tier"),
                            editor.address("/plan/tier/remove", "tier", tier.tierId()))
                        .asking(Text.of("planning.remove-ask", tier.name())))),
            CriterionScreens.list(editor, tier)));
  }

  static Reply change(PlanEditor editor) {
    return edit(
        editor, edits -> edits.change(editor.text("tier"), editor.text("name"), editor::text));
  }

  static Reply useTemplate(PlanEditor editor) {
    return edit(editor, edits -> edits.useTemplate(editor.text("template")));
  }

  static Reply remove(PlanEditor editor) {
    return edit(editor, edits -> edits.remove(editor.text("tier")));
  }

  private static Reply edit(PlanEditor editor, Consumer<TierEdits> edit) {
    return editor.change(file -> edit.accept(new TierEdits(file)), editor.address("/plan"));
  }
}
