package jp.genba.server.console.plan;

import java.util.List;
import jp.genba.server.access.Audit;
import jp.genba.server.plan.PlanDifference;
import jp.genba.server.plan.PlanDraft;
import jp.genba.server.plan.PlanFile;
import jp.genba.server.plan.PlanVersion;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Looking over a draft and saving it, and confirming a plan against the town's own document. */
final class PlanReviewScreens {
  private PlanReviewScreens() {}

  static Reply review(PlanEditor editor) {
    PlanDraft draft = editor.draft();
    PlanVersion inForce = editor.inForce();
    List<PlanDifference> differences =
        PlanDifference.between(PlanFile.read(draft.base()), editor.plan());
    boolean overtaken = draft.isOvertakenBy(inForce);
    return editor.page(
        Text.of(draft.isChanged() ? "planning.review" : "planning.try"),
        Note.notice(Tone.ERROR, Text.of("planning.overtaken", inForce.saved())).onlyIf(overtaken),
        Box.columns(
            Box.stack(
                differences(Text.of("planning.differences"), differences),
                overtaken
                    ? differences(
                        Text.of("planning.their-differences"),
                        PlanDifference.between(
                            PlanFile.read(draft.base()), PlanFile.read(inForce.yaml())))
                    : View.NONE),
            Box.stack(
                PlanTryoutScreen.forms(editor),
                saving(editor, overtaken).onlyIf(draft.isChanged()))));
  }

  private static View differences(Text title, List<PlanDifference> differences) {
    return Box.card(
        title,
        Note.quiet(Text.of("planning.no-changes")).onlyIf(differences.isEmpty()),
        View.each(
            differences,
            part -> View.of(Note.heading(part.title()), View.each(part.lines(), Note::of))));
  }

  private static View saving(PlanEditor editor, boolean overtaken) {
    return Box.card(
        null,
        Note.notice(Tone.WARNING, Text.of("planning.needs-new-devices"))
            .onlyIf(editor.file().needsNewDevices()),
        Note.notice(Tone.WARNING, Text.of("planning.not-a-drill")).onlyIf(editor.context().drill()),
        Form.post(
                editor.address("/plan/save"),
                Text.of("planning.save"),
                Input.hidden("shown", PlanVersion.digest(editor.draft().yaml())),
                PlanEditor.line("confirmedBy", "planning.confirmer", "")
                    .hinted(Text.of("planning.confirmer-hint")))
            .onlyIf(!overtaken),
        Box.line(
            Action.go(
                Text.of("planning.print-draft"), editor.address("/plan/print", "draft", true)),
            Action.post(Text.of("planning.discard"), editor.address("/plan/discard"))
                .asking(Text.of("planning.discard-ask"))));
  }

  /** Who saved and who confirmed the version in force. */
  static View confirmation(PlanEditor editor) {
    PlanVersion inForce = editor.inForce();
    return Box.card(
        Text.of("planning.in-force"),
        Note.notice(inForce.isConfirmed() ? Tone.GOOD : Tone.UNKNOWN, inForce.confirmation()),
        Note.quiet(inForce.saved()),
        Box.line(
            Action.go(Text.of("planning.print"), editor.address("/plan/print")),
            Action.go(Text.of("planning.try"), editor.address("/plan/review"))),
        Box.fold(
                Text.of("planning.confirm"),
                false,
                Form.post(
                    editor.address("/plan/confirm"),
                    Text.of("planning.confirm-submit"),
                    Input.hidden("shown", PlanVersion.digest(inForce.yaml())),
                    PlanEditor.line(
                        "confirmedBy", "planning.confirmer", editor.context().account().name())))
            .onlyIf(!editor.draft().isChanged()));
  }

  static Reply save(PlanEditor editor) {
    editor
        .context()
        .database()
        .write(
            Audit.Action.PLAN,
            (transaction, recorder) -> {
              PlanDraft.of(editor.town(), editor.draft().account(), transaction)
                  .save(editor.text("shown"), editor.text("confirmedBy"), transaction, recorder);
              return editor.town().name().in(Language.JA);
            });
    return editor.context().pages().goTo(editor.address("/plan", "saved", true));
  }

  static Reply confirm(PlanEditor editor) {
    editor
        .context()
        .database()
        .write(
            Audit.Action.PLAN,
            (transaction, recorder) -> {
              PlanVersion.of(editor.town(), transaction)
                  .confirm(editor.text("shown"), editor.text("confirmedBy"), recorder);
              return Text.of("text.at", editor.town().name(), Text.of("planning.confirm"))
                  .in(Language.JA);
            });
    return editor.context().pages().goTo(editor.address("/plan"));
  }

  static Reply discard(PlanEditor editor) {
    editor.context().database().writeDraft(editor.draft()::discard);
    return editor.context().pages().goTo(editor.address("/plan"));
  }
}
