package jp.genba.server.console.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.damage.Scope;
import jp.genba.files.Paper;
import jp.genba.office.Office;
import jp.genba.record.Kind;
import jp.genba.record.Words;
import jp.genba.server.access.Denied;
import jp.genba.server.console.frame.ChosenScope;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.paper.NationalForm;
import jp.genba.server.paper.PrintPage;
import jp.genba.server.report.LiveReport;
import jp.genba.server.report.NationalBox;
import jp.genba.server.report.NationalReport;
import jp.genba.server.report.ReportSnapshot;
import jp.genba.server.report.Submission;
import jp.genba.server.report.Submissions;
import jp.genba.server.store.ReportSeries;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** 第4号様式: filled from the records, completed by staff, and submitted like the other reports. */
public final class NationalScreens {
  private static final Set<String> ONE_LINE = Set.of("reporter", "disaster", "place", "began");

  private NationalScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/national", Permission.WORKING, NationalScreens::form);
    routes.post("/national/preview", Permission.WORKING, NationalScreens::preview);
    routes.post("/national", Permission.WORKING, NationalScreens::submit);
  }

  static View buttons(Scope scope) {
    return Box.line(
        View.each(
            Stream.of(ReportSeries.values())
                .filter(ReportSeries::isNational)
                .map(part -> part.forms().get(0))
                .toList(),
            form ->
                Action.go(
                    Text.of("reports.prepare", Text.of("choice.form." + form)),
                    ReportDuties.address(scope, form))));
  }

  private static NationalReport live(ConsoleContext context) {
    ReportSeries part = ReportSeries.of(context.request().text("form"));
    if (part == null || !part.isNational()) {
      throw new Denied(404, "view.no-such-page");
    }
    Scope scope = context.townScope();
    return NationalReport.of(
        part,
        context
            .database()
            .read(
                transaction ->
                    ReportSnapshot.of(
                        transaction.totals().report(scope), transaction, transaction.now())));
  }

  /** The form as the records fill it, to be finished by hand. */
  static Reply paper(ConsoleContext context) {
    NationalReport report = live(context);
    Paper paper =
        NationalForm.of(
            report.completed(Map.of(), report.words(), false), Text.of("paper.live"), null);
    return PaperScreens.send(
        context, Text.of("text.pair", report.office().name(), paper.name()), List.of(paper));
  }

  private static Reply form(ConsoleContext context) {
    Scope scope = context.townScope();
    NationalReport report = live(context);
    Text kind = Text.of("choice.form." + report.form());
    Text title = Text.of("reports.submitting", scope.office().name(), kind);
    if (scope.incident() == null) {
      // The thirty minutes may be up before anyone has opened the incident.
      return context
          .pages()
          .page(
              title,
              Note.notice(Tone.INFO, Text.of("national.needs-incident")),
              Action.go(Text.of("admin.open-incident"), "/admin/incidents").primary(),
              PaperScreens.buttons(
                  Url.of(ChosenScope.address("/paper/national", scope), "form", report.form())));
    }
    Submissions submissions = context.read(records -> Submissions.of(records, scope));
    Optional<NationalReport> last =
        submissions.latest(scope.office(), report.part()).map(Submission::national);
    String address = ReportDuties.address(scope, report.form());
    Map<String, List<NationalBox>> groups =
        NationalBox.of(report.part()).stream()
            .filter(box -> !box.isBeside() || report.figure(box.key()) != null)
            .collect(groupingBy(NationalBox::group, LinkedHashMap::new, toList()));
    return context
        .pages()
        .page(
            title,
            Note.of(Text.of("national.about")),
            View.each(
                LiveReport.of(context.wholeDatabase(), scope).warnings(),
                warning -> Note.notice(Tone.WARNING, warning)),
            reportedBefore(submissions),
            Form.post(
                    address,
                    Text.of("reports.submit", kind),
                    SubmitScreens.signed(context, address, report.toJson()),
                    View.each(report.wordBoxes(), box -> words(box, report, last)),
                    View.each(groups.values(), boxes -> group(boxes, report, last)),
                    Input.tick(NationalReport.AMOUNT, Text.of("national.with-amount"))
                        .onlyIf(
                            report.part() == ReportSeries.NATIONAL_2
                                && report.figure(NationalReport.AMOUNT) != null),
                    Box.scrolling(Form.previewSlot()),
                    SubmitScreens.number(context, submissions, report.part()))
                .previewedAt(ChosenScope.address("/national/preview", scope)));
  }

  /**
   * The state has been told these figures, and this form must not say less without anyone noticing.
   */
  private static View reportedBefore(Submissions submissions) {
    Office office = submissions.scope().office();
    return View.each(
        Stream.<Office>concat(Stream.of(office), office.municipalities().stream())
            .distinct()
            .flatMap(each -> submissions.latestNational(each).stream())
            .filter(sent -> !sent.national().typedFigures().isEmpty())
            .toList(),
        sent ->
            Note.notice(
                Tone.WARNING,
                Text.of(
                    "national.typed-before",
                    ReportScreens.title(sent),
                    sent.national().typedFigures())));
  }

  /**
   * Staff's words carry over from the last report, but the records say where a headquarters stands.
   */
  private static Input words(String box, NationalReport report, Optional<NationalReport> last) {
    String earlier = last.map(each -> each.word(box)).orElse("");
    boolean renewed =
        earlier.isEmpty() || (box.equals("headquarters") && !report.word(box).isEmpty());
    return Input.of(
            ONE_LINE.contains(box) ? Input.Type.TEXT : Input.Type.PARAGRAPHS,
            box,
            NationalForm.label(box))
        .with(renewed ? report.word(box) : earlier);
  }

  private static View group(
      List<NationalBox> boxes, NationalReport report, Optional<NationalReport> last) {
    String group = boxes.get(0).group();
    return Box.fold(
        boxes.get(0).groupLabel(),
        Set.of("people", "dwellings").contains(group),
        Box.tiles(View.each(boxes, box -> figure(box, report, last))),
        Input.tick("zero-" + group, Text.of("national.rest-are-zero"))
            .onlyIf(boxes.stream().anyMatch(box -> report.figure(box.key()) == null)));
  }

  /** A figure that staff typed last time carries over. A 0 does not: it must be confirmed again. */
  private static View figure(
      NationalBox box, NationalReport report, Optional<NationalReport> last) {
    Text label = Text.of("text.aside", box.label(), box.unitLabel());
    BigDecimal counted = report.figure(box.key());
    if (counted != null) {
      return Note.notice(
          Tone.INFO, Text.of("view.lines", label, Text.of("national.from-records", counted)));
    }
    return Input.of(Input.Type.DECIMAL, "figure-" + box.key(), label)
        .with(
            last.map(each -> each.typed().get(box.key()))
                .filter(figure -> figure.signum() > 0)
                .map(BigDecimal::toPlainString)
                .orElse(""));
  }

  private static Reply preview(ConsoleContext context) {
    try {
      Paper paper =
          NationalForm.of(
              completed(context.request(), Json.object(context.request().text("shown"))),
              Text.of("paper.draft"),
              null);
      return context.pages().part(new PrintPage(paper.name(), List.of(paper)));
    } catch (Refusal mistyped) {
      return context.pages().part(Note.notice(Tone.ERROR, mistyped.text()));
    }
  }

  private static Reply submit(ConsoleContext context) {
    NationalReport report = completed(context.request(), SubmitScreens.shown(context));
    return SubmitScreens.freeze(context, report.form(), report.toJson());
  }

  private static NationalReport completed(Request request, JsonObject shown) {
    NationalReport report = NationalReport.fromJson(shown);
    Map<String, BigDecimal> figures = new HashMap<>();
    for (NationalBox box : NationalBox.of(report.part())) {
      String typed = Spelling.strip(request.text("figure-" + box.key()));
      if (!typed.isEmpty()) {
        figures.put(box.key(), read(box.kind(), typed, box.label()).getAsBigDecimal());
      } else if (request.has("zero-" + box.group())
          && !box.isBeside()
          && !dependsOnAFigure(box, report, figures)) {
        figures.put(box.key(), BigDecimal.ZERO);
      }
    }
    Map<String, String> words = new HashMap<>();
    report
        .wordBoxes()
        .forEach(
            box ->
                words.put(
                    box,
                    read(Words.PARAGRAPHS, request.text(box), NationalForm.label(box))
                        .getAsString()));
    return report.completed(figures, words, request.has(NationalReport.AMOUNT));
  }

  /**
   * Where there are dwellings, their households and persons are unknown, and never 0 by default.
   */
  private static boolean dependsOnAFigure(
      NationalBox box, NationalReport report, Map<String, BigDecimal> typed) {
    return !box.measure().equals("count")
        && NationalBox.of(report.part()).stream()
            .filter(
                other -> other.measure().equals("count") && box.rows().containsAll(other.rows()))
            .anyMatch(
                other ->
                    report.figure(other.key()) != null
                        || typed.getOrDefault(other.key(), BigDecimal.ZERO).signum() > 0);
  }

  private static JsonElement read(Kind kind, String typed, Text label) {
    try {
      return kind.parse(new JsonPrimitive(typed));
    } catch (Refusal refusal) {
      throw refusal.at(label);
    }
  }
}
