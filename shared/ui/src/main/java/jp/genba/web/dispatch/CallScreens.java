package jp.genba.web.dispatch;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import jp.genba.change.Draft;
import jp.genba.office.Bureau;
import jp.genba.office.Municipality;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.task.FieldTask;
import jp.genba.task.ResidentCall;
import jp.genba.task.Tasks;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.record.RecordViews;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Residents' calls: logging one while the caller is on the line, and confirming it. */
public final class CallScreens {
  private static final int MOST_SETTLED = 50;
  private static final List<String> ASKED = List.of("reported", "place", "caller", "phone");

  private CallScreens() {}

  public static List<ResidentCall> of(ScreenContext context) {
    return context.read(records -> ResidentCall.in(context.office(), records, context.drill()));
  }

  public static String address(String id) {
    return Url.of("/call", "id", id);
  }

  private static View badge(ResidentCall call) {
    return Note.badge(call.isUnconfirmed() ? Tone.PENDING : Tone.PLAIN, call.status());
  }

  static Reply list(ScreenContext context) {
    List<ResidentCall> all = of(context);
    Instant now = context.replica().now();
    List<FieldTask> tasks =
        context.read(ledger -> new Tasks(context.office(), ledger, now, context.drill()).all());
    List<ResidentCall> shown =
        all.stream()
            .limit(all.stream().filter(ResidentCall::isUnconfirmed).count() + MOST_SETTLED)
            .collect(toList());
    View list =
        View.of(
            Rows.of(
                    shown,
                    call ->
                        new Rows.Row(
                            DispatchScreens.named(
                                context,
                                call.record().municipality(),
                                call.record().show("reported")),
                            address(call.record().id()),
                            call.isUnconfirmed() ? Tone.PENDING : Tone.PLAIN,
                            lines(call, tasks),
                            badge(call)))
                .orElse(Text.of("dispatch.no-calls")),
            Note.cut(shown.size(), all.size()));
    return DispatchScreens.live(
        context, "calls", list, form(context).onlyIf(context.access().mayRecord()));
  }

  /** When and where, and what came of the tasks that were given for it. */
  private static List<Text> lines(ResidentCall call, List<FieldTask> tasks) {
    List<Text> lines =
        new ArrayList<>(
            List.of(Text.of("text.pair", call.record().at(), call.record().show("place"))));
    tasks.stream()
        .filter(task -> call.record().id().equals(task.record().text("origin")))
        .forEach(
            task ->
                lines.add(
                    Text.of(
                        "text.pair",
                        RecordType.TASK.label(),
                        task.outcome().orElseGet(task::status))));
    return lines;
  }

  private static View form(ScreenContext context) {
    Function<String, Input> line =
        field -> Input.of(Input.Type.TEXT, field, Text.of("field." + field));
    return Box.card(
        null,
        Form.post(
            "/calls",
            Text.of("dispatch.log-call"),
            Input.hidden("record", UUID.randomUUID().toString()),
            Input.office(
                    "municipality",
                    Text.of("field.municipality"),
                    context.office().municipalities())
                .orNone(Text.of("entry.choose"))
                .onlyIf(context.office() instanceof Bureau),
            Box.columns(line.apply("reported"), line.apply("place")),
            Box.pair(line.apply("caller"), line.apply("phone")),
            Note.quiet(Text.of("field.help.resident-call"))));
  }

  static Reply log(ScreenContext context) {
    Request request = context.request();
    if (!(context.office("municipality") instanceof Municipality town)) {
      throw new Refusal("entry.instead.record.needs-municipality");
    }
    if (Spelling.isBlank(request.text("reported"))) {
      throw new Refusal("dispatch.needs", Text.of("field.reported"));
    }
    JsonObject fields = Json.of("municipality", town.id(), "drill", context.drill() ? true : null);
    ASKED.forEach(field -> fields.addProperty(field, request.text(field)));
    // The same form posted twice is one call.
    String id = Digests.uuid(request.text("record") + Json.canonical(fields));
    context.access().save(Draft.of(RecordType.RESIDENT_CALL, fields).withId(id), List.of(), "");
    return context.pages().goTo("/calls");
  }

  private static ResidentCall requested(ScreenContext context) {
    return of(context).stream()
        .filter(call -> call.record().id().equals(context.request().text("id")))
        .findFirst()
        .orElseThrow(() -> new Refusal("view.no-such-page"));
  }

  static Reply show(ScreenContext context) {
    ResidentCall call = requested(context);
    FieldRecord record = call.record();
    RecordViews views = RecordViews.of(context);
    JsonObject task =
        Json.of(
            "municipality",
            record.municipality(),
            "kind",
            "check",
            "title",
            record.text("reported"),
            "place",
            record.text("place"),
            "lat",
            record.number("lat"),
            "lon",
            record.number("lon"),
            "accuracy",
            record.number("accuracy"),
            "origin",
            record.id());
    View outcomes =
        Box.line(
            View.each(
                record.text("outcome") == null ? List.of("confirmed", "unfounded") : List.of(""),
                outcome ->
                    Action.post(
                        Text.of(
                            outcome.isEmpty()
                                ? "dispatch.call-reopen"
                                : "dispatch.call-" + outcome),
                        Url.of(address(record.id()), "outcome", outcome))));
    return context
        .pages()
        .page(
            record.typeLabel(),
            DispatchScreens.menu(context),
            Box.card(
                record.show("reported"),
                Box.line(badge(call)),
                views.details(record),
                Action.link(Text.of("records.open"), Url.record(record.id()))),
            Rows.of(call.recorded(), views::row),
            View.of(
                    context.hostViews().taskOffer(task).onlyIf(call.isUnconfirmed()),
                    Box.card(
                        Text.of("dispatch.confirm-call"),
                        Note.quiet(Text.of("dispatch.confirm-call-about")),
                        DispatchScreens.damageForms(
                            record, ResidentCall.serialOf(record.id()), address(record.id())),
                        outcomes.onlyIf(call.recorded().isEmpty())))
                .onlyIf(context.access().mayEdit(record)));
  }

  static Reply settle(ScreenContext context) {
    context
        .access()
        .save(
            Draft.edit(
                requested(context).record().id(),
                Json.of("outcome", context.request().text("outcome"))),
            List.of(),
            "");
    return Reply.refresh();
  }
}
