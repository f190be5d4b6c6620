package jp.genba.record;

import static java.util.Comparator.comparing;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import jp.genba.compatibility.Internal;

/** Picks what stands of something that people look at again and again, such as a gate. */
@Internal
public final class LastSeen {
  /** Two right clocks may differ by this much. */
  private static final Duration DRIFT = Duration.ofMinutes(2);

  private LastSeen() {}

  /** Whether the record's time can be relied on: it is not doubtful, and does not lie ahead. */
  public static boolean isTimely(FieldRecord record, Instant now) {
    return !record.timeDoubtful() && !record.at().isAfter(now.plus(DRIFT));
  }

  /** Whether the record is surely no older than this. */
  public static boolean isWithin(Duration age, FieldRecord record, Records records, Instant now) {
    return !records.isTimeGuessed()
        && isTimely(record, now)
        && !record.at().isBefore(now.minus(age));
  }

  /** The latest record. One whose time is unsure stands only if it is graver by this field. */
  public static Optional<FieldRecord> among(List<FieldRecord> seen, String field, Instant now) {
    Comparator<FieldRecord> gravity = Latest.gravity(field);
    Optional<FieldRecord> sure =
        seen.stream()
            .filter(record -> isTimely(record, now))
            .max(comparing(FieldRecord::at).thenComparing(gravity).thenComparing(FieldRecord::id));
    return seen.stream()
        .filter(record -> !isTimely(record, now))
        .filter(
            record ->
                !sure.isPresent()
                    || (!record.at().isBefore(sure.get().at())
                        && gravity.compare(record, sure.get()) > 0))
        .max(gravity.thenComparing(Query.BY_TIME))
        .map(Optional::of)
        .orElse(sure);
  }
}
