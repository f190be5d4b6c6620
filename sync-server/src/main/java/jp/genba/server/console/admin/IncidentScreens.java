package jp.genba.server.console.admin;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import jp.genba.change.Draft;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.Token;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Denied;
import jp.genba.server.console.frame.ChosenScope;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.entry.FormErrors;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;
import org.jspecify.annotations.Nullable;

/**
 * Incidents and drills. A disaster does not wait for an administrator, so staff may open their
 * office's own.
 */
public final class IncidentScreens {
  private IncidentScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/admin/incidents", Permission.WORKING, IncidentScreens::page);
    routes.post("/admin/incidents", Permission.WORKING, IncidentScreens::save);
  }

  private static Reply page(ConsoleContext context) {
    return context
        .pages()
        .page(
            Text.of("admin.incidents"),
            Note.of(Text.of("admin.incidents-about")),
            View.each(
                ChosenScope.of(context.office(), context.database().read(Incidents::in)),
                incident ->
                    Box.fold(
                        Text.of("text.aside", incident.label(), incident.period()),
                        false,
                        isOwn(context, incident.municipalities())
                            ? form(context, incident)
                            : Note.of(
                                Text.plain(
                                    incident.municipalities().stream()
                                        .map(Hokkaido::nameOf)
                                        .toList())))),
            Box.card(
                Text.of("admin.open-incident"),
                View.each(
                    goingOn(context),
                    other -> Note.notice(Tone.WARNING, Text.of("admin.overlaps", other.label()))),
                form(context, null)),
            Box.card(
                Text.of("replay.title"),
                Note.of(Text.of("replay.about")),
                Box.line(Action.go(Text.of("replay.open"), "/replay"))));
  }

  private static List<Incident> goingOn(ConsoleContext context) {
    return ChosenScope.goingOn(context.office(), false, context.database().read(Incidents::in));
  }

  /** A day's grace takes in the first records, but must not take them from another incident. */
  private static Instant likelyStart(ConsoleContext context) {
    return context
        .wholeDatabase()
        .now()
        .minus(goingOn(context).isEmpty() ? Duration.ofHours(24) : Duration.ofHours(1));
  }

  private static boolean isOwn(ConsoleContext context, List<String> towns) {
    return towns.stream().allMatch(context.account()::covers);
  }

  private static View form(ConsoleContext context, @Nullable Incident incident) {
    List<String> chosen = incident == null ? context.office().codes() : incident.municipalities();
    List<String> offered =
        Stream.concat(context.office().codes().stream(), chosen.stream()).distinct().toList();
    return Form.post(
        Url.of("/admin/incidents", "id", incident == null ? UUID.randomUUID() : incident.id()),
        Text.of(incident == null ? "admin.open-incident" : "entry.save"),
        Input.of(Input.Type.TEXT, "title", Text.of("field.title"))
            .with(incident == null ? "" : incident.title()),
        Box.pair(
            Input.time(
                "at",
                Text.of("admin.from"),
                incident == null ? likelyStart(context) : incident.from()),
            Input.time(
                "until", Text.of("admin.until"), incident == null ? null : incident.until())),
        Input.of(Input.Type.CHECKS, "municipalities", Text.of("field.municipalities"))
            .<String>among(offered, code -> code, Hokkaido::nameOf)
            .with(chosen),
        Input.tick("drill", Text.of("admin.is-a-drill")).onlyIf(incident == null));
  }

  private static Reply save(ConsoleContext context) {
    Request request = context.request();
    String id = Token.RECORD_ID.parse(new JsonPrimitive(request.text("id"))).getAsString();
    List<String> towns =
        request.posted("municipalities").stream()
            .map(code -> Hokkaido.municipality(code).id())
            .toList();
    JsonObject fields =
        Json.of(
            "title",
            request.text("title"),
            "at",
            request.text("at"),
            "until",
            request.text("until"),
            "municipalities",
            towns.isEmpty() ? null : Json.array(towns));
    context
        .database()
        .write(
            Audit.Action.INCIDENT,
            (transaction, recorder) -> {
              FieldRecord held = transaction.get(id);
              if (!isOwn(context, towns)
                  || (held != null && !isOwn(context, held.municipalities()))) {
                throw new Denied(403, "access.not-allowed");
              }
              if (held == null) {
                fields.addProperty("drill", request.has("drill"));
              }
              return FormErrors.saying(
                      RecordType.INCIDENT,
                      () -> recorder.save(new Draft(id, RecordType.INCIDENT, fields, null)))
                  .record()
                  .id();
            });
    ChosenScope.choose(context, context.office().id(), id);
    return context.pages().goTo("/");
  }
}
