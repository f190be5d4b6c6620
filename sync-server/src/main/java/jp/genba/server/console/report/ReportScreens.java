package jp.genba.server.console.report;

import static java.util.Comparator.comparing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.damage.Sheet;
import jp.genba.damage.TableLine;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.Amount;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.RecordType;
import jp.genba.server.access.Denied;
import jp.genba.server.console.frame.ChosenScope;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.paper.PrintPage;
import jp.genba.server.report.LiveReport;
import jp.genba.server.report.Submission;
import jp.genba.server.report.Submissions;
import jp.genba.server.review.PairFinder;
import jp.genba.server.store.ReportSeries;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.report.ReportGrid;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** The live figures, what has been submitted, and what has changed since. */
public final class ReportScreens {
  private ReportScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/reports", Permission.READING, ReportScreens::page);
    routes.get("/submission", Permission.READING, ReportScreens::show);
  }

  private static Reply page(ConsoleContext context) {
    Scope scope = context.townScope();
    Office office = scope.office();
    PairFinder.catchUpIfNear(context.wholeDatabase());
    LiveReport live = context.database().read(transaction -> LiveReport.of(transaction, scope));
    Submissions submissions = context.read(records -> Submissions.of(records, scope));
    List<Submission> own =
        Stream.of(ReportSeries.values())
            .flatMap(series -> submissions.of(office, series).stream())
            .sorted(comparing((Submission each) -> each.record().at()).reversed())
            .toList();
    View submit =
        scope.incident() == null
            ? View.of(
                Note.notice(Tone.INFO, Text.of("report.needs-incident")),
                Action.go(Text.of("admin.open-incident"), "/admin/incidents"))
            : Box.line(
                Action.go(
                    Text.of("reports.prepare", Text.of("choice.form.information")),
                    ChosenScope.address("/situation", scope)),
                View.each(
                    ReportSeries.DAMAGE.forms(),
                    form ->
                        Action.go(
                                Text.of("reports.prepare", Text.of("choice.form." + form)),
                                Url.of(ChosenScope.address("/submit", scope), "form", form))
                            .primary()));
    return context
        .pages()
        .page(
            Text.of("reports.title", office.name(), scope.period()),
            office instanceof Bureau && scope.incident() != null
                ? towns(live.report(), submissions)
                : View.NONE,
            Box.card(
                Text.of(office instanceof Bureau ? "reports.to-prefecture" : "reports.to-bureau"),
                submit.onlyIf(context.access().mayRecord()),
                NationalScreens.buttons(scope).onlyIf(context.access().mayRecord()),
                Rows.of(
                        own,
                        each ->
                            Rows.Row.of(
                                each.label(),
                                context.hostViews().addressOf(each.record()),
                                Text.plain(List.of(each.record().at(), each.record().by()))))
                    .orElse(Text.of("reports.none-yet")),
                View.each(
                    submissions.latestNational(office),
                    sent ->
                        Note.notice(Tone.WARNING, Text.of("national.changed", sent.label()))
                            .onlyIf(sent.national().differsFrom(live.report().total()))),
                differences(submissions, office, live.report().total())),
            Box.card(
                Text.of("reports.live"),
                PaperScreens.buttons(ChosenScope.address("/paper/live", scope)),
                View.each(live.warnings(), warning -> Note.notice(Tone.WARNING, warning)),
                Box.line(
                        Action.go(
                            Text.of("reports.to-review"), ChosenScope.address("/review", scope)))
                    .onlyIf(!live.warnings().isEmpty()),
                ReportGrid.of(live.report(), true),
                Box.line(
                    Action.go(
                        Text.of("place.by-district"), ChosenScope.address("/districts", scope)))),
            Box.columns(
                ReliefCard.of(context, live.report()),
                Box.card(
                    Text.of("running.surveys"),
                    Action.go(
                        Text.of("running.surveys-about"), ChosenScope.address("/surveys", scope))),
                Box.card(
                        Text.of("paper.supplement"),
                        Note.of(Text.of("reports.supplement-about")),
                        PaperScreens.buttons(ChosenScope.address("/paper/supplement", scope)))
                    .onlyIf(context.access().seesPersonal())));
  }

  private static View towns(Report live, Submissions submissions) {
    Scope scope = live.scope();
    Grid grid =
        Grid.headed(
            "field.municipality",
            "reports.latest",
            "reports.submitted-at",
            "choice.form.information");
    for (Municipality town : scope.office().municipalities()) {
      grid.row(
          Action.link(town.name(), ChosenScope.address("/reports", scope.in(town))),
          standing(submissions, town, live.sheet(town)),
          submissions.latest(town).<Object>map(last -> last.record().at()).orElse(""),
          Box.line(
              View.each(
                  submissions.of(town, ReportSeries.SITUATION),
                  each ->
                      Action.link(
                          Text.of("reports.number", each.number()),
                          Url.of("/submission", "id", each.record().id())))));
    }
    return Box.card(
        Text.of("reports.from-towns"),
        grid,
        PaperScreens.buttons(ChosenScope.address("/paper/as-submitted", scope)),
        Box.fold(
            Text.of("reports.as-submitted"),
            false,
            ReportGrid.of(submissions.asSubmitted(), false)));
  }

  /** A municipality's latest report, and whether its figures have moved on since. */
  public static View standing(Submissions submissions, Municipality town, Sheet now) {
    boolean changed = submissions.hasChanged(town, now);
    return submissions
        .latest(town)
        .<View>map(
            last ->
                Box.line(
                    Action.link(last.label(), Url.of("/submission", "id", last.record().id())),
                    Note.badge(Tone.WARNING, Text.of("reports.changed")).onlyIf(changed)))
        .orElse(Note.badge(changed ? Tone.WARNING : Tone.UNKNOWN, Text.of("paper.not-reported")));
  }

  static View differences(Submissions submissions, Office office, Sheet now) {
    Optional<Submission> last = submissions.latest(office);
    if (last.isEmpty()) {
      return View.NONE;
    }
    Grid grid =
        Grid.headed(
                "damage.item",
                "damage.unit",
                "reports.then",
                "reports.now",
                "reports.difference",
                "")
            .numeric(2, 4);
    for (Submissions.Difference each : submissions.changes(office, now)) {
      TableLine line = each.line();
      BigDecimal difference = each.now().subtract(each.then());
      grid.row(
          Text.of("text.pair", line.section(), line.label()),
          line.unit(),
          Amount.grouped(each.then(), line.decimals()),
          Amount.grouped(each.now(), line.decimals()),
          signed(difference, line.decimals()),
          each.bySurvey() == 0
              ? ""
              : Text.of("reports.by-survey", signed(BigDecimal.valueOf(each.bySurvey()), 0)));
    }
    return View.of(
        Note.heading(Text.of("reports.since", last.get().label())),
        grid.orElse(Text.of("reports.unchanged")));
  }

  private static String signed(BigDecimal number, int decimals) {
    return (number.signum() > 0 ? "+" : "") + Amount.grouped(number, decimals);
  }

  static Submission submission(ConsoleContext context) {
    FieldRecord record = context.access().record(context.request().text("id"));
    if (!record.is(RecordType.SUBMISSION)) {
      throw new Denied(404, "view.no-such-page");
    }
    return new Submission(record);
  }

  static Text title(Submission submission) {
    return Text.of(
        "text.pair", Hokkaido.nameOf(Owners.of(submission.record())), submission.label());
  }

  private static Reply show(ConsoleContext context) {
    Submission submission = submission(context);
    FieldRecord record = submission.record();
    return context
        .pages()
        .page(
            title(submission),
            Note.notice(Tone.GOOD, Text.of("reports.frozen", record.at(), record.by())),
            PaperScreens.buttons(Url.of("/paper/submission", "id", record.id())),
            ReportDuties.offer(context, submission),
            Box.scrolling(new PrintPage(title(submission), PaperScreens.papers(submission))));
  }
}
