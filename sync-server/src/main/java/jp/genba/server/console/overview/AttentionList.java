package jp.genba.server.console.overview;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jp.genba.damage.Breakdown;
import jp.genba.damage.Entry;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.damage.TableLine;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.Casualty;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.safety.GateStatus;
import jp.genba.server.access.Role;
import jp.genba.server.backup.AfterRestore;
import jp.genba.server.backup.BackupSchedule;
import jp.genba.server.console.frame.ChosenScope;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.console.review.ReviewScreen;
import jp.genba.server.feed.FeedState;
import jp.genba.server.report.LiveReport;
import jp.genba.server.report.Submissions;
import jp.genba.server.review.ReviewBacklog;
import jp.genba.server.store.ServerTransaction;
import jp.genba.task.FieldTask;
import jp.genba.task.ResidentCall;
import jp.genba.task.Tasks;
import jp.genba.text.Text;
import jp.genba.web.http.Url;
import jp.genba.web.office.DutyScreens;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** What needs a person now beside the advice, the most pressing first. */
record AttentionList(ConsoleContext context, ServerTransaction transaction) {
  private static final int MOST_OF_A_KIND = 4;

  List<Rows.Row> all(LiveReport live, Submissions submissions) {
    List<Rows.Row> rows = new ArrayList<>();

    rows.addAll(casualties(live.report(), submissions));
    List<Rows.Row> dueElsewhere = new ArrayList<>();
    // A second disaster must not push the first one's casualties out of sight.
    for (Incident other :
        ChosenScope.goingOn(context.office(), context.drill(), Incidents.in(transaction))) {
      Scope scope = Scope.of(context.office(), other);
      if (context.scope().incident() != null && !scope.equals(context.scope())) {
        Report report = transaction.totals().report(scope);
        Submissions submitted = Submissions.of(transaction, scope);
        rows.addAll(casualties(report, submitted));
        reportsDue(report, submitted).ifPresent(dueElsewhere::add);
      }
    }

    rows.addAll(inTheField());
    rows.addAll(
        DutyScreens.pressing(
            transaction, context.office(), transaction.now(), context.drill(), MOST_OF_A_KIND));
    reportsDue(live.report(), submissions).ifPresent(rows::add);
    rows.addAll(dueElsewhere);
    int waiting = ReviewScreen.waiting(new ReviewBacklog(transaction, context.scope()), live);
    if (waiting > 0) {
      rows.add(row(Text.of("overview.review", waiting), "/review", Tone.WARNING));
    }
    outsideTheIncident().ifPresent(rows::add);
    if (new AfterRestore(transaction).devicesNeedChecking()) {
      rows.add(0, row(Text.of("overview.restored"), "/orders", Tone.ERROR));
      if (context.account().role() == Role.ADMINISTRATOR) {
        rows.add(0, row(Text.of("admin.recheck-devices"), "/admin/devices", Tone.ERROR));
      }
    }
    BackupSchedule.failure(transaction)
        .ifPresent(failure -> rows.add(row(failure, "", Tone.WARNING)));
    FeedState.all(transaction)
        .forEach(
            feed ->
                feed.trouble(transaction.now())
                    .ifPresent(trouble -> rows.add(row(trouble, "", Tone.WARNING))));
    return rows;
  }

  /**
   * Gates that will not close, calls that nobody has checked, and tasks that nobody has in hand.
   */
  private List<Rows.Row> inTheField() {
    Office office = context.office();
    Instant now = transaction.now();
    List<Rows.Row> rows = new ArrayList<>();
    List<String> stuck =
        GateStatus.in(office, transaction, now, context.drill()).stream()
            .filter(gate -> gate.state().equals("stuck"))
            .map(GateStatus::name)
            .toList();
    if (!stuck.isEmpty()) {
      rows.add(row(Text.of("overview.stuck-gates", stuck), "/gates", Tone.ERROR));
    }
    List<ResidentCall> calls =
        ResidentCall.in(office, transaction, context.drill()).stream()
            .filter(ResidentCall::isUnconfirmed)
            .toList();
    if (!calls.isEmpty()) {
      rows.add(
          row(
              Text.of("overview.calls", calls.size(), calls.get(0).record().show("reported")),
              "/calls",
              Tone.ERROR));
    }
    long tasks =
        new Tasks(office, transaction, now, context.drill())
            .all().stream()
                .filter(
                    task ->
                        task.state() == FieldTask.State.OPEN
                            || task.state() == FieldTask.State.DECLINED
                            || task.isLate(now))
                .count();
    if (tasks > 0) {
      rows.add(row(Text.of("overview.tasks", tasks), "/tasks", Tone.WARNING));
    }
    return rows;
  }

  /** A casualty is new until a report of its municipality has it. */
  private List<Rows.Row> casualties(Report report, Submissions submissions) {
    List<Rows.Row> rows = new ArrayList<>();
    for (Municipality town : context.office().municipalities()) {
      List<Text> unreported = unreported(town, report, submissions);
      if (!unreported.isEmpty()) {
        Scope scope = report.scope();
        Text where =
            scope.equals(context.scope())
                ? town.name()
                : Text.of("text.aside", town.name(), scope.period());
        rows.add(
            row(
                Text.of("overview.new-casualties", where, unreported),
                Url.of(ChosenScope.address("/records", scope.in(town)), "type", "casualty"),
                Tone.ERROR));
      }
    }
    return rows;
  }

  /** A row that has not grown is named too if someone is new on it. */
  private List<Text> unreported(Municipality town, Report report, Submissions submissions) {
    Map<String, Text> byRow = new LinkedHashMap<>();
    for (Submissions.Difference change : submissions.changes(town, report.sheet(town))) {
      TableLine line = change.line();
      BigDecimal increase = change.now().subtract(change.then());
      if (line.key().startsWith("casualty.") && !line.isTotal() && increase.signum() > 0) {
        byRow.put(
            line.key(),
            Text.of("text.pair", line.label(), Text.of("text.pair", increase, line.unit())));
      }
    }
    for (FieldRecord record : submissions.casualtiesSinceLatest(transaction, town)) {
      Casualty casualty = new Casualty(record);
      byRow.putIfAbsent(
          casualty.isOfUnknownDegree() ? Breakdown.UNKNOWN_DEGREE : "casualty." + casualty.degree(),
          casualty.shownCondition());
    }
    return List.copyOf(byRow.values());
  }

  private Optional<Rows.Row> reportsDue(Report report, Submissions submissions) {
    List<Text> towns =
        context.office().municipalities().stream()
            .filter(town -> submissions.hasChanged(town, report.sheet(town)))
            .map(Municipality::name)
            .toList();
    Scope scope = report.scope();
    Text due = Text.of("overview.reports-due", towns);
    return Optional.of(
            scope.equals(context.scope())
                ? row(due, "/reports", Tone.WARNING)
                : row(
                    Text.of("text.aside", due, scope.period()),
                    ChosenScope.address("/reports", scope),
                    Tone.WARNING))
        .filter(any -> !towns.isEmpty());
  }

  /**
   * Looking at one incident must not hide a casualty or a house that has just come in beside it.
   */
  private Optional<Rows.Row> outsideTheIncident() {
    Scope scope = context.scope();
    Incidents incidents = Incidents.in(transaction);
    Instant since = transaction.now().minus(Duration.ofDays(3));
    // Houses come by the thousand, so only the latest are looked at. No casualty is passed over.
    boolean hidden =
        scope.incident() != null
            && Stream.of(Entry.SOURCES.newest(20), Query.of(RecordType.CASUALTY))
                .flatMap(
                    query -> transaction.find(scope.narrow(query).between(since, null)).stream())
                .anyMatch(record -> !scope.takes(record, incidents));
    return hidden
        ? Optional.of(
            row(
                Text.of("overview.outside"),
                Url.of(
                    "/records",
                    "for",
                    ChosenScope.name(new Scope(scope.office(), scope.drill(), null))),
                Tone.WARNING))
        : Optional.empty();
  }

  private static Rows.Row row(Text title, String address, Tone tone) {
    return new Rows.Row(title, address, tone, List.of(), View.NONE);
  }
}
