package jp.genba.server.console.overview;

import static java.util.Comparator.comparing;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import jp.genba.damage.Entry;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.damage.Sheet;
import jp.genba.damage.TableLine;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Bureau;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.relief.ReliefMeter;
import jp.genba.server.access.Devices;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.console.frame.ChosenScope;
import jp.genba.server.console.report.ReportScreens;
import jp.genba.server.report.LiveReport;
import jp.genba.server.report.Submissions;
import jp.genba.server.store.ServerTransaction;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import jp.genba.web.report.ReportGrid;
import jp.genba.web.view.Action;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Meter;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;
import org.jspecify.annotations.Nullable;

/** The main figures by municipality. A town that has not been heard from never looks undamaged. */
record TownTable(ServerTransaction transaction, Report report, Submissions submissions) {
  private static final Duration SILENT = Duration.ofMinutes(90);
  private static final int LOOKED_AT = 5;
  private static final List<TableLine> COLUMNS =
      Stream.concat(LiveReport.MAIN_ROWS.stream(), Stream.of("totalAmount"))
          .map(TableLine::of)
          .toList();

  View view() {
    List<Text> headings =
        new ArrayList<>(List.of(Text.of("field.municipality"), Text.of("overview.last-heard")));
    COLUMNS.forEach(
        line ->
            headings.add(
                line.measure().isMoney()
                    ? Text.of("text.aside", line.label(), line.unit())
                    : line.label()));
    headings.add(Text.of("overview.relief"));
    headings.add(Text.of("console.tab.reports"));
    Grid grid = new Grid(headings).numeric(2, COLUMNS.size() + 1);
    Map<Office, Instant> heard = new HashMap<>();
    for (EnrolledDevice device : new Devices(transaction).of(report.scope().office())) {
      Optional.ofNullable(device.heardAt())
          .ifPresent(
              time ->
                  heard.merge(
                      device.office(), time, BinaryOperator.maxBy(Comparator.naturalOrder())));
    }
    Scope scope = report.scope();
    Map<Office, EnrolledDevice> servers = new Devices(transaction).servers();
    // The few towns with figures must not be lost among the many without.
    scope.office().municipalities().stream()
        .sorted(comparing(town -> report.sheet(town).isBlank()))
        .forEach(
            town ->
                grid.row(
                    row(
                        town,
                        heard.get(town),
                        servers.getOrDefault(town, servers.get(town.bureau()))),
                    false));
    if (scope.office() instanceof Bureau) {
      List<Object> cells = new ArrayList<>(List.of(Text.of("damage.sum"), ""));
      COLUMNS.forEach(line -> cells.add(ReportGrid.figure(line, report.total(), scope, true)));
      cells.add("");
      grid.row(cells, true);
    }
    return View.of(grid, View.each(report.total().caveats(), Note::quiet));
  }

  private List<Object> row(
      Municipality town, @Nullable Instant heard, @Nullable EnrolledDevice server) {
    // Where a town has its own server, its staff work there, and a device that is heard says
    // little.
    boolean cutOff = server != null && EnrolledDevice.isSilent(server.heardAt(), transaction.now());
    Sheet sheet = report.sheet(town);
    Scope scope = report.scope().in(town);
    List<Object> cells =
        new ArrayList<>(
            List.of(
                Action.link(town.name(), ChosenScope.address("/reports", scope)),
                server == null
                    ? heard(heard, transaction.now())
                    : Note.badge(
                        cutOff ? Tone.UNKNOWN : Tone.PLAIN,
                        OtherServers.news(server, transaction.now()))));
    if (sheet.isBlank()) {
      cells.add(
          cutOff
              ? Note.badge(Tone.UNKNOWN, Text.of("upstream.unknown"))
              : // A bureau's server that is in touch may itself have heard nothing from the town.
              withoutFigures(
                  town,
                  sheet,
                  server != null && server.office().equals(town) ? server.heardAt() : heard));
      return cells;
    }
    COLUMNS.forEach(line -> cells.add(ReportGrid.figure(line, sheet, scope, true)));
    ReliefMeter meter = ReliefMeter.of(town, sheet);
    cells.add(
        new Meter(meter.percent(), 100, Text.plain(meter.lost() + " / " + meter.band().alone())));
    cells.add(
        View.of(
            Note.badge(Tone.UNKNOWN, Text.of("upstream.unknown")).onlyIf(cutOff),
            ReportScreens.standing(submissions, town, sheet)));
    return cells;
  }

  /** Green is only for a town that has itself reported no damage, and has recorded none since. */
  private View withoutFigures(Municipality town, Sheet sheet, @Nullable Instant heard) {
    if (sheet.unclassified() > 0) {
      return Note.badge(Tone.WARNING, Text.of("overview.unclassified", sheet.unclassified()));
    }
    if (hasDamageElsewhere(town)) {
      return Note.badge(Tone.WARNING, Text.of("overview.in-another-incident"));
    }
    if (submissions.hasChanged(town, sheet)) {
      return ReportScreens.standing(submissions, town, sheet);
    }
    boolean inTouch =
        heard != null && Duration.between(heard, transaction.now()).compareTo(SILENT) <= 0;
    return submissions
        .latest(town)
        .map(
            last ->
                Note.badge(
                    Tone.GOOD, Text.of("overview.reported-none", last.label(), last.record().at())))
        .orElse(
            inTouch
                ? Note.inline(
                    Text.of(
                        report.scope().incident() == null
                            ? "overview.nothing-recorded"
                            : "overview.nothing-of-this-incident"))
                : Note.badge(Tone.UNKNOWN, Text.of("overview.no-news")));
  }

  /** Whether damage of this incident's time is counted under another incident, or under none. */
  private boolean hasDamageElsewhere(Municipality town) {
    Scope scope = report.scope().in(town);
    Incident shown = scope.incident();
    if (shown == null) {
      return false;
    }
    List<FieldRecord> latest =
        transaction.find(
            scope.narrow(Entry.SOURCES).between(shown.from(), shown.until()).newest(LOOKED_AT));
    if (latest.isEmpty()) {
      return false;
    }
    Incidents incidents = Incidents.in(transaction);
    return latest.stream().anyMatch(record -> !scope.takes(record, incidents));
  }

  static View heard(@Nullable Instant time, Instant now) {
    if (time == null) {
      return Note.badge(Tone.UNKNOWN, Text.of("overview.never-heard"));
    }
    Duration age = Duration.between(time, now);
    return age.compareTo(SILENT) > 0
        ? Note.badge(Tone.WARNING, JapanTime.ago(age))
        : Note.inline(JapanTime.ago(age));
  }
}
