package jp.genba.web.office;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import jp.genba.duty.Duties;
import jp.genba.duty.Task;
import jp.genba.office.Office;
import jp.genba.plan.Handbook;
import jp.genba.plan.Plans;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.staffing.Staffing;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Url;
import jp.genba.web.river.AdviceView;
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
  private static final int DUTIES_IN_FULL = 2;

  private DutyScreens() {}

  /**
   * What an office must see to now: a gap in the warnings, a tier that has not been declared, and
   * its open duties, of which so many get a row of their own.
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
    Set<String> kinds = new HashSet<>();
    open.removeIf(task -> !kinds.add(task.duty().id()));
    int shown = Math.min(most, open.size());
    for (Task task : open.subList(0, shown)) {
      rows.add(
          new Rows.Row(
              task.duty().name(),
              "/duties",
              tone(task, now),
              List.of(task.reason()),
              Note.badge(tone(task, now), task.status(now))));
    }
    // A count would hide what is owed, and one of these may be owed by law.
    List<Task> rest = open.subList(shown, open.size());
    if (!rest.isEmpty()) {
      rows.add(
          new Rows.Row(
              Text.of("running.more-duties", rest.size()),
              "/duties",
              rest.stream().anyMatch(task -> task.isOverdue(now)) ? Tone.ERROR : Tone.WARNING,
              rest.stream()
                  .map(task -> Text.of("text.aside", task.duty().name(), task.status(now)))
                  .collect(toList()),
              View.NONE));
    }
    return rows;
  }

  /** A duty with a deadline must stay in view, even when many without one come before it. */
  private static Comparator<Task> runningClocksFirst(Instant now) {
    return comparing(
        task ->
            task.isDone()
                || task.prompt()
                || task.due() == null
                || task.due().isAfter(now.plus(Duration.ofHours(1))));
  }

  public static View firstPressing(ScreenContext context) {
    Instant now = context.replica().now();
    return new Rows(
        context.read(
            records -> pressing(records, context.office(), now, context.drill(), DUTIES_IN_FULL)));
  }

  static Reply pressingPart(ScreenContext context) {
    return context.pages().part(firstPressing(context));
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
            View.each(byDuty(tasks, false), open -> card(context, open, now)),
            View.each(byDuty(tasks, true), done -> done(context, done, now)),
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

  /** The open or the finished tasks, gathered by their duty, in the order of each one's first. */
  private static Collection<List<Task>> byDuty(List<Task> tasks, boolean done) {
    return tasks.stream()
        .filter(task -> task.isDone() == done)
        .collect(groupingBy(task -> task.duty().id(), LinkedHashMap::new, toList()))
        .values();
  }

  private static View done(ScreenContext context, List<Task> tasks, Instant now) {
    Rows rows =
        Rows.of(
            tasks,
            task ->
                new Rows.Row(
                    task.duty().name(),
                    context.hostViews().addressOf(requireNonNull(task.done())),
                    Tone.PLAIN,
                    List.of(task.reason()),
                    status(task, now)));
    return tasks.size() == 1
        ? rows
        : Box.fold(
            Text.of("running.done-times", tasks.get(0).duty().name(), tasks.size()), false, rows);
  }

  /**
   * One card for a duty, led by its most pressing occasion. One tick serves for all that have
   * arisen.
   */
  private static View card(ScreenContext context, List<Task> tasks, Instant now) {
    Task task = tasks.get(0);
    boolean several = tasks.size() > 1;
    boolean mayRecord = context.access().mayRecord();
    List<Text> lines = new ArrayList<>(List.of(Text.of("rule.used", task.reason())));
    task.clause().notes().forEach(note -> lines.add(Text.of("rule.note", note)));
    lines.add(AdviceView.source(task.clause()));
    String tick =
        Url.of(OfficeScreens.entry(context, RecordType.DUTY_DONE), "duty", task.duty().id());
    return Box.card(
        task.duty().name(),
        Box.line(status(task, now)),
        Note.quiet(Note.lines(lines)),
        Box.fold(
                Text.of("running.occasions", tasks.size()),
                false,
                Rows.of(
                    tasks,
                    each ->
                        new Rows.Row(
                            each.reason(),
                            mayRecord ? Url.of(tick, "occasion", each.occasion()) : "",
                            Tone.PLAIN,
                            List.of(),
                            status(each, now))))
            .onlyIf(several),
        OfficeScreens.calls(
            tasks.stream().flatMap(each -> each.tell().stream()).distinct().collect(toList())),
        context.hostViews().dutyForms(task.duty()),
        Action.go(
                Text.of(several ? "running.tick-off-all" : "running.tick-off"),
                several ? tick : Url.of(tick, "occasion", task.occasion()))
            .primary()
            .onlyIf(mayRecord));
  }

  private static View status(Task task, Instant now) {
    return Note.badge(tone(task, now), task.status(now));
  }
}
