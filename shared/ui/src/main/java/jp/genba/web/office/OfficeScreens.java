package jp.genba.web.office;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import jp.genba.diary.Diary;
import jp.genba.plan.Handbook;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.RecordType;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Running the office: the menu, the contacts and the diary. */
public final class OfficeScreens {
  private static final int MOST_IN_THE_DIARY = 200;

  private OfficeScreens() {}

  public static void addTo(Routes<? extends ScreenContext> routes) {
    routes.get(
        "/office",
        Permission.READING,
        context -> context.pages().page(Text.of("running.office"), menu()));
    routes.get("/pressing", Permission.READING, DutyScreens::pressingPart);
    routes.get("/duties", Permission.READING, DutyScreens::duties);
    routes.get("/staffing", Permission.READING, StaffingScreen::show);
    routes.get("/warnings", Permission.READING, WarningScreens::show);
    routes.post("/warnings", Permission.WORKING, GapScreens::confirm);
    routes.get("/shaking", Permission.READING, WarningScreens::shaking);
    routes.get("/placards", Permission.READING, PlacardScreens::list);
    routes.get("/placard", Permission.READING, PlacardScreens::print);
    routes.get("/contacts", Permission.READING, OfficeScreens::contacts);
    routes.get("/diary", Permission.READING, OfficeScreens::diary);
  }

  private static View menu() {
    return View.of(menuAtOnce(), menuForLater());
  }

  /** What may be needed in the first hour. */
  public static View menuAtOnce() {
    return menuOf("duties", "tasks", "staffing", "warnings", "contacts", "shaking");
  }

  /** What is needed once the danger has passed. */
  public static View menuForLater() {
    return menuOf("placards", "surveys", "diary");
  }

  private static View menuOf(String... pages) {
    return Rows.of(
        List.of(pages),
        page ->
            Rows.Row.of(
                Text.of("running." + page), "/" + page, Text.of("running." + page + "-about")));
  }

  static Handbook handbook(ScreenContext context) {
    return context.read(Plans::in).handbook(context.office());
  }

  /** The form for one of the office's own records, which leads back to this page. */
  static String entry(ScreenContext context, RecordType type) {
    return Url.of("/entry", "type", type.id(), "then", context.request().path());
  }

  static View caveat(Handbook handbook) {
    return handbook.caveat().<View>map(words -> Note.notice(Tone.INFO, words)).orElse(View.NONE);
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

  private static Reply contacts(ScreenContext context) {
    Handbook handbook = handbook(context);
    String word = context.request().text("q");
    return context
        .pages()
        .page(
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

  private static Reply diary(ScreenContext context) {
    Diary diary = context.read(records -> Diary.of(records, context.scope()));
    List<Diary.Line> lines =
        new ArrayList<>(
            diary
                .lines()
                .subList(
                    Math.max(0, diary.lines().size() - MOST_IN_THE_DIARY), diary.lines().size()));
    Collections.reverse(lines);
    return context
        .pages()
        .page(
            Text.of("running.diary"),
            context.hostViews().papers("diary"),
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
                                Text.plain(List.of(line.at(), line.office(), line.by())),
                                Text.plain(line.place())),
                            Note.badge(Tone.INFO, line.strand().label())
                                .onlyIf(line.strand() != Diary.Strand.OBSERVATION)))
                .orElse(Text.of("diary.empty")));
  }
}
