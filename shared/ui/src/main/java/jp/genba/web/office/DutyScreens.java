package jp.genba.web.office;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import jp.genba.duty.Duties;
import jp.genba.duty.Task;
import jp.genba.office.Office;
import jp.genba.plan.Handbook;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.staffing.Staffing;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Url;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Live;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** The duties with their clocks, and the first of them on other pages. */
public final class DutyScreens {

  private DutyScreens() {}

  /**
   * What an office must see to now: a gap in the warnings, a tier that has not been declared, and
   * its first open duties.
   */
  public static List<Rows.Row> pressing(
      Records records, Office office, Instant now, boolean drill, int most) {
    Handbook handbook = Plans.in(records).handbook(office);
    List<Rows.Row> rows = new ArrayList<>(GapScreens.pressing(records, office, now, drill));
    Staffing staffing = Staffing.of(handbook.plan(), records, now, drill);
    if (staffing.isBehind()) {
      rows.add(
          new Rows.Row(
              staffing.headline(),
              "/staffing",
              Tone.WARNING,
              List.of(staffing.declared().headline()),
              View.NONE));
    }
    List<Task> open =
        Duties.of(handbook, records, now, drill).stream()
            .filter(task -> !task.isDone() && !task.prompt())
            .collect(toList());
    open.sort(runningClocksFirst(now));
    for (Task task : open.subList(0, Math.min(most, open.size()))) {
      Text title =
          open.size() > most && task.equals(open.get(most - 1))
              ? Text.of("running.and-more", task.duty().name(), open.size() - most)
              : task.duty().name();
      rows.add(
          new Rows.Row(
              title,
              "/duties",
              tone(task, now),
              List.of(task.reason()),
              Note.badge(tone(task, now), task.status(now))));
    }
    return rows;
  }

  /** A running clock must not drop out of sight behind duties that have none. */
  private static Comparator<Task> runningClocksFirst(Instant now) {
    return comparing(
        task ->
            task.isDone()
                || task.prompt()
                || task.due() == null
                || task.due().isAfter(now.plus(Duration.ofHours(1))));
  }

  static Reply pressingPart(ScreenContext context) {
    Instant now = context.replica().now();
    return context
        .pages()
        .part(
            new Rows(
                context.read(
                    records -> pressing(records, context.office(), now, context.drill(), 1))));
  }

  private static Tone tone(Task task, Instant now) {
    return task.isDone()
        ? Tone.GOOD
        : task.prompt() ? Tone.PENDING : task.isOverdue(now) ? Tone.ERROR : Tone.WARNING;
  }

  static Reply duties(ScreenContext context) {
    Handbook handbook = OfficeScreens.handbook(context);
    Instant now = context.replica().now();
    List<Task> tasks =
        new ArrayList<>(
            context.read(records -> Duties.of(handbook, records, now, context.drill())));
    tasks.sort(runningClocksFirst(now));
    View list =
        View.of(
            View.each(tasks, task -> task(context, task, now)),
            Note.quiet(Text.of("duty.none")).onlyIf(tasks.isEmpty()));
    if (context.request().isPartial()) {
      return context.pages().part(list);
    }
    List<Text> judgement = Duties.judgement(handbook);
    return context
        .pages()
        .page(
            Text.of("running.duties"),
            OfficeScreens.caveat(handbook),
            new Live("/duties", Live.SLOWLY, list),
            Box.fold(Text.of("staffing.judgement"), false, View.each(judgement, Note::of))
                .onlyIf(!judgement.isEmpty()),
            Action.go(
                    Text.of("running.record", RecordType.MEASURES_ENDED.label()),
                    OfficeScreens.entry(context, RecordType.MEASURES_ENDED))
                .onlyIf(context.access().mayRecord()));
  }

  private static View task(ScreenContext context, Task task, Instant now) {
    View status = Note.badge(tone(task, now), task.status(now));
    FieldRecord done = task.done();
    if (done != null) {
      return Rows.of(
          new Rows.Row(
              task.duty().name(),
              context.hostViews().addressOf(done),
              Tone.PLAIN,
              List.of(task.reason()),
              status));
    }
    List<Text> lines = new ArrayList<>(List.of(Text.of("rule.used", task.reason())));
    task.clause().notes().forEach(note -> lines.add(Text.of("rule.note", note)));
    lines.add(Text.of("river.source", task.clause().source()));
    return Box.card(
        task.duty().name(),
        Box.line(status),
        Note.quiet(Note.lines(lines)),
        OfficeScreens.calls(task.tell()),
        Action.go(
                Text.of("running.tick-off"),
                Url.of(
                    OfficeScreens.entry(context, RecordType.DUTY_DONE),
                    "duty",
                    task.duty().id(),
                    "occasion",
                    task.occasion()))
            .primary()
            .onlyIf(context.access().mayRecord()));
  }
}
