package jp.genba.server.console.dispatch;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import jp.genba.change.Draft;
import jp.genba.flood.SiteAdvice;
import jp.genba.office.Hokkaido;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.task.FieldTask;
import jp.genba.task.Tasks;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import jp.genba.web.dispatch.DispatchScreens;
import jp.genba.web.dispatch.TaskViews;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.river.PlaceStatus;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Input;
import jp.genba.web.view.Live;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Every task with how far it has got, and what headquarters can do about one. */
public final class TaskScreens {
  private static final int MOST_FINISHED = 50;
  private static final int MOST_OFFERED = 6;

  private TaskScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/tasks", Permission.READING, TaskScreens::list);
    routes.get("/task", Permission.READING, TaskScreens::show);
    routes.get("/task/new", Permission.WORKING, context -> new TaskForm(context).show());
    routes.post("/task/new", Permission.WORKING, context -> new TaskForm(context).save());
    routes.post("/task/assign", Permission.WORKING, TaskScreens::assign);
    routes.post("/task/report", Permission.WORKING, TaskScreens::report);
    routes.post(
        "/task/withdraw", Permission.WORKING, context -> edit(context, Json.of("withdrawn", true)));
  }

  public static List<FieldTask> all(ConsoleContext context) {
    Instant now = context.replica().now();
    return context.read(ledger -> new Tasks(context.office(), ledger, now, context.drill()).all());
  }

  private static Reply list(ConsoleContext context) {
    TaskViews views = TaskViews.of(context);
    List<FieldTask> all = all(context);
    List<FieldTask> finished =
        all.stream()
            .filter(FieldTask::isOver)
            .sorted(comparing(task -> requireNonNull(task.finish()), Query.BY_TIME.reversed()))
            .toList();
    List<FieldTask> latest = finished.stream().limit(MOST_FINISHED).toList();
    View list =
        View.of(
            Rows.of(
                    all.stream().filter(task -> !task.isOver()).toList(),
                    task -> views.row(task, task.status()))
                .orElse(Text.of("dispatch.no-tasks")),
            Box.fold(
                    Text.of("dispatch.finished-tasks", finished.size()),
                    true,
                    Rows.of(latest, task -> views.row(task, task.status())),
                    Note.cut(latest.size(), finished.size()))
                .onlyIf(!finished.isEmpty()));
    if (context.request().isPartial()) {
      return context.pages().part(list);
    }
    return context
        .pages()
        .page(
            Text.of("dispatch.tasks"),
            DispatchScreens.menu(context),
            Box.line(Action.go(Text.of("tasking.new"), "/task/new").primary())
                .onlyIf(context.access().mayRecord()),
            new Live("/tasks", list),
            offers(context, all, views.now()));
  }

  /** For the places that must be checked, and those whose readings have gone stale. */
  private static View offers(ConsoleContext context, List<FieldTask> given, Instant now) {
    TaskForm form = new TaskForm(context);
    List<JsonObject> wanted =
        context
            .read(records -> PlaceStatus.all(records, context.office(), now, context.drill()))
            .stream()
            .filter(
                place ->
                    place.advice().isGrave() || place.advice().watch() == SiteAdvice.Watch.STALE)
            .flatMap(place -> form.wantedAt(place.town(), place.advice()).stream())
            .filter(
                task ->
                    given.stream()
                        .noneMatch(
                            each ->
                                !each.isOver() && each.title().equals(Json.string(task, "title"))))
            .distinct()
            .toList();
    List<JsonObject> first = wanted.stream().limit(MOST_OFFERED).toList();
    return View.of(
            Note.heading(Text.of("tasking.offers")),
            Box.columns(View.each(first, form::offer)),
            Note.quiet(Text.of("tasking.more-offers", wanted.size() - first.size()))
                .onlyIf(wanted.size() > first.size()))
        .onlyIf(!wanted.isEmpty() && context.access().mayRecord());
  }

  private static Reply show(ConsoleContext context) {
    TaskViews views = TaskViews.of(context);
    FieldTask task = views.requested();
    FieldRecord record = task.record();
    View state =
        View.of(
            views.summary(task, record.withdrawn() ? record.label("withdrawn") : task.status()),
            holders(task).onlyIf(!task.isOver()));
    if (context.request().isPartial()) {
      return context.pages().part(state);
    }
    boolean mayAct =
        context.access().mayRecord()
            && context.account().covers(record.municipality())
            && !task.isOver();
    return context
        .pages()
        .page(
            RecordType.TASK.label(),
            DispatchScreens.menu(context),
            new Live(TaskViews.address(task.id()), state),
            actions(context, task).onlyIf(mayAct),
            TaskViews.map(task),
            Action.link(Text.of("tasking.history"), Url.record(task.id())));
  }

  private static View holders(FieldTask task) {
    Grid grid = Grid.headed("field.to", "field.stage");
    for (String name : task.holders()) {
      String answer = task.answerOf(name);
      grid.row(
          name,
          answer.isEmpty()
              ? Text.of(task.reached().contains(name) ? "task.unanswered" : "task.undelivered")
              : Text.of("choice.task-state." + answer));
    }
    return View.of(
        grid,
        Note.notice(Tone.WARNING, Text.of("tasking.undelivered-about"))
            .onlyIf(task.reached().isEmpty()));
  }

  private static View actions(ConsoleContext context, FieldTask task) {
    Input answer =
        Input.of(Input.Type.RADIO, "answer", Text.of("tasking.answer"))
            .<String>among(
                task.record().text("gate") == null
                    ? List.of("accepted", "declined", "no-damage", "damage", "done")
                    : List.of("accepted", "declined", "closed", "stuck"),
                id -> id,
                id ->
                    Text.of(
                        "choice."
                            + (id.endsWith("damage")
                                ? "result."
                                : Set.of("closed", "stuck").contains(id)
                                    ? "gate-state."
                                    : "task-state.")
                            + id));
    return View.of(
        Box.columns(
            Box.card(
                Text.of("tasking.reassign"),
                Form.post(
                    Url.of("/task/assign", "id", task.id()),
                    Text.of("tasking.reassign"),
                    new TaskForm(context).to(Hokkaido.office(task.record().municipality())))),
            Box.card(
                Text.of("tasking.by-radio"),
                Form.post(
                    Url.of("/task/report", "id", task.id(), "edition", task.record().version()),
                    Text.of("entry.save"),
                    Input.of(Input.Type.SELECT, "member", Text.of("field.member"))
                        .<String>among(task.holders(), name -> name, Text::plain),
                    answer))),
        Box.line(
            Action.post(
                    Text.of(task.repeats() ? "tasking.end" : "tasking.withdraw"),
                    Url.of("/task/withdraw", "id", task.id()))
                .asking(Text.of("tasking.sure-to-withdraw"))));
  }

  private static Reply assign(ConsoleContext context) {
    if (Spelling.isBlank(context.request().text("to"))) {
      throw new Refusal("dispatch.needs", Text.of("field.to"));
    }
    return edit(context, Json.of("to", context.request().text("to")));
  }

  private static Reply edit(ConsoleContext context, JsonObject fields) {
    context
        .access()
        .save(Draft.edit(TaskViews.of(context).requested().id(), fields), List.of(), "");
    return Reply.refresh();
  }

  /** Enters an answer that came by radio or telephone. */
  private static Reply report(ConsoleContext context) {
    Request request = context.request();
    FieldTask task = TaskViews.of(context).requested();
    FieldRecord record = task.record();
    String answer = request.text("answer");
    String member = request.text("member");
    Draft draft =
        switch (answer) {
          case "" -> throw new Refusal("dispatch.needs", Text.of("tasking.answer"));
          case "closed", "stuck" ->
              Draft.of(
                  RecordType.GATE_STATE,
                  Json.of(
                      "gate",
                      record.text("gate"),
                      "gateState",
                      answer,
                      "member",
                      member,
                      "municipality",
                      record.municipality(),
                      "drill",
                      record.drill() ? true : null));
          case "no-damage", "damage" ->
              task.report(member, request.text("edition"), "done", answer);
          default -> task.report(member, request.text("edition"), answer, null);
        };
    context.access().save(draft, List.of(), "");
    return Reply.refresh();
  }
}
