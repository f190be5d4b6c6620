package jp.genba.server.console;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jp.genba.damage.Entry;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.flood.SiteAdvice;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Bureau;
import jp.genba.office.Municipality;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.server.backup.AfterRestore;
import jp.genba.server.backup.BackupSchedule;
import jp.genba.server.feed.FeedState;
import jp.genba.server.report.LiveReport;
import jp.genba.server.report.Submissions;
import jp.genba.server.review.Backlog;
import jp.genba.server.store.ServerLedger;
import jp.genba.text.Text;
import jp.genba.web.http.Url;
import jp.genba.web.office.DutyScreens;
import jp.genba.web.river.Watched;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** What needs a person now, the most pressing first. */
record Attention(ConsoleVisit visit, ServerLedger ledger) {
  private static final int MOST_OF_A_KIND = 4;

  List<Rows.Row> all(List<Watched> places, LiveReport live, Submissions submissions) {
    List<Rows.Row> rows = new ArrayList<>();
    places.stream()
        .filter(place -> place.orders().awaitsDecision(place.advice(), ledger.now()))
        .map(this::undecided)
        .forEach(rows::add);
    rows.addAll(casualties(live.report(), submissions));
    // A second disaster must not push the first one's casualties out of sight.
    for (Incident other : Viewpoint.goingOn(visit.office(), visit.drill(), Incidents.in(ledger))) {
      Scope scope = Scope.of(visit.office(), other);
      if (visit.scope().incident() != null && !scope.equals(visit.scope())) {
        rows.addAll(casualties(ledger.tally().report(scope), Submissions.of(ledger, scope)));
      }
    }
    places.stream()
        .filter(place -> place.advice().pending() > 0)
        .map(place -> place.row(visit.office() instanceof Bureau))
        .forEach(rows::add);
    rows.addAll(
        DutyScreens.pressing(ledger, visit.office(), ledger.now(), visit.drill(), MOST_OF_A_KIND));
    reportsDue(live.report(), submissions).ifPresent(rows::add);
    int waiting = ReviewScreen.waiting(new Backlog(ledger, visit.scope()), live);
    if (waiting > 0) {
      rows.add(row(Text.of("overview.review", waiting), "/review", Tone.WARNING));
    }
    outsideTheIncident().ifPresent(rows::add);
    if (new AfterRestore(ledger).devicesNeedChecking()) {
      rows.add(0, row(Text.of("overview.restored"), "/orders", Tone.ERROR));
      if (visit.account().role() == Role.ADMINISTRATOR) {
        rows.add(0, row(Text.of("admin.recheck-devices"), "/admin/devices", Tone.ERROR));
      }
    }
    BackupSchedule.failure(ledger).ifPresent(failure -> rows.add(row(failure, "", Tone.WARNING)));
    FeedState.all(ledger)
        .forEach(
            feed ->
                feed.trouble(ledger.now())
                    .ifPresent(trouble -> rows.add(row(trouble, "", Tone.WARNING))));
    return rows;
  }

  private Rows.Row undecided(Watched place) {
    SiteAdvice site = place.advice();
    return new Rows.Row(
        Text.of("overview.no-order", place.town().name(), site.name()),
        visit.mayRecord() ? OrderForm.address(place.town(), site) : place.address(),
        place.tone(),
        site.gauges().stream().map(Watched::reading).toList(),
        Note.badge(place.tone(), site.headline()));
  }

  /** A casualty is new until a report of its municipality has it. */
  private List<Rows.Row> casualties(Report report, Submissions submissions) {
    List<Rows.Row> rows = new ArrayList<>();
    for (Municipality town : visit.office().municipalities()) {
      List<Text> unreported = unreported(town, report, submissions);
      if (!unreported.isEmpty()) {
        Scope scope = report.scope();
        Text where =
            scope.equals(visit.scope())
                ? town.name()
                : Text.of("text.aside", town.name(), scope.period());
        rows.add(
            row(
                Text.of("overview.new-casualties", where, unreported),
                Url.of(Viewpoint.address("/records", scope.in(town)), "type", "casualty"),
                Tone.ERROR));
      }
    }
    return rows;
  }

  private List<Text> unreported(Municipality town, Report report, Submissions submissions) {
    List<Text> increases =
        submissions.changes(town, report.sheet(town)).stream()
            .filter(
                change ->
                    change.line().key().startsWith("casualty.")
                        && !change.line().isTotal()
                        && change.now().compareTo(change.then()) > 0)
            .map(
                change ->
                    Text.of(
                        "text.pair",
                        change.line().label(),
                        Text.of(
                            "text.pair",
                            change.now().subtract(change.then()),
                            change.line().unit())))
            .toList();
    return increases.isEmpty()
        ? submissions.casualtiesSinceLatest(ledger, town).stream()
            .map(record -> record.show("condition"))
            .distinct()
            .toList()
        : increases;
  }

  private Optional<Rows.Row> reportsDue(Report report, Submissions submissions) {
    List<Text> towns =
        visit.office().municipalities().stream()
            .filter(town -> !submissions.changes(town, report.sheet(town)).isEmpty())
            .map(Municipality::name)
            .toList();
    return towns.isEmpty()
        ? Optional.empty()
        : Optional.of(row(Text.of("overview.reports-due", towns), "/reports", Tone.WARNING));
  }

  /**
   * Looking at one incident must not hide a casualty or a house that has just come in beside it.
   */
  private Optional<Rows.Row> outsideTheIncident() {
    Scope scope = visit.scope();
    Incidents incidents = Incidents.in(ledger);
    Instant since = ledger.now().minus(Duration.ofDays(3));
    // Houses come by the thousand, so only the latest are looked at. No casualty is passed over.
    boolean hidden =
        scope.incident() != null
            && Stream.of(Entry.SOURCES.newest(20), Query.of(RecordType.CASUALTY))
                .flatMap(query -> ledger.find(scope.narrow(query).between(since, null)).stream())
                .anyMatch(record -> !scope.takes(record, incidents));
    return hidden
        ? Optional.of(
            row(
                Text.of("overview.outside"),
                Url.of(
                    "/records",
                    "for",
                    Viewpoint.name(new Scope(scope.office(), scope.drill(), null))),
                Tone.WARNING))
        : Optional.empty();
  }

  private static Rows.Row row(Text title, String address, Tone tone) {
    return new Rows.Row(title, address, tone, List.of(), View.NONE);
  }
}
