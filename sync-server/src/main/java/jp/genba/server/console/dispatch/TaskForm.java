package jp.genba.server.console.dispatch;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import jp.genba.change.Draft;
import jp.genba.flood.GaugeState;
import jp.genba.flood.SiteAdvice;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.plan.Safety;
import jp.genba.record.Choice;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.rule.Gauge;
import jp.genba.server.access.Devices;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.staffing.Roster;
import jp.genba.task.FieldTask;
import jp.genba.task.Tasks;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import jp.genba.web.dispatch.DispatchScreens;
import jp.genba.web.dispatch.TaskViews;
import jp.genba.web.entry.PlaceInputs;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Rows;
import jp.genba.web.view.View;

/** Giving a task: the whole form, and the short one for a task that the console can word itself. */
public record TaskForm(ConsoleContext context) {
  private static final List<String> FIELDS =
      List.of(
          "title",
          "kind",
          "to",
          "site",
          "gauge",
          "gate",
          "place",
          "lat",
          "lon",
          "accuracy",
          "priority",
          "due",
          "every",
          "note",
          "origin");

  /** The address of the form, with these fields filled in. */
  public static String address(JsonObject task) {
    String address = "/task/new";
    for (Map.Entry<String, JsonElement> field : task.entrySet()) {
      address =
          Url.of(
              address,
              field.getKey(),
              field.getValue().isJsonNull() ? null : Json.typed(field.getValue()));
    }
    return address;
  }

  /** The people with a device that is handed this town's tasks, the town's own first. */
  List<String> people(Office town) {
    return context.database().read(transaction -> new Devices(transaction).all()).stream()
        .filter(
            device ->
                device.revokedAt() == null
                    && device.office().covers(town.id())
                    && context.account().covers(device.office().id()))
        .sorted(comparing(device -> device.office() instanceof Bureau))
        .map(EnrolledDevice::name)
        .distinct()
        .toList();
  }

  /** The people, and then the sections of the plan and the roster. */
  private List<String> takers(Office town) {
    Stream<String> sections =
        context.read(
            records ->
                Stream.concat(
                    Plans.in(records).handbook(town).sections().stream()
                        .map(section -> section.name().in(Language.JA)),
                    Roster.of(town, records, context.drill()).entries().stream()
                        .map(entry -> entry.text("section", ""))));
    return Stream.concat(people(town).stream(), sections)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  Input to(Office town) {
    return Input.of(Input.Type.TEXT, "to", Text.of("field.to"))
        .<String>among(takers(town), name -> name, Text::plain)
        .hinted(Text.of("tasking.to-hint"));
  }

  /**
   * One button that gives the task to whoever got the town's last one. Where that task is already
   * under way, it is shown instead.
   */
  public View offer(JsonObject task) {
    Office town = Hokkaido.office(Json.requiredString(task, "municipality"));
    if (!context.access().mayRecord() || !context.account().covers(town.id())) {
      return View.NONE;
    }
    TaskViews views = TaskViews.of(context);
    List<FieldTask> given =
        context.read(ledger -> new Tasks(town, ledger, views.now(), context.drill()).all());
    List<FieldTask> same =
        given.stream()
            .filter(
                each ->
                    Stream.of("title", "origin")
                        .allMatch(
                            field ->
                                Objects.equals(
                                    each.record().text(field), Json.string(task, field))))
            .toList();
    View earlier =
        Rows.of(
            same.stream().filter(each -> !each.isOver() || task.has("origin")).toList(),
            each -> views.row(each, each.status()));
    if (same.stream().anyMatch(each -> !each.isOver())) {
      return earlier;
    }
    List<String> takers = takers(town);
    String likely =
        given.stream()
            .map(FieldTask::record)
            .max(Query.BY_TIME)
            .map(last -> last.text("to", ""))
            .filter(takers::contains)
            .orElse(people(town).stream().findFirst().orElse(""));
    Input to =
        Input.of(Input.Type.SELECT, "to", Text.of("field.to"))
            .<String>among(takers, name -> name, Text::plain)
            .orNone(Text.of("entry.choose"))
            .with(likely);
    return View.of(
        earlier,
        Box.card(
            DispatchScreens.named(context, town.id(), Json.requiredString(task, "title")),
            Form.post(
                address(task),
                Text.of("tasking.give"),
                identity(),
                takers.isEmpty() ? to(town) : to),
            Action.link(Text.of("tasking.more"), address(task))));
  }

  /** The tasks that a place calls for: a criterion to check, or a gauge with no fresh reading. */
  public List<JsonObject> wantedAt(Municipality town, SiteAdvice site) {
    // Nobody is to be sent to the shore to see whether a tsunami is coming.
    if (site.isTsunami()) {
      return List.of();
    }
    List<JsonObject> tasks = new ArrayList<>();
    for (GaugeState gauge : site.gauges()) {
      if (gauge.latest().filter(reading -> !reading.stale()).isEmpty()) {
        tasks.add(
            Json.of(
                "municipality",
                town.id(),
                "kind",
                "check",
                "gauge",
                gauge.gauge().id(),
                "title",
                Text.of("tasking.read-gauge", gauge.gauge().name()).in(context.language())));
      }
    }
    if (site.pending() > 0) {
      List<Text> needed =
          site.verdicts().open().stream()
              .flatMap(verdict -> verdict.outcome().missing().stream())
              .map(
                  question ->
                      question.signal() == null
                          ? question.needed()
                          : Text.of("text.pair", question.signal().label(), question.needed()))
              .distinct()
              .toList();
      tasks.add(
          0,
          Json.of(
              "municipality",
              town.id(),
              "kind",
              "check",
              "priority",
              "high",
              "site",
              site.site() != null && site.hazard() == null ? site.key() : null,
              "title",
              Text.of("tasking.check-criterion", site.name(), site.label(site.pending()))
                  .in(context.language()),
              "note",
              Text.plain(needed).in(context.language())));
    }
    return tasks;
  }

  private static Input identity() {
    return Input.hidden("record", UUID.randomUUID().toString());
  }

  private Input input(Input.Type type, String field) {
    return Input.of(type, field, Text.of("field." + field)).with(context.request().text(field));
  }

  private Input choice(String field, String usual) {
    Choice choice = (Choice) requireNonNull(RecordType.TASK.field(field)).kind();
    Input input =
        input(Input.Type.RADIO, field).<String>among(choice.ids(), id -> id, choice::label);
    return context.request().has(field) ? input : input.with(usual);
  }

  Reply show() {
    if (!(context.office("municipality") instanceof Municipality town)) {
      return context
          .pages()
          .page(
              Text.of("tasking.new"),
              Rows.of(
                  context.office().municipalities(),
                  each ->
                      Rows.Row.of(each.name(), Url.of("/task/new", "municipality", each.id()))));
    }
    Plans plans = context.read(Plans::in);
    Plan plan = plans.of(town);
    List<Gauge> gauges =
        Stream.concat(plan.gauges().stream(), plans.otherGauges(town, context.drill()).stream())
            .toList();
    Text none = Text.of("entry.none");
    return context
        .pages()
        .page(
            Text.of("text.aside", Text.of("tasking.new"), town.name()),
            Box.card(
                null,
                Form.post(
                    Url.of(
                        "/task/new",
                        "municipality",
                        town.id(),
                        "origin",
                        context.request().text("origin")),
                    Text.of("tasking.give"),
                    identity(),
                    Box.columns(
                        Input.of(Input.Type.TEXT, "title", Text.of("tasking.what"))
                            .with(context.request().text("title")),
                        to(town)),
                    Box.columns(choice("kind", "patrol"), choice("priority", "normal")),
                    Box.columns(
                        input(Input.Type.SELECT, "site")
                            .among(plan.sites(), Plan.Site::id, Plan.Site::name)
                            .orNone(none)
                            .onlyIf(!plan.sites().isEmpty()),
                        input(Input.Type.SELECT, "gauge")
                            .among(gauges, Gauge::id, Gauge::name)
                            .orNone(none)
                            .onlyIf(!gauges.isEmpty()),
                        input(Input.Type.TEXT, "gate")
                            .among(
                                plan.safety().gates(),
                                Safety.Gate::name,
                                gate -> Text.plain(gate.name()))
                            .onlyIf(
                                !plan.safety().gates().isEmpty() || context.request().has("gate"))),
                    PlaceInputs.of(town, field -> input(Input.Type.TEXT, field)),
                    Box.pair(input(Input.Type.TIME, "due"), input(Input.Type.WHOLE, "every")),
                    input(Input.Type.PARAGRAPHS, "note"))));
  }

  Reply save() {
    Request request = context.request();
    for (Map.Entry<String, String> needed :
        List.of(Map.entry("title", "tasking.what"), Map.entry("to", "field.to"))) {
      if (Spelling.isBlank(request.text(needed.getKey()))) {
        throw new Refusal("dispatch.needs", Text.of(needed.getValue()));
      }
    }
    JsonObject fields =
        Json.of(
            "municipality",
            context.office("municipality").id(),
            "drill",
            context.drill() ? true : null);
    FIELDS.forEach(field -> fields.addProperty(field, request.text(field)));
    if (request.has("gate")) {
      fields.addProperty("kind", "gate");
    }
    // The same form posted twice is one task.
    String id = Digests.uuid(request.text("record") + Json.canonical(fields));
    context.access().save(Draft.of(RecordType.TASK, fields).withId(id), List.of(), "");
    return context.pages().goTo(TaskViews.address(id));
  }
}
