package jp.genba.server.report;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import jp.genba.change.Recorder;
import jp.genba.damage.FormLine;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.damage.Sheet;
import jp.genba.damage.TableLine;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.FormRow;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.server.backup.AfterRestore;
import jp.genba.server.store.ReportSeries;
import jp.genba.server.store.ServerTransaction;
import jp.genba.text.Json;
import jp.genba.text.Refusal;

/**
 * What an office and its municipalities have submitted for an incident.
 *
 * @param all the oldest first
 */
public record Submissions(Scope scope, List<Submission> all) {
  /**
   * A figure that is no longer as it was submitted.
   *
   * @param bySurvey how much of the change came from house surveys
   */
  public record Difference(TableLine line, BigDecimal then, BigDecimal now, long bySurvey) {}

  /** Reports belong to an incident, so there are none for all records together. */
  public static Submissions of(Records records, Scope scope) {
    Incidents incidents = Incidents.in(records);
    Incident incident = scope.incident();
    List<FieldRecord> found =
        incident == null
            ? List.of()
            : Owners.within(
                scope.office(), records, Query.of(RecordType.SUBMISSION).drill(scope.drill()));
    return new Submissions(
        scope,
        found.stream()
            .filter(
                record ->
                    incidents
                        .find(record.text("incident", ""))
                        .filter(its -> its.id().equals(requireNonNull(incident).id()))
                        .isPresent())
            .map(Submission::new)
            .sorted(comparingInt(Submission::number))
            .toList());
  }

  /** An office's own reports of one series. */
  public List<Submission> of(Office office, ReportSeries series) {
    return all.stream()
        .filter(each -> each.series() == series && Owners.of(each.record()).equals(office.id()))
        .toList();
  }

  /** The office's latest damage report. */
  public Optional<Submission> latest(Office office) {
    return latest(office, ReportSeries.DAMAGE);
  }

  public Optional<Submission> latest(Office office, ReportSeries series) {
    return of(office, series).stream().reduce((earlier, later) -> later);
  }

  /** The office's latest report of each part of the national form. */
  public List<Submission> latestNational(Office office) {
    return Stream.of(ReportSeries.values())
        .filter(ReportSeries::isNational)
        .flatMap(part -> latest(office, part).stream())
        .toList();
  }

  public int nextNumber(Office office, ReportSeries series) {
    return of(office, series).stream().mapToInt(Submission::number).max().orElse(0) + 1;
  }

  /** How these figures differ from the office's latest report. 速報 has no amounts to differ from. */
  public List<Difference> changes(Office office, Sheet now) {
    return differences(office, now).toList();
  }

  /** Whether they differ at all, which every poll of the overview asks for each town. */
  public boolean hasChanged(Office office, Sheet now) {
    return differences(office, now).findAny().isPresent();
  }

  private Stream<Difference> differences(Office office, Sheet now) {
    Optional<ReportSnapshot> last = latest(office).map(Submission::snapshot);
    Sheet then = last.map(snapshot -> snapshot.report().total()).orElse(Sheet.EMPTY);
    boolean countsOnly = last.map(ReportSnapshot::counted).orElse(false);
    return then.equals(now)
        ? Stream.empty()
        : TableLine.all().stream()
            .filter(line -> !(countsOnly && line.measure().isMoney()))
            .map(
                line ->
                    new Difference(
                        line,
                        line.value(then),
                        line.value(now),
                        bySurvey(line, now) - bySurvey(line, then)))
            .filter(difference -> difference.then().compareTo(difference.now()) != 0);
  }

  private static long bySurvey(TableLine line, Sheet sheet) {
    FormLine printed = line.line();
    return printed == null || line.measure() != TableLine.Measure.COUNT
        ? 0
        : sheet.breakdown().movedOnto(printed.rows().stream().map(FormRow::key).toList());
  }

  /**
   * The casualties that reached the server, or whose condition changed, after the town's latest
   * report. The figures may not show them: one person found and another newly missing leave the
   * count as it was.
   */
  public List<FieldRecord> casualtiesSinceLatest(ServerTransaction transaction, Municipality town) {
    Optional<Submission> last = latest(town);
    if (last.isEmpty()) {
      return List.of();
    }
    Incidents incidents = Incidents.in(transaction);
    return transaction
        .setAfter(
            last.get().record(),
            Query.of(RecordType.CASUALTY).in(town).drill(scope.drill()),
            "condition")
        .stream()
        .filter(record -> record.text("duplicateOf") == null && scope.takes(record, incidents))
        .toList();
  }

  /** The bureau's table from each municipality's latest report. One that has none has no sheet. */
  public Report asSubmitted() {
    Map<String, Sheet> sheets = new TreeMap<>();
    scope
        .office()
        .municipalities()
        .forEach(
            town ->
                latest(town)
                    .ifPresent(last -> sheets.put(town.id(), last.snapshot().report().total())));
    return new Report(scope, sheets);
  }

  /**
   * Freezes a report of the scope's office. Call it in the transaction that these were read in.
   *
   * @param number the one that the submitter was shown or, after a restore, typed
   */
  public Submission submit(
      ServerTransaction transaction,
      Recorder recorder,
      String form,
      int number,
      JsonObject content) {
    Incident incident = scope.incident();
    if (incident == null) {
      throw new Refusal("report.needs-incident");
    }
    ReportSeries series = requireNonNull(ReportSeries.of(form));
    int next = nextNumber(scope.office(), series);
    if (number < next || (number > next && !needsConfirming(transaction, series))) {
      throw new Refusal("report.number-taken", number, next);
    }
    new AfterRestore(transaction).numberConfirmed(scope.office(), key(series));
    String town = scope.office() instanceof Municipality ? scope.office().id() : null;
    return new Submission(
        recorder.create(
            RecordType.SUBMISSION,
            Json.of(
                "form",
                form,
                "number",
                number,
                "content",
                content.toString(),
                "municipality",
                town,
                "incident",
                incident.id(),
                "drill",
                scope.drill())));
  }

  /** Whether a report may have gone out that a restore has since lost. */
  public boolean needsConfirming(ServerTransaction transaction, ReportSeries series) {
    return new AfterRestore(transaction).numberNeedsConfirming(scope.office(), key(series));
  }

  private String key(ReportSeries series) {
    return (scope.incident() == null ? "" : scope.incident().id())
        + "."
        + series.name().toLowerCase(Locale.ROOT);
  }
}
