package jp.genba.web.office;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.diary.Diary;
import jp.genba.duty.Duties;
import jp.genba.duty.Task;
import jp.genba.office.Office;
import jp.genba.plan.Handbook;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.staffing.Staffing;
import jp.genba.text.Text;
import jp.genba.web.http.Need;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.screen.Visit;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Live;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Running the office: the menu, the duties with their clocks, the contacts and the diary. */
public final class OfficeScreens {
  private static final int MOST_IN_THE_DIARY = 200;

  private OfficeScreens() {}

  public static void addTo(Routes<? extends Visit> routes) {
    routes.get("/office", Need.READING, visit -> visit.page(Text.of("running.office"), menu()));
    routes.get("/pressing", Need.READING, OfficeScreens::pressingPart);
    routes.get("/duties", Need.READING, OfficeScreens::duties);
    routes.get("/staffing", Need.READING, StaffingScreen::show);
    routes.get("/warnings", Need.READING, WarningScreens::show);
    routes.get("/shaking", Need.READING, WarningScreens::shaking);
    routes.get("/placards", Need.READING, PlacardScreens::list);
    routes.get("/placard", Need.READING, PlacardScreens::print);
    routes.get("/contacts", Need.READING, OfficeScreens::contacts);
    routes.get("/diary", Need.READING, OfficeScreens::diary);
  }

  public static View menu() {
    return Rows.of(
        List.of("duties", "staffing", "warnings", "placards", "contacts", "shaking", "diary"),
        page ->
            Rows.Row.of(
                Text.of("running." + page), "/" + page, Text.of("running." + page + "-about")));
  }

  /**
   * What an office must see to now: a tier that has not been declared, and its first open duties.
   */
  public static List<Rows.Row> pressing(
      Records records, Office office, Instant now, boolean drill, int most) {
    Handbook handbook = Plans.in(records).handbook(office);
    List<Rows.Row> rows = new ArrayList<>();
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

  private static Reply pressingPart(Visit visit) {
    Instant now = visit.replica().now();
    return visit.part(
        new Rows(visit.read(records -> pressing(records, visit.office(), now, visit.drill(), 1))));
  }

  private static Tone tone(Task task, Instant now) {
    return task.isDone()
        ? Tone.GOOD
        : task.prompt() ? Tone.PENDING : task.isOverdue(now) ? Tone.ERROR : Tone.WARNING;
  }

  static Handbook handbook(Visit visit) {
    return visit.read(Plans::in).handbook(visit.office());
  }

  /** The form for one of the office's own records, which leads back to this page. */
  static String entry(Visit visit, RecordType type) {
    return Url.of("/entry", "type", type.id(), "then", visit.request().path());
  }

  private static Reply duties(Visit visit) {
    Handbook handbook = handbook(visit);
    Instant now = visit.replica().now();
    List<Task> tasks =
        new ArrayList<>(visit.read(records -> Duties.of(handbook, records, now, visit.drill())));
    tasks.sort(runningClocksFirst(now));
    View list =
        View.of(
            View.each(tasks, task -> task(visit, task, now)),
            Note.quiet(Text.of("duty.none")).onlyIf(tasks.isEmpty()));
    if (visit.request().isPartial()) {
      return visit.part(list);
    }
    List<Text> judgement = Duties.judgement(handbook);
    return visit.page(
        Text.of("running.duties"),
        caveat(handbook),
        new Live("/duties", Live.SLOWLY, list),
        Box.fold(Text.of("staffing.judgement"), false, View.each(judgement, Note::of))
            .onlyIf(!judgement.isEmpty()),
        Action.go(
                Text.of("running.record", RecordType.MEASURES_ENDED.label()),
                entry(visit, RecordType.MEASURES_ENDED))
            .onlyIf(visit.mayRecord()));
  }

  static View caveat(Handbook handbook) {
    return handbook.caveat().<View>map(words -> Note.notice(Tone.INFO, words)).orElse(View.NONE);
  }

  private static View task(Visit visit, Task task, Instant now) {
    View status = Note.badge(tone(task, now), task.status(now));
    FieldRecord done = task.done();
    if (done != null) {
      return Rows.of(
          new Rows.Row(
              task.duty().name(),
              visit.addressOf(done),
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
        calls(task.tell()),
        Action.go(
                Text.of("running.tick-off"),
                Url.of(
                    entry(visit, RecordType.DUTY_DONE),
                    "duty",
                    task.duty().id(),
                    "occasion",
                    task.occasion()))
            .primary()
            .onlyIf(visit.mayRecord()));
  }

  /** Whom to tell, with a button for each number. */
  static View calls(List<Plan.Contact> contacts) {
    List<Text> unlisted =
        contacts.stream()
            .filter(contact -> contact.phone().isEmpty())
            .map(Plan.Contact::name)
            .collect(toList());
    return View.of(
        Box.line(
            View.each(
                contacts,
                contact ->
                    Action.phone(contact.name(), contact.phone())
                        .onlyIf(!contact.phone().isEmpty()))),
        Note.of(Text.of("duty.tell", unlisted)).onlyIf(!unlisted.isEmpty()));
  }

  private static Reply contacts(Visit visit) {
    Handbook handbook = handbook(visit);
    String word = visit.request().text("q");
    return visit.page(
        Text.of("running.contacts"),
        caveat(handbook),
        Form.filter(
            "/contacts",
            Text.of("records.search"),
            Input.of(Input.Type.TEXT, "q", Text.of("records.words")).with(word)),
        Rows.of(
                handbook.directory().stream()
                    .filter(contact -> contact.mentions(word))
                    .collect(toList()),
                contact ->
                    Rows.Row.of(
                        Action.phone(contact.name(), contact.phone()).label(),
                        Action.phone(contact.name(), contact.phone()).address(),
                        contact.about()))
            .orElse(Text.of("duty.no-contact", word)),
        Box.card(Text.of("duty.fallback"), View.each(handbook.fallback(), Note::of))
            .onlyIf(!handbook.fallback().isEmpty()));
  }

  private static Reply diary(Visit visit) {
    Diary diary = visit.read(records -> Diary.of(records, visit.scope()));
    List<Diary.Line> lines =
        new ArrayList<>(
            diary
                .lines()
                .subList(
                    Math.max(0, diary.lines().size() - MOST_IN_THE_DIARY), diary.lines().size()));
    Collections.reverse(lines);
    return visit.page(
        Text.of("running.diary"),
        visit.papers("diary"),
        Note.quiet(
            Text.of("running.latest-lines", diary.title(), lines.size(), diary.lines().size())),
        Rows.of(
                lines,
                line ->
                    new Rows.Row(
                        line.what(),
                        Url.record(line.id()),
                        Tone.PLAIN,
                        List.of(
                            Text.plain(
                                Stream.of(line.at(), line.office(), line.place(), line.by())
                                    .filter(part -> !"".equals(part))
                                    .collect(toList()))),
                        Note.badge(Tone.INFO, line.strand().label())
                            .onlyIf(line.strand() != Diary.Strand.OBSERVATION)))
            .orElse(Text.of("diary.empty")));
  }
}
