package jp.genba.server.console.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import jp.genba.damage.Scope;
import jp.genba.diary.Diary;
import jp.genba.diary.Happenings;
import jp.genba.files.Paper;
import jp.genba.files.PaperWorkbook;
import jp.genba.office.Bureau;
import jp.genba.record.Casualty;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Denied;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.paper.DamagePapers;
import jp.genba.server.paper.Dates;
import jp.genba.server.paper.NationalForm;
import jp.genba.server.paper.PrintPage;
import jp.genba.server.paper.SituationForm;
import jp.genba.server.report.LiveReport;
import jp.genba.server.report.PrefectureReport;
import jp.genba.server.report.ReportSnapshot;
import jp.genba.server.report.Submission;
import jp.genba.server.report.Submissions;
import jp.genba.server.store.ReportSeries;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.office.WarningScreens;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.View;

/** Every form as a print page or a workbook. Each is an export, and goes into the audit log. */
public final class PaperScreens {
  private static final List<String> PERSONAL =
      List.of(
          "municipality",
          "condition",
          "count",
          "name",
          "sex",
          "age",
          "address",
          "occupation",
          "place",
          "cause",
          "at");

  private PaperScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/paper/live", Permission.READING, PaperScreens::live);
    routes.get("/paper/as-submitted", Permission.READING, PaperScreens::asSubmitted);
    routes.get("/paper/submission", Permission.READING, PaperScreens::submission);
    routes.get("/paper/supplement", Permission.WORKING, PaperScreens::supplement);
    routes.get("/paper/certificates", Permission.WORKING, CertificateList::send);
    routes.get("/paper/national", Permission.READING, NationalScreens::paper);
    routes.get("/paper/prefecture", Permission.ADMINISTERING, PaperScreens::prefecture);
    routes.get("/paper/diary", Permission.READING, PaperScreens::diary);
    routes.get("/paper/warnings", Permission.READING, PaperScreens::warnings);
  }

  /** The two buttons of a form at this address. */
  public static View buttons(String address) {
    return Box.line(
        Action.download(Text.of("reports.xlsx"), Url.of(address, "format", "xlsx")),
        Action.go(Text.of("reports.print"), address));
  }

  private static Reply live(ConsoleContext context) {
    Scope scope = context.townScope();
    ReportSnapshot snapshot =
        context
            .database()
            .read(
                transaction ->
                    ReportSnapshot.of(
                        transaction.totals().report(scope), transaction, transaction.now()));
    List<Paper> papers = DamagePapers.live(snapshot);
    if (scope.office() instanceof Bureau) {
      context
          .database()
          .read(transaction -> LiveReport.of(transaction, scope))
          .incomplete()
          .forEach(
              warning -> papers.get(0).line(Text.of("paper.note", warning), Paper.Style.PLAIN));
    }
    return send(context, scope.title(), papers);
  }

  private static Reply asSubmitted(ConsoleContext context) {
    Scope scope = context.townScope();
    return send(
        context,
        Text.of("text.aside", scope.title(), Text.of("paper.as-submitted")),
        context
            .database()
            .read(
                transaction -> {
                  Submissions submissions = Submissions.of(transaction, scope);
                  return DamagePapers.asSubmitted(
                      submissions,
                      ReportSnapshot.of(submissions.asSubmitted(), transaction, transaction.now()));
                }));
  }

  private static Reply prefecture(ConsoleContext context) {
    if (!context.account().reachesEverything()) {
      throw new Denied(404, "view.no-such-page");
    }
    Scope scope = context.scope();
    PrefectureReport report =
        context.database().read(transaction -> PrefectureReport.of(transaction, scope));
    return send(
        context, report.title(), List.of(DamagePapers.of(report, context.wholeDatabase().now())));
  }

  private static Reply submission(ConsoleContext context) {
    Submission submission = ReportScreens.submission(context);
    return send(context, ReportScreens.title(submission), papers(submission));
  }

  static List<Paper> papers(Submission submission) {
    ReportSeries series = submission.series();
    Text edition = Text.of("reports.number", submission.number());
    if (series == null) {
      throw new Refusal("change.later-type", submission.form());
    }
    return switch (series) {
      case SITUATION ->
          List.of(SituationForm.of(submission.situation(), edition, submission.record().at()));
      case DAMAGE -> DamagePapers.submitted(submission);
      case NATIONAL_1, NATIONAL_2 ->
          List.of(NationalForm.of(submission.national(), edition, submission.record().at()));
    };
  }

  private static Reply supplement(ConsoleContext context) {
    Scope scope = context.townScope();
    List<FieldRecord> casualties =
        context.read(records -> Happenings.in(scope, records, Query.of(RecordType.CASUALTY)));
    casualties.forEach(context.access()::sawPersonal);
    List<List<Text>> lines =
        casualties.stream()
            .map(
                record ->
                    PERSONAL.stream()
                        .map(
                            field ->
                                field.equals("at")
                                    ? Dates.official(record.at())
                                    : field.equals("count")
                                        ? Text.plain(record.number(field, BigDecimal.ONE))
                                        : field.equals("condition")
                                            ? new Casualty(record).shownCondition()
                                            : record.show(field))
                        .toList())
            .toList();
    List<Text> headings = PERSONAL.stream().map(field -> Text.of("field." + field)).toList();
    return send(
        context,
        Text.of("text.pair", scope.office().name(), Text.of("paper.supplement")),
        List.of(
            Paper.list(
                Text.of("paper.supplement"),
                aside(context, scope),
                List.of(11, 9, 5, 16, 6, 6, 24, 12, 20, 24, 26),
                headings,
                lines)));
  }

  private static Reply diary(ConsoleContext context) {
    Diary diary = context.read(records -> Diary.of(records, context.townScope()));
    List<List<Text>> lines = diary.lines().stream().map(Diary.Line::cells).toList();
    return send(
        context,
        diary.title(),
        List.of(
            Paper.list(
                Text.of("running.diary"),
                aside(context, diary.scope()),
                List.of(17, 6, 12, 50, 20, 26, 12),
                Diary.headings(),
                lines)));
  }

  private static Reply warnings(ConsoleContext context) {
    Scope scope = context.townScope();
    List<List<Text>> lines =
        WarningScreens.receipts(context, scope).stream().map(WarningScreens::cells).toList();
    return send(
        context,
        Text.of("warning.log"),
        List.of(
            Paper.list(
                Text.of("warning.log"),
                aside(context, scope),
                List.of(17, 17, 12, 28, 16, 12, 10, 30),
                WarningScreens.headings(),
                lines)));
  }

  static Text aside(ConsoleContext context, Scope scope) {
    List<Object> parts =
        new ArrayList<>(scope.drill() ? List.of(Text.of("display.drill")) : List.of());
    parts.addAll(
        List.of(scope.office().name(), scope.period(), Dates.asOf(context.wholeDatabase().now())));
    return Text.plain(parts);
  }

  static Reply send(ConsoleContext context, Text title, List<Paper> papers) {
    String name = title.in(context.language());
    if (context.request().text("format").equals("xlsx")) {
      return context
          .database()
          .export(name + ".xlsx", PaperWorkbook.TYPE, PaperWorkbook.of(papers, context.language()));
    }
    context.database().write(Audit.Action.EXPORTED, (transaction, recorder) -> name);
    return context.pages().printable(title, new PrintPage(title, papers));
  }
}
