package jp.genba.record;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import jp.genba.office.Office;
import org.jspecify.annotations.Nullable;

/**
 * A selection of records. Unless told otherwise it leaves out withdrawn ones.
 *
 * @param types empty for any
 * @param municipalities empty for any
 * @param drill whether to take drill records alone or real ones alone; null for both
 * @param newest if not 0, only so many, the latest first; otherwise all, in no set order
 */
public record Query(
    Set<String> types,
    Set<String> municipalities,
    @Nullable String subject,
    @Nullable Instant from,
    @Nullable Instant until,
    @Nullable Boolean drill,
    Only only,
    int newest) {

  /** Which records, by their state. */
  public enum Only {
    STANDING,
    STANDING_AND_WITHDRAWN,
    /** Those in dispute, merged into another, doubtful in time or from over a border. */
    FLAGGED
  }

  /** Oldest first, and the same on every replica. */
  public static final Comparator<FieldRecord> BY_TIME =
      Comparator.comparing(FieldRecord::at).thenComparing(FieldRecord::id);

  public static Query of(RecordType... types) {
    return new Query(
        Arrays.stream(types).map(RecordType::id).collect(toSet()),
        Set.of(),
        null,
        null,
        null,
        null,
        Only.STANDING,
        0);
  }

  public Query in(Office office) {
    return new Query(types, Set.copyOf(office.codes()), subject, from, until, drill, only, newest);
  }

  /** Like {@link #in}, but with the records that name no municipality, such as a bureau's own. */
  public Query inOrOf(Office office) {
    Set<String> codes = new HashSet<>(office.codes());
    codes.add("");
    return new Query(types, codes, subject, from, until, drill, only, newest);
  }

  /** Records whose {@code gauge}, {@code site} or {@code of} is this id. */
  public Query about(String field, String id) {
    return new Query(
        types, municipalities, FieldRecord.subject(field, id), from, until, drill, only, newest);
  }

  /** Both ends count; null leaves one open. */
  public Query between(@Nullable Instant first, @Nullable Instant last) {
    return new Query(types, municipalities, subject, first, last, drill, only, newest);
  }

  public Query drill(boolean drills) {
    return new Query(types, municipalities, subject, from, until, drills, only, newest);
  }

  public Query only(Only which) {
    return new Query(types, municipalities, subject, from, until, drill, which, newest);
  }

  public Query newest(int count) {
    return new Query(types, municipalities, subject, from, until, drill, only, count);
  }

  public static boolean isFlagged(FieldRecord record) {
    return !record.conflicts().isEmpty()
        || record.text("duplicateOf") != null
        || record.timeDoubtful()
        || record.awaitsAcceptance();
  }

  public boolean matches(FieldRecord record) {
    return (types.isEmpty() || types.contains(record.type()))
        && (municipalities.isEmpty() || municipalities.contains(record.municipality()))
        && (subject == null || subject.equals(record.subject()))
        && (from == null || !record.at().isBefore(from))
        && (until == null || !record.at().isAfter(until))
        && (drill == null || drill == record.drill())
        && switch (only) {
          case STANDING -> !record.withdrawn();
          case STANDING_AND_WITHDRAWN -> true;
          case FLAGGED -> isFlagged(record);
        };
  }
}
