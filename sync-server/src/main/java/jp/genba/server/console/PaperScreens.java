package jp.genba.server.console;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import jp.genba.damage.Scope;
import jp.genba.diary.Diary;
import jp.genba.diary.Happenings;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.paper.DamagePapers;
import jp.genba.server.paper.Dates;
import jp.genba.server.paper.Paper;
import jp.genba.server.paper.PrintPage;
import jp.genba.server.paper.SituationForm;
import jp.genba.server.paper.Spreadsheet;
import jp.genba.server.report.Statement;
import jp.genba.server.report.Submission;
import jp.genba.server.report.Submissions;
import jp.genba.text.Text;
import jp.genba.web.http.Need;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.office.WarningScreens;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.View;

/** Every form as a print page or a workbook. Each is an export, and goes into the audit log. */
final class PaperScreens {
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

  static void addTo(Routes<ConsoleVisit> routes) {
    routes.get("/paper/live", Need.READING, PaperScreens::live);
    routes.get("/paper/as-submitted", Need.READING, PaperScreens::asSubmitted);
    routes.get("/paper/submission", Need.READING, PaperScreens::submission);
    routes.get("/paper/supplement", Need.WORKING, PaperScreens::supplement);
    routes.get("/paper/diary", Need.READING, PaperScreens::diary);
    routes.get("/paper/warnings", Need.READING, PaperScreens::warnings);
  }

  /** The two buttons of a form at this address. */
  static View buttons(String address) {
    return Box.line(
        Action.download(Text.of("reports.xlsx"), Url.of(address, "format", "xlsx")),
        Action.go(Text.of("reports.print"), address));
  }

  private static Reply live(ConsoleVisit visit) {
    Scope scope = visit.townScope();
    Statement statement =
        visit.look(ledger -> Statement.of(ledger.tally().report(scope), ledger, ledger.now()));
    return send(visit, scope.title(), DamagePapers.live(statement));
  }

  private static Reply asSubmitted(ConsoleVisit visit) {
    Scope scope = visit.townScope();
    return send(
        visit,
        Text.of("text.aside", scope.title(), Text.of("paper.as-submitted")),
        visit.look(
            ledger -> {
              Submissions submissions = Submissions.of(ledger, scope);
              return DamagePapers.asSubmitted(
                  submissions, Statement.of(submissions.asSubmitted(), ledger, ledger.now()));
            }));
  }

  private static Reply submission(ConsoleVisit visit) {
    Submission submission = ReportScreens.submission(visit);
    return send(visit, ReportScreens.title(submission), papers(submission));
  }

  static List<Paper> papers(Submission submission) {
    return submission.isSituation()
        ? List.of(
            SituationForm.of(
                submission.situation(),
                Text.of("reports.number", submission.number()),
                submission.record().at()))
        : DamagePapers.submitted(submission);
  }

  private static Reply supplement(ConsoleVisit visit) {
    Scope scope = visit.townScope();
    List<FieldRecord> casualties =
        visit.read(records -> Happenings.in(scope, records, Query.of(RecordType.CASUALTY)));
    casualties.forEach(visit::sawPersonal);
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
                                        : record.show(field))
                        .toList())
            .toList();
    List<Text> headings = PERSONAL.stream().map(field -> Text.of("field." + field)).toList();
    return send(
        visit,
        Text.of("text.pair", scope.office().name(), Text.of("paper.supplement")),
        List.of(
            Paper.list(
                Text.of("paper.supplement"),
                aside(visit, scope),
                List.of(11, 9, 5, 16, 6, 6, 24, 12, 20, 24, 26),
                headings,
                lines)));
  }

  private static Reply diary(ConsoleVisit visit) {
    Diary diary = visit.read(records -> Diary.of(records, visit.townScope()));
    List<List<Text>> lines = diary.lines().stream().map(Diary.Line::cells).toList();
    return send(
        visit,
        diary.title(),
        List.of(
            Paper.list(
                Text.of("running.diary"),
                aside(visit, diary.scope()),
                List.of(17, 6, 12, 50, 20, 26, 12),
                Diary.headings(),
                lines)));
  }

  private static Reply warnings(ConsoleVisit visit) {
    Scope scope = visit.townScope();
    List<List<Text>> lines =
        WarningScreens.receipts(visit, scope).stream().map(WarningScreens::cells).toList();
    return send(
        visit,
        Text.of("warning.log"),
        List.of(
            Paper.list(
                Text.of("warning.log"),
                aside(visit, scope),
                List.of(17, 17, 12, 28, 16, 12, 10, 30),
                WarningScreens.headings(),
                lines)));
  }

  private static Text aside(ConsoleVisit visit, Scope scope) {
    List<Object> parts =
        new ArrayList<>(scope.drill() ? List.of(Text.of("display.drill")) : List.of());
    parts.addAll(
        List.of(scope.office().name(), scope.period(), Dates.asOf(visit.installation().now())));
    return Text.plain(parts);
  }

  private static Reply send(ConsoleVisit visit, Text title, List<Paper> papers) {
    String name = title.in(visit.language());
    if (visit.request().text("format").equals("xlsx")) {
      return visit.export(
          name + ".xlsx", Spreadsheet.TYPE, Spreadsheet.of(papers, visit.language()));
    }
    visit.audited(Audit.Action.EXPORTED, (ledger, recorder) -> name);
    return visit.printable(title, new PrintPage(title, papers));
  }
}
