package jp.genba.server.console.dispatch;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.UUID;
import jp.genba.change.Draft;
import jp.genba.office.Bureau;
import jp.genba.office.Municipality;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.safety.Acknowledgements;
import jp.genba.safety.Recall;
import jp.genba.safety.Team;
import jp.genba.server.access.Audit;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.dispatch.DispatchScreens;
import jp.genba.web.dispatch.SafetyViews;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Recalling everyone or an area, and who has acknowledged it. */
final class RecallScreens {
  private RecallScreens() {}

  static void addTo(Routes<ConsoleContext> routes) {
    routes.post("/team/recall", Permission.WORKING, RecallScreens::recall);
    routes.post("/team/recall/heard", Permission.WORKING, RecallScreens::heard);
    routes.post("/team/recall/lift", Permission.WORKING, RecallScreens::lift);
  }

  private static List<Recall> inForce(ConsoleContext context, boolean drill) {
    return context.read(records -> Recall.inForce(context.office(), records, drill));
  }

  static List<Rows.Row> rows(ConsoleContext context, Team team, boolean drill) {
    return Recall.alike(inForce(context, drill)).stream()
        .map(
            alike -> {
              int all = alike.stream().mapToInt(recall -> recall.addressees(team).size()).sum();
              List<Text> silent =
                  alike.stream()
                      .flatMap(
                          recall ->
                              recall.addressees(team).stream()
                                  .filter(name -> !recall.isReadBy(name))
                                  .map(
                                      name ->
                                          DispatchScreens.named(
                                              context, recall.record().municipality(), name)))
                      .toList();
              return new Rows.Row(
                  SafetyViews.marked(context, drill, Recall.headline(alike)),
                  "/team",
                  Tone.ERROR,
                  silent.isEmpty()
                      ? List.of()
                      : List.of(Text.of("tasking.not-acknowledged", silent)),
                  Note.badge(
                      silent.isEmpty() ? Tone.PLAIN : Tone.PENDING,
                      Text.of("tasking.acknowledged", all - silent.size(), all)));
            })
        .toList();
  }

  static View cards(ConsoleContext context, Team team, boolean drill) {
    boolean mayRecord = context.access().mayRecord();
    List<Recall> recalls = inForce(context, drill);
    View cards =
        View.each(
            recalls,
            recall -> {
              String id = recall.record().id();
              Grid grid = Grid.headed("field.member", "field.stage", "");
              recall.addressees(team).stream()
                  .sorted(comparing(recall::isReadBy))
                  .forEach(
                      name ->
                          grid.row(
                              name,
                              Note.badge(
                                  recall.isReadBy(name) ? Tone.GOOD : Tone.PENDING,
                                  recall.progressOf(name)),
                              Action.post(
                                      Text.of("tasking.heard-by-radio"),
                                      Url.of("/team/recall/heard", "id", id, "name", name))
                                  .onlyIf(mayRecord && !recall.isReadBy(name))));
              return Box.card(
                  SafetyViews.marked(context, drill, recall.headline()),
                  Note.quiet(
                      Text.of("text.pair", recall.record().at(), recall.record().show("reason"))),
                  grid,
                  Box.line(lifting("tasking.lift", List.of(recall))).onlyIf(mayRecord));
            });
    return View.of(
        cards,
        Box.line(lifting("tasking.lift-all", recalls)).onlyIf(mayRecord && recalls.size() > 1));
  }

  static View form(ConsoleContext context) {
    return Box.card(
        RecordType.RECALL.label(),
        Form.post(
            "/team/recall",
            Text.of("tasking.recall"),
            Input.hidden("record", UUID.randomUUID().toString()),
            Input.office("town", Text.of("field.municipality"), context.office().municipalities())
                .orNone(Text.of("tasking.every-town"))
                .onlyIf(context.office() instanceof Bureau),
            Input.of(Input.Type.TEXT, "area", Text.of("field.area"))
                .hinted(Text.of("tasking.area-hint")),
            Input.of(Input.Type.TEXT, "reason", Text.of("field.reason"))));
  }

  /** A bureau's recall is one record in each town, since a device is handed only its own town's. */
  private static Reply recall(ConsoleContext context) {
    Request request = context.request();
    List<Municipality> towns = context.office("town").municipalities();
    context
        .database()
        .write(
            Audit.Action.SAVED,
            (transaction, recorder) ->
                towns.stream()
                    .map(
                        town -> {
                          JsonObject fields =
                              Json.of(
                                  "municipality",
                                  town.id(),
                                  "area",
                                  request.text("area"),
                                  "reason",
                                  request.text("reason"),
                                  "drill",
                                  context.drill() ? true : null);
                          String id = Digests.uuid(request.text("record") + Json.canonical(fields));
                          return context
                              .access()
                              .own(
                                  recorder
                                      .save(Draft.of(RecordType.RECALL, fields).withId(id))
                                      .record())
                              .id();
                        })
                    .collect(joining(" ")));
    return context.pages().goTo("/team");
  }

  private static Action lifting(String label, List<Recall> recalls) {
    String address = "/team/recall/lift";
    for (Recall recall : recalls) {
      address = Url.of(address, "id", recall.record().id());
    }
    return Action.post(Text.of(label), address).asking(Text.of("tasking.sure-to-lift"));
  }

  private static Reply lift(ConsoleContext context) {
    context.request().all("id").stream()
        .map(id -> requested(context, id))
        .toList()
        .forEach(recall -> save(context, Draft.edit(recall.id(), Json.of("resolved", true))));
    return Reply.refresh();
  }

  private static FieldRecord requested(ConsoleContext context, String id) {
    FieldRecord record = context.access().record(id);
    if (!record.is(RecordType.RECALL)) {
      throw new Refusal("view.no-such-page");
    }
    return record;
  }

  private static Reply heard(ConsoleContext context) {
    FieldRecord recall = requested(context, context.request().text("id"));
    return save(
        context,
        context
            .read(records -> Acknowledgements.of(recall, records))
            .draft(context.request().text("name"), Acknowledgements.READ));
  }

  private static Reply save(ConsoleContext context, Draft draft) {
    context.access().save(draft, List.of(), "");
    return Reply.refresh();
  }
}
