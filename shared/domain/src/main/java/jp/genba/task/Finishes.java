package jp.genba.task;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import jp.genba.change.History;
import jp.genba.change.Ledger;
import jp.genba.office.Office;
import jp.genba.plan.Plan;
import jp.genba.record.FieldRecord;
import jp.genba.record.LastSeen;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.rule.Gauge;
import jp.genba.safety.Person;
import jp.genba.text.Spelling;

/** Finds what finishes a task: a report that it is done, or a record that was made at its place. */
record Finishes(Ledger ledger, Instant now) {
  /** The records that say something is wrong at a place. */
  static final Query DAMAGE =
      Query.of(
          RecordType.FINDING,
          RecordType.BUILDING,
          RecordType.CASUALTY,
          RecordType.DAMAGE,
          RecordType.CLOSURE,
          RecordType.ISOLATION,
          RecordType.ABNORMAL_SIGN);

  private static final List<String> TARGET =
      List.of("municipality", "site", "gauge", "gate", "place", "lat", "lon");
  private static final int MOST_AT_A_PLACE = 200;

  /** The task as the author of a report knew it; nothing if this replica lacks that edition. */
  Optional<FieldRecord> asAnswered(FieldRecord task, FieldRecord report) {
    String edition = report.text("edition", task.version());
    if (edition.equals(task.version())) {
      return Optional.of(task);
    }
    History history = ledger.history(task.id());
    return history.ids().containsAll(List.of(edition.split(" ")))
        ? Optional.ofNullable(history.asOf(edition).record())
        : Optional.empty();
  }

  /**
   * Work stays done when the task has gone to someone else, but not when it has moved elsewhere.
   */
  Stream<FieldRecord> reported(FieldRecord task, List<FieldRecord> reports) {
    return reports.stream()
        .filter(report -> "done".equals(report.text("state")))
        .filter(
            report ->
                asAnswered(task, report)
                    .filter(
                        then ->
                            TARGET.stream()
                                .allMatch(
                                    field ->
                                        Objects.equals(
                                            then.fields().get(field), task.fields().get(field))))
                    .isPresent());
  }

  /**
   * What these people have recorded there since the task was given. Nobody else's record counts, or
   * a reading from a file would finish a patrol.
   */
  Stream<FieldRecord> recorded(
      FieldRecord task, List<Gauge> gauges, Set<String> people, Plan plan) {
    Instant until =
        FieldTask.interval(task).isPresent()
            ? null
            : Collections.max(List.of(task.at(), requireNonNullElse(task.time("due"), task.at())))
                .plus(plan.timing().quake());
    UnaryOperator<Query> since = query -> query.drill(task.drill()).between(task.at(), until);
    Set<String> keys = people.stream().map(Spelling::key).collect(toSet());
    return candidates(task, gauges, plan.office(), since).stream()
        .filter(
            record ->
                LastSeen.isTimely(record, now)
                    && keys.contains(Spelling.key(Person.nameIn(record))));
  }

  private List<FieldRecord> candidates(
      FieldRecord task, List<Gauge> gauges, Office town, UnaryOperator<Query> since) {
    List<FieldRecord> found = new ArrayList<>();
    if ("gate".equals(task.text("kind"))) {
      String gate = Spelling.key(task.text("gate", ""));
      found.addAll(ledger.find(since.apply(Query.of(RecordType.GATE_STATE).in(town))));
      found.removeIf(
          record ->
              !gate.equals(Spelling.key(record.text("gate", "")))
                  || "open".equals(record.text("gateState")));
      return found;
    }
    gauges.forEach(
        gauge ->
            found.addAll(
                ledger.find(since.apply(Query.of(RecordType.GAUGE).about("gauge", gauge.id())))));
    if (task.text("gauge") != null) {
      return found;
    }
    String site = task.text("site");
    if (site != null) {
      found.addAll(
          ledger.find(
              since.apply(Query.of(RecordType.FINDING, RecordType.NO_DAMAGE).about("site", site))));
    }
    String place = task.text("place");
    if (place != null) {
      for (Query types : List.of(DAMAGE, Query.of(RecordType.NO_DAMAGE, RecordType.PLACARD))) {
        ledger.page(since.apply(types.in(town)), List.of(place), null, MOST_AT_A_PLACE).stream()
            // Damage at a spot within the place answers for it, and a clear spot does not.
            .filter(
                record ->
                    DAMAGE.matches(record)
                        ? record.text("place", "").contains(place)
                        : place.equals(record.text("place")))
            .forEach(found::add);
      }
    }
    return found;
  }
}
