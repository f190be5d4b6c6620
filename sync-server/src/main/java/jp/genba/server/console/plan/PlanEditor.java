package jp.genba.server.console.plan;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.Plan;
import jp.genba.plan.StaffGauges;
import jp.genba.rule.Gauge;
import jp.genba.server.access.Denied;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.plan.DistrictList;
import jp.genba.server.plan.PlanDraft;
import jp.genba.server.plan.PlanFile;
import jp.genba.server.plan.PlanVersion;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;
import org.jspecify.annotations.Nullable;

/** One request to the plan editor: the town that it is about, and the account's draft for it. */
final class PlanEditor {
  private final ConsoleContext context;
  private final Municipality town;
  private final PlanDraft draft;
  private final Plan plan;

  /** Refuses a town that is not the account's own, or in its bureau. */
  PlanEditor(ConsoleContext context) {
    if (!(office(context) instanceof Municipality named)) {
      throw new Refusal("planning.choose-town");
    }
    this.context = context;
    this.town = named;
    this.draft =
        context
            .database()
            .read(transaction -> PlanDraft.of(named, context.account().name(), transaction));
    this.plan = PlanFile.read(draft.yaml());
  }

  static Office office(ConsoleContext context) {
    Request request = context.request();
    Office office = request.has("town") ? Hokkaido.office(request.text("town")) : context.office();
    if (!context.account().covers(office.id())) {
      throw new Denied(403, "screen.other-office", office.name());
    }
    return office;
  }

  /** A screen that shows a page. */
  static Function<ConsoleContext, Reply> showing(Function<PlanEditor, Reply> screen) {
    return context -> screen.apply(new PlanEditor(context));
  }

  /** A screen that takes a form. A wrong entry is answered in place, so what was typed stays. */
  static Function<ConsoleContext, Reply> taking(Function<PlanEditor, Reply> screen) {
    return context -> {
      PlanEditor editor = new PlanEditor(context);
      try {
        return screen.apply(editor);
      } catch (Refusal refusal) {
        return context
            .pages()
            .part(View.each(refusal.reasons(), reason -> Note.notice(Tone.ERROR, reason)));
      }
    };
  }

  ConsoleContext context() {
    return context;
  }

  Request request() {
    return context.request();
  }

  String text(String parameter) {
    return request().text(parameter);
  }

  Municipality town() {
    return town;
  }

  PlanDraft draft() {
    return draft;
  }

  /** The plan with the draft's changes. */
  Plan plan() {
    return plan;
  }

  /** A copy of the draft's file, to read from. */
  PlanFile file() {
    return new PlanFile(town, draft.yaml());
  }

  PlanVersion inForce() {
    return context.database().read(transaction -> PlanVersion.of(town, transaction));
  }

  /** The gauges that inspectors have added on the spot. */
  List<Gauge> staffGauges() {
    return context.database().read(StaffGauges::in).of(town, false);
  }

  String address(String path, @Nullable Object... namesAndValues) {
    return Url.of(Url.of(path, "town", town.id()), namesAndValues);
  }

  /** The page of a river, a hazard or a tier. */
  String addressOf(String key) {
    return address("/plan/part", "of", key);
  }

  /** Makes a change to the draft, and goes on to a page. */
  Reply change(Consumer<PlanFile> edit, String then) {
    PlanDraft edited = draft.edited(edit);
    context.database().writeDraft(transaction -> edited.keep(draft, transaction));
    return context.pages().goTo(then);
  }

  /** A page below the editor's first, with the way back and a word on unsaved changes. */
  Reply page(Text title, View... body) {
    return context
        .pages()
        .page(
            title,
            Box.line(Action.link(Text.of("planning.back", town.name()), address("/plan"))),
            unsaved(),
            View.of(body));
  }

  View unsaved() {
    Action review = Action.go(Text.of("planning.review"), address("/plan/review"));
    // Above a form it must not look like that form's own button.
    return Box.stack(
            Note.notice(Tone.WARNING, Text.of("planning.unsaved")),
            Box.line(request().path().equals("/plan") ? review.primary() : review))
        .onlyIf(draft.isChanged() && !request().path().equals("/plan/review"));
  }

  static Input line(String name, String label, String value) {
    return Input.of(Input.Type.TEXT, name, Text.of(label)).with(value);
  }

  static Input districts(List<Plan.Area> areas) {
    return Input.of(Input.Type.PARAGRAPHS, "districts", Text.of("planning.districts"))
        .with(DistrictList.text(areas))
        .hinted(Text.of("planning.districts-hint"));
  }
}
