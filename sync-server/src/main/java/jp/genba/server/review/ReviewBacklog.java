package jp.genba.server.review;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jp.genba.damage.Entry;
import jp.genba.damage.Outage;
import jp.genba.damage.Scope;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.review.Areas;
import jp.genba.review.Likeness;
import jp.genba.server.store.ServerTransaction;
import jp.genba.store.Where;
import jp.genba.text.JapanTime;

/** What awaits review within one report's scope. Call {@link PairFinder#catchUp} first. */
public record ReviewBacklog(ServerTransaction transaction, Scope scope) {
  private static final Query SITUATION =
      Query.of(
          RecordType.HEADCOUNT,
          RecordType.CLOSURE,
          RecordType.ISOLATION,
          RecordType.HELP_REQUEST,
          RecordType.TURNOUT);

  private record Candidate(String one, String other, Likeness.Reason reason) {}

  public MadeApart madeApart() {
    return new MadeApart(transaction, scope.office(), scope.drill());
  }

  public List<FieldRecord> conflicts() {
    return flagged(record -> !record.conflicts().isEmpty());
  }

  public List<FieldRecord> doubtfulTimes() {
    return flagged(FieldRecord::timeDoubtful);
  }

  public List<FieldRecord> fromOverTheBorder() {
    return flagged(record -> record.awaitsAcceptance() && record.isObservation());
  }

  /** The records that were merged into another, whose merge can be undone. */
  public List<FieldRecord> merged() {
    return flaggedOrWithdrawn(
        record ->
            record.text("duplicateOf") != null
                && (record.is(RecordType.GAUGE) || !record.withdrawn()));
  }

  private List<FieldRecord> flagged(Predicate<FieldRecord> wanted) {
    return flaggedOrWithdrawn(record -> !record.withdrawn() && wanted.test(record));
  }

  private List<FieldRecord> flaggedOrWithdrawn(Predicate<FieldRecord> wanted) {
    Incidents incidents = Incidents.in(transaction);
    return transaction.find(scope.narrow(Query.of()).only(Query.Only.FLAGGED)).stream()
        .filter(record -> wanted.test(record) && scope.takes(record, incidents))
        .sorted(Query.BY_TIME)
        .toList();
  }

  /** The ids of the records whose incident staff should choose. */
  public List<String> betweenIncidents() {
    return transaction.totals().unsettled(scope.office(), scope.drill());
  }

  /**
   * The records of 別表1 that two incidents cover. They have no running totals to be noted in, and
   * are few.
   */
  public List<String> situationBetweenIncidents() {
    Incidents incidents = Incidents.in(transaction);
    List<Incident> reaching = incidents.reaching(scope.office(), scope.drill());
    if (reaching.size() < 2) {
      return List.of();
    }
    // Nothing is in two of them before the second began.
    Instant since = reaching.get(reaching.size() - 2).from();
    return transaction.find(scope.narrow(SITUATION).between(since, null)).stream()
        .filter(
            record -> incidents.place(record).unsettled() && incidents.covering(record).size() > 1)
        .sorted(Query.BY_TIME)
        .map(FieldRecord::id)
        .toList();
  }

  /**
   * The damage that is timed at the midnight before the incident began, and so is in no incident. A
   * ledger that gives only the day is read so.
   */
  public List<FieldRecord> beforeTheStart() {
    Incident incident = scope.incident();
    if (incident == null) {
      return List.of();
    }
    Instant midnight =
        incident.from().atOffset(JapanTime.ZONE).truncatedTo(ChronoUnit.DAYS).toInstant();
    if (midnight.equals(incident.from())) {
      return List.of();
    }
    Incidents incidents = Incidents.in(transaction);
    // Every poll of the overview asks, so a ledger that has been taken in is not read again.
    return transaction.totals().withFiguresInNoIncident(scope.office(), scope.drill()).stream()
        .filter(town -> incident.municipalities().contains(town.id()))
        .flatMap(
            town ->
                transaction
                    .find(scope.in(town).narrow(Entry.SOURCES).between(midnight, midnight))
                    .stream())
        .filter(record -> record.text("incident") == null && incidents.covering(record).isEmpty())
        .sorted(Query.BY_TIME)
        .toList();
  }

  /** Surveyed houses that someone has since found worse. */
  public List<FieldRecord> worseSinceTheSurvey() {
    Query ours = scope.narrow(Query.of());
    return new LaterEstimates(transaction).standing().stream().filter(ours::matches).toList();
  }

  /** How many pairs await a decision, disagreeing readings included. */
  public int openPairs() {
    return candidates().size();
  }

  /** How many pairs of people, buildings or other damage may be counted twice. */
  public int possibleDuplicates() {
    return (int)
        candidates().stream().filter(pair -> pair.reason() != Likeness.Reason.READING).count();
  }

  /**
   * The first of the open pairs, disagreeing readings included, each with the earlier record first.
   */
  public List<Pair> pairs(int most) {
    return candidates().stream()
        .limit(most)
        .flatMap(
            each -> {
              List<FieldRecord> both =
                  transaction.getAll(List.of(each.one(), each.other())).values().stream()
                      .sorted(Query.BY_TIME)
                      .toList();
              // One may have moved beyond the reader's reach since the pair was found.
              return both.size() < 2
                  ? Stream.empty()
                  : Stream.of(new Pair(both.get(0), both.get(1), each.reason()));
            })
        .toList();
  }

  private List<Candidate> candidates() {
    Where where =
        new Where()
            .in("municipality", scope.office().codes())
            .and("drill = ?", scope.drill())
            .and("NOT EXISTS (SELECT 1 FROM record WHERE record.id = pair.id AND withdrawn = 0)");
    Incidents incidents = Incidents.in(transaction);
    return transaction
        .sql()
        .list(
            "SELECT municipality, at, incident, other_municipality, other_at, other_incident,"
                + " one, other, reason FROM pair"
                + where
                + " ORDER BY id",
            row ->
                takes(row, 1, incidents) || takes(row, 4, incidents)
                    ? Optional.of(
                        new Candidate(
                            row.getString(7),
                            row.getString(8),
                            Likeness.Reason.valueOf(row.getString(9))))
                    : Optional.<Candidate>empty(),
            where.values())
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  /** Whether the record whose place, time and incident begin at this column is in the scope. */
  private boolean takes(ResultSet row, int column, Incidents incidents) throws SQLException {
    Incident incident = scope.incident();
    return incident == null
        || incidents
            .place(
                row.getString(column),
                scope.drill(),
                Instant.ofEpochMilli(row.getLong(column + 1)),
                row.getString(column + 2))
            .id()
            .equals(incident.id());
  }

  public List<AreaPair> similarAreas() {
    List<AreaPair> pairs = new ArrayList<>();
    new TreeMap<>(transaction.totals().entries(scope))
        .forEach(
            (code, entries) -> {
              List<String> names =
                  entries.stream()
                      .filter(entry -> Outage.isSlot(entry.slot()) && entry.hundredths() > 0)
                      .map(entry -> Outage.parse(entry.slot()).area())
                      .toList();
              for (List<String> pair : Areas.similar(names, code)) {
                pairs.add(
                    new AreaPair(
                        AreaPair.Kind.OUTAGE,
                        Hokkaido.municipality(code),
                        pair.get(0),
                        pair.get(1)));
              }
            });
    return pairs.stream().filter(pair -> pair.isOpen(transaction)).toList();
  }

  public List<AreaPair> similarShelters() {
    return SimilarShelters.in(scope, transaction, transaction.now());
  }
}
