package jp.genba.field.app;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import jp.genba.change.Draft;
import jp.genba.field.sync.Enrolment;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.safety.Acknowledgements;
import jp.genba.safety.Inspector;
import jp.genba.safety.Person;
import jp.genba.safety.Recall;
import jp.genba.safety.Withdrawal;
import jp.genba.task.FieldTask;
import jp.genba.task.ResidentCall;
import jp.genba.task.Tasks;
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.dispatch.DispatchScreens;
import jp.genba.web.dispatch.GateScreens;
import jp.genba.web.dispatch.SafetyViews;
import jp.genba.web.dispatch.TaskViews;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Live;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** The user's tasks: on the first screen, in a list, and each with its buttons. */
final class OwnTaskScreens {
  private static final int MOST_FINISHED = 20;
  private static final int LATEST_WORDS = 50;

  private OwnTaskScreens() {}

  static void addTo(Routes<AppContext> routes) {
    routes.get("/tasks", Permission.READING, OwnTaskScreens::list);
    routes.get("/task", Permission.READING, OwnTaskScreens::show);
    routes.post("/task/report", Permission.WORKING, OwnTaskScreens::report);
  }

  private static List<FieldTask> tasks(
      AppContext context, BiFunction<Tasks, Person, List<FieldTask>> which) {
    Person person = context.replica().person();
    Instant now = context.replica().now();
    return SafetyViews.watched(context.drill()).stream()
        .flatMap(
            drill ->
                context
                    .read(
                        ledger ->
                            which.apply(new Tasks(context.office(), ledger, now, drill), person))
                    .stream())
        .collect(toList());
  }

  /** Those that the user has neither finished nor declined. */
  static List<FieldTask> toDo(AppContext context) {
    String name = context.replica().inspector();
    return tasks(context, Tasks::of).stream()
        .filter(task -> !task.isOver() && !task.answerOf(name).equals("declined"))
        .collect(toList());
  }

  private static Text status(AppContext context, FieldTask task) {
    String answer = task.answerOf(context.replica().inspector());
    if (task.state() == FieldTask.State.DONE || task.isStuck()) {
      return task.status();
    }
    if (!answer.isEmpty()) {
      return Text.of("choice.task-state." + answer);
    }
    return Text.of(
        task.state() == FieldTask.State.ACCEPTED
            ? "outing.taken-by-another"
            : "outing.please-answer");
  }

  private static Rows rows(AppContext context, List<FieldTask> tasks) {
    TaskViews views = TaskViews.of(context);
    return Rows.of(tasks, task -> views.row(task, status(context, task)));
  }

  /**
   * The top of the first screen. It is empty for someone who has no task, and is neither out nor
   * called out.
   */
  static View first(AppContext context) {
    List<FieldTask> toDo = toDo(context);
    List<Inspector> inspectors = new Tracking(context.replica()).inspectors();
    return View.of(
        View.each(
            inspectors,
            inspector -> inspector.isOut() ? View.NONE : beforeGoing(context, inspector.drill())),
        View.each(
            tasks(context, Tasks::takenFrom),
            task ->
                Box.card(
                    null,
                    Note.notice(Tone.WARNING, taken(task)),
                    Box.line(OutingScreens.acknowledging(List.of(task.record()))))),
        CallOut.view(context).onlyIf(inspectors.stream().noneMatch(Inspector::isOut)),
        rows(context, toDo),
        View.each(inspectors, inspector -> OutingScreens.whileOut(context, inspector)),
        Note.notice(Tone.WARNING, Text.of("outing.word-unsent")).onlyIf(isWordUnsent(context)));
  }

  /** Headquarters goes on worrying about someone whose word has not reached it. */
  private static boolean isWordUnsent(AppContext context) {
    if (context.sync().isOnline() || !Enrolment.isEnrolled(context.replica())) {
      return false;
    }
    Query words =
        Query.of(RecordType.OUTING, RecordType.ALL_WELL, RecordType.ACKNOWLEDGEMENT)
            .inOrOf(context.office())
            .newest(LATEST_WORDS);
    return context
        .replica()
        .database()
        .read(
            transaction ->
                transaction.find(words).stream()
                    .filter(word -> !Acknowledgements.DELIVERED.equals(word.text("stage")))
                    .anyMatch(word -> !transaction.outbox().hasArrived(word.id())));
  }

  /** The recalls that have been acknowledged. Someone who is out has them in the strip. */
  private static View beforeGoing(AppContext context, boolean drill) {
    String name = context.replica().inspector();
    return View.each(
        Recall.alike(context.read(records -> Recall.inForce(context.office(), records, drill))),
        alike ->
            Note.notice(Tone.ERROR, SafetyViews.marked(context, drill, Recall.headline(alike)))
                .onlyIf(alike.stream().allMatch(recall -> recall.isReadBy(name))));
  }

  static Text taken(FieldTask task) {
    return Text.of(
            task.record().withdrawn() ? "outing.task-withdrawn" : "outing.task-reassigned",
            task.title(),
            task.record().show("to"))
        .drilled(task.record().drill());
  }

  private static Reply list(AppContext context) {
    Map<Boolean, List<FieldTask>> over =
        tasks(context, Tasks::of).stream().collect(partitioningBy(FieldTask::isOver));
    List<FieldTask> finished =
        requireNonNull(over.get(true)).stream()
            .sorted(comparing(FieldTask::record, Query.BY_TIME.reversed()))
            .collect(toList());
    List<FieldTask> latest = finished.subList(0, Math.min(MOST_FINISHED, finished.size()));
    return context
        .pages()
        .page(
            Text.of("dispatch.tasks"),
            DispatchScreens.menu(context),
            rows(context, requireNonNull(over.get(false))).orElse(Text.of("dispatch.no-tasks")),
            Box.fold(
                    Text.of("dispatch.finished-tasks", finished.size()),
                    false,
                    rows(context, latest),
                    Note.cut(latest.size(), finished.size()))
                .onlyIf(!finished.isEmpty()));
  }

  private static Reply show(AppContext context) {
    TaskViews views = TaskViews.of(context);
    FieldTask task = views.requested();
    boolean held = task.isHeldBy(context.replica().person());
    boolean drill = task.record().drill();
    View state =
        View.of(
            beforeGoing(context, drill).onlyIf(!OutingScreens.inspector(context, drill).isOut()),
            Note.notice(Tone.WARNING, taken(task)).onlyIf(!held),
            views.summary(task, held ? status(context, task) : task.status()),
            buttons(context, task).onlyIf(held && !task.isOver()),
            // The first record finishes a task, and a house may have someone in it.
            Box.card(Text.of("outing.found-more"), damageForms(task.record()))
                .onlyIf(
                    held
                        && task.state() == FieldTask.State.DONE
                        && task.record().text("origin") != null
                        && drill == context.drill()));
    return context.request().isPartial()
        ? context.pages().part(state)
        : context
            .pages()
            .page(
                RecordType.TASK.label(),
                new Live(TaskViews.address(task.id()), state),
                undo(context, task),
                TaskViews.map(task));
  }

  private static View undo(AppContext context, FieldTask task) {
    FieldRecord finish = task.finish();
    return finish == null
            || !finish.is(RecordType.TASK_REPORT)
            || !context.replica().person().isCalled(finish.by())
        ? View.NONE
        : Box.line(
            Action.post(
                    Text.of("outing.undo"),
                    Url.of("/task/report", "id", task.id(), "undo", finish.id()))
                .asking(Text.of("records.sure-to-withdraw")));
  }

  private static Action reporting(FieldTask task, String label, Object... more) {
    return Action.post(
        Text.of(label),
        Url.of(Url.of("/task/report", "id", task.id(), "edition", task.record().version()), more));
  }

  private static View buttons(AppContext context, FieldTask task) {
    String answer = task.answerOf(context.replica().inspector());
    boolean out = OutingScreens.inspector(context, task.record().drill()).isOut();
    Action decline = reporting(task, "outing.decline", "state", "declined");
    if (task.leave() != null) {
      return View.of(
          Box.line(decline).onlyIf(!answer.equals("declined")),
          Box.fold(Text.of("outing.already-done"), false, finishing(context, task)));
    }
    UnaryOperator<Action> careful =
        action ->
            mayLeadIntoDanger(context, task)
                ? action.asking(Text.of("outing.sure-it-is-safe"))
                : action;
    Action accept = careful.apply(reporting(task, "outing.accept", "state", "accepted"));
    boolean accepted = answer.equals("accepted");
    return View.of(
        Box.line(
                careful
                    .apply(reporting(task, "outing.accept-and-go", "state", "accepted", "go", true))
                    .primary()
                    .onlyIf(!out),
                out ? accept.primary() : accept,
                decline.onlyIf(answer.isEmpty()))
            .onlyIf(!accepted),
        accepted
            ? Box.card(Text.of("outing.finish"), finishing(context, task))
            : Box.fold(Text.of("outing.finish"), false, finishing(context, task)),
        Box.line(decline).onlyIf(accepted));
  }

  /** Only its holder can tell whether a task's place is on the shore, or in a recalled area. */
  private static boolean mayLeadIntoDanger(AppContext context, FieldTask task) {
    Office town = Hokkaido.office(task.record().municipality());
    boolean drill = task.record().drill();
    Instant now = context.replica().now();
    return task.record().text("gate") == null
        && context.read(
            records ->
                !Recall.inForce(town, records, drill).isEmpty()
                    || !Withdrawal.in(town, records, now, drill).isEmpty());
  }

  private static View finishing(AppContext context, FieldTask task) {
    FieldRecord record = task.record();
    if (record.text("gate") != null) {
      return GateScreens.buttons(task);
    }

    boolean onlyReading = record.text("gauge") != null;
    // A form saves in the app's mode, so it is not offered for a task of the other.
    View forms =
        record.drill() != context.drill()
            ? Note.quiet(Text.of("outing.other-mode"))
            : View.of(
                Box.line(
                    View.each(
                        task.gauges(),
                        gauge ->
                            Action.go(
                                    Text.of("outing.read", gauge.name()),
                                    Url.of(
                                        "/entry",
                                        "type",
                                        "gauge",
                                        "gauge",
                                        gauge.id(),
                                        "municipality",
                                        record.municipality()))
                                .primary())),
                Action.go(Text.of("survey.title"), "/survey")
                    .primary()
                    .onlyIf("survey".equals(record.text("kind"))),
                Box.fold(Text.of("outing.found-damage"), false, damageForms(record))
                    .onlyIf(!onlyReading));
    return View.of(
        Box.line(
                reporting(task, "choice.result.no-damage", "state", "done", "result", "no-damage")
                    .in(Tone.GOOD))
            .onlyIf(!onlyReading && !"gate".equals(record.text("kind"))),
        forms,
        Box.line(reporting(task, "outing.done", "state", "done")).onlyIf(!onlyReading));
  }

  private static View damageForms(FieldRecord task) {
    String origin = task.text("origin");
    return DispatchScreens.damageForms(
        task, origin == null ? null : ResidentCall.serialOf(origin), "");
  }

  private static Reply report(AppContext context) {
    Request request = context.request();
    FieldTask task = TaskViews.of(context).requested();
    FieldRecord finish = task.finish();
    if (request.has("undo")) {
      return context.saveAll(
          finish != null && finish.id().equals(request.text("undo"))
              ? List.of(Draft.edit(finish.id(), Json.of("withdrawn", true)))
              : List.of());
    }
    List<Draft> drafts =
        new ArrayList<>(
            List.of(
                task.report(
                    context.replica().inspector(),
                    request.text("edition"),
                    request.text("state"),
                    request.text("result"))));
    if (request.has("go")) {
      drafts.add(OutingScreens.inspector(context, task.record().drill()).goOut());
    }
    return context.saveAll(drafts);
  }
}
