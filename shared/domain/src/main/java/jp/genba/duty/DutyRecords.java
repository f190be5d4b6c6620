package jp.genba.duty;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import jp.genba.damage.Entry;
import jp.genba.plan.Duty;
import jp.genba.plan.Handbook;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.rule.Clause;
import jp.genba.rule.Condition;
import jp.genba.rule.Facts;
import jp.genba.rule.Recorded;
import org.jspecify.annotations.Nullable;

/** Finds the records that bear on an office's duties: their grounds, and what ticks them off. */
final class DutyRecords {
  /** An occasion leaves the list this long after it arose or fell due. */
  static final Duration KEPT = Duration.ofDays(60);

  /** With a shorter gap between occasions, reading every ground is as cheap as skipping. */
  private static final Duration WORTH_SKIPPING = Duration.ofHours(1);

  private final Handbook handbook;
  private final Records records;
  private final Instant now;
  private final boolean drill;
  private final Map<RecordType, List<FieldRecord>> fetched = new EnumMap<>(RecordType.class);

  DutyRecords(Handbook handbook, Records records, Instant now, boolean drill) {
    this.handbook = handbook;
    this.records = records;
    this.now = now;
    this.drill = drill;
  }

  /** The records that reach any of its criteria, oldest first. */
  List<FieldRecord> grounds(Duty duty) {
    Set<FieldRecord> grounds = new TreeSet<>(Query.BY_TIME);
    for (Clause clause : duty.clauses()) {
      candidates(duty, clause).filter(clause::isReachedBy).forEach(grounds::add);
    }
    return new ArrayList<>(grounds);
  }

  private Stream<FieldRecord> candidates(Duty duty, Clause clause) {
    if (clause.condition() instanceof Recorded recorded
        && Entry.SOURCES.types().contains(recorded.type().id())
        && duty.again().compareTo(WORTH_SKIPPING) >= 0) {
      return landmarks(duty, recorded);
    }
    return clause
        .condition()
        .leaves()
        .map(Condition::reads)
        .filter(Optional::isPresent)
        .map(Optional::get)
        .distinct()
        .flatMap(type -> fetch(type).stream());
  }

  /** The records that the occasions turn on, and those that a tick names. */
  private Stream<FieldRecord> landmarks(Duty duty, Recorded recorded) {
    Query query = recent(recorded.type()).in(handbook.office());
    List<Instant> ticks =
        Stream.concat(ticks(duty), deeds(duty)).map(FieldRecord::at).collect(toList());
    return Stream.concat(
        new OccasionBounds(records, query, recorded::isReachedBy)
            .between(earliest(), now, duty.again(), ticks).stream(),
        ticks(duty)
            .map(tick -> records.get(tick.text("occasion", "")))
            .filter(named -> named != null && query.matches(named)));
  }

  /** What ticked off the occasion with these grounds, if anything has. */
  @Nullable FieldRecord done(Duty duty, List<FieldRecord> grounds) {
    return done(duty, grounds.stream().map(FieldRecord::id).collect(toSet()), grounds.get(0).at());
  }

  @Nullable FieldRecord done(Duty duty, Set<String> occasions, Instant arose) {
    Stream<FieldRecord> ticks =
        ticks(duty)
            .filter(
                tick ->
                    tick.text("occasion") == null
                        ? !tick.at().isBefore(arose)
                        : occasions.contains(tick.text("occasion")));
    return Stream.concat(ticks, deeds(duty).filter(deed -> !deed.at().isBefore(arose)))
        .min(Query.BY_TIME)
        .orElse(null);
  }

  private Stream<FieldRecord> ticks(Duty duty) {
    return fetch(RecordType.DUTY_DONE).stream()
        .filter(tick -> duty.isCalled(tick.text("duty", "")));
  }

  private Stream<FieldRecord> deeds(Duty duty) {
    return duty.doneWhen() instanceof Recorded deed
        ? fetch(deed.type()).stream().filter(deed::isReachedBy)
        : Stream.empty();
  }

  private List<FieldRecord> fetch(RecordType type) {
    return fetched.computeIfAbsent(
        type, key -> Owners.concerning(handbook.office(), type, records, recent(type)));
  }

  private Query recent(RecordType type) {
    return Query.of(type).drill(drill).between(earliest(), now);
  }

  /** Twice as far back as the list goes, so that no listed occasion loses its first ground. */
  private Instant earliest() {
    return now.minus(KEPT.multipliedBy(2));
  }

  Facts factsAt(Instant moment) {
    return new Facts(records, moment, drill, handbook.plan().timing());
  }
}
