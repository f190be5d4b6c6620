package jp.genba.web.dispatch;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.task.FieldTask;
import jp.genba.task.Tasks;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Url;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.MapView;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** How a task looks wherever it is listed or opened. */
public record TaskViews(ScreenContext context, Instant now) {
  public static TaskViews of(ScreenContext context) {
    return new TaskViews(context, context.replica().now());
  }

  public static String address(String id) {
    return Url.of("/task", "id", id);
  }

  /** The task that the request names, a drill or not. */
  public FieldTask requested() {
    return requested("id");
  }

  public FieldTask requested(String parameter) {
    FieldRecord record = context.access().record(context.request().text(parameter));
    return context
        .read(ledger -> new Tasks(context.office(), ledger, now, record.drill()).find(record.id()))
        .orElseThrow(() -> new Refusal("view.no-such-page"));
  }

  public Tone tone(FieldTask task) {
    if (task.leave() != null) {
      return Tone.ERROR;
    }
    return switch (task.state()) {
      case OPEN -> task.reached().isEmpty() ? Tone.UNKNOWN : Tone.PENDING;
      case ACCEPTED -> Tone.INFO;
      case DECLINED -> Tone.WARNING;
      case DONE -> Tone.PLAIN;
    };
  }

  public Rows.Row row(FieldTask task, Text status) {
    List<Text> lines = new ArrayList<>();
    List<Object> facts = new ArrayList<>(task.where());
    facts.add(Text.of("dispatch.given-to", task.record().show("to")));
    task.due()
        .filter(due -> !task.isOver())
        .ifPresent(
            due -> facts.add(Text.of(task.repeats() ? "dispatch.next" : "dispatch.due", due)));
    lines.add(Text.plain(facts));
    task.outcome().ifPresent(lines::add);
    return new Rows.Row(marked(task), address(task.id()), tone(task), lines, badges(task, status));
  }

  /** A real task that is shown during a drill says that it is real. */
  private Text marked(FieldTask task) {
    return SafetyViews.marked(
        context,
        task.record().drill(),
        DispatchScreens.named(context, task.record().municipality(), task.title()));
  }

  private View badges(FieldTask task, Text status) {
    return View.of(
        Note.badge(Tone.LEVEL_3, Text.of("task.leave")).onlyIf(task.leave() != null),
        Note.badge(task.leave() == null ? tone(task) : Tone.PLAIN, status),
        Note.badge(Tone.ERROR, task.record().show("priority"))
            .onlyIf(!task.isOver() && Set.of("high", "urgent").contains(task.priority())),
        Note.badge(Tone.ERROR, Text.of("dispatch.late"))
            .onlyIf(task.isLate(now) && task.leave() == null));
  }

  /** What the task asks, under the reason to leave it if there is one. */
  public View summary(FieldTask task, Text status) {
    FieldRecord record = task.record();
    Text leave = task.leave();
    Grid facts =
        Grid.headed()
            .row(record.label("kind"), record.show("kind"))
            .row(record.label("to"), record.show("to"));
    if (!task.where().isEmpty()) {
      facts.row(record.label("place"), task.where());
    }
    task.due().ifPresent(due -> facts.row(record.label("due"), due));
    Stream.of("every", "note")
        .filter(record.fields()::has)
        .forEach(field -> facts.row(record.label(field), record.show(field)));
    task.outcome()
        .ifPresent(
            outcome ->
                facts.row(
                    Text.of("field.result"),
                    Action.link(outcome, Url.record(requireNonNull(task.finish()).id()))));
    return View.of(
        leave == null
            ? View.NONE
            : View.of(
                Note.banner(Tone.LEVEL_3, Text.of("task.leave")), Note.notice(Tone.ERROR, leave)),
        Box.card(marked(task), Box.line(badges(task, status)), facts));
  }

  public static View map(FieldTask task) {
    Position position = task.position();
    return position == null
        ? View.NONE
        : new MapView(position, 14, Url.of("/map/points", "task", task.id()), false, false);
  }
}
