package jp.genba.field.app;

import java.util.List;
import java.util.Optional;
import jp.genba.change.Draft;
import jp.genba.field.sync.Enrolment;
import jp.genba.office.Hokkaido;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.safety.Acknowledgements;
import jp.genba.safety.Fix;
import jp.genba.safety.Inspector;
import jp.genba.safety.Person;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import jp.genba.web.dispatch.SafetyViews;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Live;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/**
 * The call for help. It is shown as arrived only once the server has acknowledged it, and as seen
 * only once a person there has said so.
 */
final class HelpScreens {
  private HelpScreens() {}

  static void addTo(Routes<AppContext> routes) {
    routes.get("/help", Permission.READING, HelpScreens::show);
    routes.post("/help", Permission.WORKING, HelpScreens::call);
    routes.post(
        "/help/cancel",
        Permission.WORKING,
        context -> send(context, OutingScreens.inspector(context).endCalls()));
  }

  static Action link() {
    return Action.go(RecordType.SOS.label(), "/help").in(Tone.ERROR);
  }

  /** It waits for no new position. One follows as soon as the phone has it. */
  private static Reply call(AppContext context) {
    Inspector inspector = OutingScreens.inspector(context);
    return send(context, List.of(inspector.callForHelp(inspector.fix())));
  }

  private static Reply send(AppContext context, List<Draft> drafts) {
    drafts.forEach(draft -> context.replica().write(recorder -> recorder.save(draft)));
    context.sync().hurry();
    return Reply.refresh();
  }

  private static FieldRecord latest(Inspector inspector) {
    return inspector.calls().get(inspector.calls().size() - 1);
  }

  private static boolean haveArrived(AppContext context, List<FieldRecord> calls) {
    return context
        .replica()
        .database()
        .read(
            transaction ->
                calls.stream().allMatch(call -> transaction.outbox().hasArrived(call.id())));
  }

  private static Optional<FieldRecord> seen(AppContext context, Inspector inspector) {
    return context.read(records -> Acknowledgements.of(latest(inspector), records)).all().stream()
        .findFirst();
  }

  /** How far the call of someone who is calling has got. */
  static Note progress(AppContext context, Inspector inspector) {
    if (!haveArrived(context, inspector.calls())) {
      return Note.banner(Tone.ERROR, Text.of("outing.help-unsent"));
    }
    Optional<FieldRecord> seen = seen(context, inspector);
    if (awaitsTheHall(context, inspector)) {
      Text warning = Text.of("outing.help-at-the-bureau");
      return Note.banner(
          Tone.ERROR,
          seen.map(read -> Note.lines(List.of(seenBy(read, context), warning))).orElse(warning));
    }
    return seen.map(read -> Note.banner(Tone.INFO, seenBy(read, context)))
        .orElse(Note.banner(Tone.WARNING, Text.of("outing.help-arrived")));
  }

  private static boolean awaitsTheHall(AppContext context, Inspector inspector) {
    return context
        .replica()
        .database()
        .read(transaction -> transaction.outbox().awaitsTheHall(latest(inspector).id()));
  }

  private static Text seenBy(FieldRecord read, AppContext context) {
    String time = JapanTime.clock(read.at());
    return read.office().equals(context.office().id())
        ? Text.of("outing.help-seen", time, read.by())
        : Text.of("outing.help-seen-elsewhere", Hokkaido.nameOf(read.office()), time, read.by());
  }

  private static Reply show(AppContext context) {
    List<Inspector> inspectors = new Tracking(context.replica()).inspectors();
    View state =
        View.each(
            inspectors,
            inspector ->
                inspector.isCalling()
                    ? calling(context, inspector)
                    : cancelling(context, inspector));
    if (context.request().isPartial()) {
      return context.pages().part(state);
    }
    Inspector real = inspectors.get(0);
    Inspector own = inspectors.get(inspectors.size() - 1);
    View hold =
        View.of(
            Action.post(
                    Text.of("outing.hold").drilled(own.drill()),
                    OutingScreens.address("/help", own))
                .held(),
            Note.quiet(Text.of("outing.hold-about")));
    // The buttons stay outside the live part, where a refresh would take one from under a finger.
    return context
        .pages()
        .page(
            RecordType.SOS.label(),
            new Live("/help", "every 1s", state),
            own.isCalling() ? Box.fold(Text.of("outing.call-again"), false, hold) : hold,
            Box.card(
                    Text.of("outing.real-emergency"),
                    Action.post(Text.of("outing.hold-real"), OutingScreens.address("/help", real))
                        .held())
                .onlyIf(own.drill() && !real.isCalling()),
            telephones(real).onlyIf(!own.isCalling() && !real.isCalling()),
            Note.quiet(Text.of("outing.no-substitute")));
  }

  private static View calling(AppContext context, Inspector inspector) {
    Note progress = progress(context, inspector);
    Fix fix = inspector.fix();
    Text where = fix == null ? Text.of("outing.say-where") : fix.shown();
    boolean arrived = haveArrived(context, inspector.calls());
    boolean enrolled = Enrolment.isEnrolled(context.replica());
    View otherWays =
        View.of(
            Note.of(
                Text.of(
                    arrived
                        ? "outing.also-ring"
                        : enrolled ? "outing.use-other-ways" : "outing.not-enrolled")),
            telephones(inspector),
            Note.script(
                Text.of("outing.radio", context.office().name(), inspector.person().name(), where)
                    .drilled(inspector.drill())),
            Action.go(Text.of("app.show-codes"), "/courier/codes").onlyIf(enrolled && !arrived));
    return View.of(
        Note.banner(
            progress.tone(),
            Note.lines(
                List.of(
                    SafetyViews.marked(
                        context,
                        inspector.drill(),
                        RecordType.SOS.label().drilled(inspector.drill())),
                    progress.text()))),
        arrived && seen(context, inspector).isPresent() && !awaitsTheHall(context, inspector)
            ? telephones(inspector)
            : otherWays,
        Action.post(Text.of("outing.cancel"), OutingScreens.address("/help/cancel", inspector))
            .asking(Text.of("outing.sure-to-cancel")));
  }

  /** Headquarters may be searching for someone whose cancellation has not reached it. */
  private static View cancelling(AppContext context, Inspector inspector) {
    List<FieldRecord> own =
        context.read(
            records ->
                Owners.own(
                    context.office(), records, Query.of(RecordType.SOS).drill(inspector.drill())));
    own.removeIf(call -> !inspector.person().isCalled(Person.nameIn(call)));
    if (!haveArrived(context, own)) {
      return Note.notice(Tone.WARNING, Text.of("outing.cancel-unsent").drilled(inspector.drill()));
    }
    return own.isEmpty()
        ? View.NONE
        : Note.quiet(
            Text.of("outing.help-ended", own.get(own.size() - 1).at()).drilled(inspector.drill()));
  }

  /** A drill is offered no emergency number. */
  private static View telephones(Inspector inspector) {
    String own = inspector.rules().phone();
    return Box.line(
        Action.phone(Text.of("outing.headquarters"), own).onlyIf(!own.isEmpty()),
        View.of(
                Action.phone(Text.of("outing.fire-service"), "119"),
                Action.phone(Text.of("outing.coast-guard"), "118"))
            .onlyIf(!inspector.drill()),
        Action.go(Text.of("running.contacts"), "/contacts"));
  }
}
