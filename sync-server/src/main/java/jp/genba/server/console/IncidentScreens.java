package jp.genba.server.console;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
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
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.entry.FormWords;
import jp.genba.web.http.Need;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.View;
import org.jspecify.annotations.Nullable;

/**
 * Incidents and drills. A disaster does not wait for an administrator, so staff may open their
 * office's own.
 */
final class IncidentScreens {
  private IncidentScreens() {}

  static void addTo(Routes<ConsoleVisit> routes) {
    routes.get("/admin/incidents", Need.WORKING, IncidentScreens::page);
    routes.post("/admin/incidents", Need.WORKING, IncidentScreens::save);
  }

  private static Reply page(ConsoleVisit visit) {
    return visit.page(
        Text.of("admin.incidents"),
        Note.of(Text.of("admin.incidents-about")),
        View.each(
            Viewpoint.of(visit.office(), visit.look(Incidents::in)),
            incident ->
                Box.fold(
                    Text.of("text.aside", incident.label(), incident.period()),
                    false,
                    isOwn(visit, incident.municipalities())
                        ? form(visit, incident)
                        : Note.of(
                            Text.plain(
                                incident.municipalities().stream()
                                    .map(Hokkaido::nameOf)
                                    .toList())))),
        Box.card(Text.of("admin.open-incident"), form(visit, null)));
  }

  private static boolean isOwn(ConsoleVisit visit, List<String> towns) {
    return towns.stream().allMatch(visit.account()::covers);
  }

  private static View form(ConsoleVisit visit, @Nullable Incident incident) {
    List<String> chosen = incident == null ? visit.office().codes() : incident.municipalities();
    List<String> offered =
        Stream.concat(visit.office().codes().stream(), chosen.stream()).distinct().toList();
    return Form.post(
        Url.of("/admin/incidents", "id", incident == null ? UUID.randomUUID() : incident.id()),
        Text.of(incident == null ? "admin.open-incident" : "entry.save"),
        Input.of(Input.Type.TEXT, "title", Text.of("field.title"))
            .with(incident == null ? "" : incident.title()),
        Box.pair(
            Input.time(
                "at",
                Text.of("admin.from"),
                incident == null
                    ? visit.installation().now().minus(Duration.ofHours(24))
                    : incident.from()),
            Input.time(
                "until", Text.of("admin.until"), incident == null ? null : incident.until())),
        Input.of(Input.Type.CHECKS, "municipalities", Text.of("field.municipalities"))
            .<String>among(offered, code -> code, Hokkaido::nameOf)
            .with(chosen),
        Input.tick("drill", Text.of("admin.is-a-drill")).onlyIf(incident == null));
  }

  private static Reply save(ConsoleVisit visit) {
    Request request = visit.request();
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
    visit.audited(
        Audit.Action.INCIDENT,
        (ledger, recorder) -> {
          FieldRecord held = ledger.get(id);
          if (!isOwn(visit, towns) || (held != null && !isOwn(visit, held.municipalities()))) {
            throw new Denied(403, "access.not-allowed");
          }
          if (held == null) {
            fields.addProperty("drill", request.has("drill"));
          }
          return FormWords.saying(
                  RecordType.INCIDENT,
                  () -> recorder.save(new Draft(id, RecordType.INCIDENT, fields, null)))
              .record()
              .id();
        });
    Viewpoint.choose(visit, visit.office().id(), id);
    return visit.goTo("/");
  }
}
