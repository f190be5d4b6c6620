package jp.genba.field.store;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import jp.genba.change.Author;
import jp.genba.change.Change;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.sync.ClockCheck;
import jp.genba.text.Json;
import org.jspecify.annotations.Nullable;

/** Gives their true times to the unsent records that a device timed by a wrong clock. */
final class GuessedTimes {
  /** The records that the last correction moved, in case the time that was given was wrong too. */
  private static final String MOVED = "clock.moved";

  private static final Duration LOOKED_BACK = Duration.ofDays(2);

  private final DeviceTransaction transaction;
  private final Recorder recorder;
  private final Moment before;
  private final Duration shift;
  private final Set<String> movedBefore;

  /** Takes what the clock said just before it was set. */
  GuessedTimes(DeviceTransaction transaction, Recorder recorder, Moment before) {
    this.transaction = transaction;
    this.recorder = recorder;
    this.before = before;
    this.shift = Duration.between(before.now(), recorder.now());
    this.movedBefore = new HashSet<>(List.of(transaction.settings().text(MOVED).split(" ")));
  }

  /**
   * Moves each record as far as the clock has just been moved. One that was timed before the clock
   * last changed is known only to be past, so it is timed now and marked as doubtful.
   *
   * @return how many records were moved
   */
  int correct() {
    Set<FieldRecord> candidates = new TreeSet<>(Query.BY_TIME);
    candidates.addAll(transaction.find(Query.of().only(Query.Only.FLAGGED)));
    candidates.addAll(
        transaction.find(
            Query.of()
                .between(
                    Collections.min(List.of(before.now(), recorder.now())).minus(LOOKED_BACK),
                    null)));
    List<String> moved = new ArrayList<>();
    for (FieldRecord record : candidates) {
      Duration clocked = clockBehind(record);
      if (clocked == null) {
        continue;
      }
      boolean sameClock = ClockCheck.isSmall(clocked.minus(before.correction()));
      boolean ahead = record.at().isAfter(recorder.now().plus(ClockCheck.TOLERANCE));
      if (record.timeDoubtful() || ahead || (sameClock && !ClockCheck.isSmall(clocked))) {
        Instant at =
            sameClock
                ? Collections.min(List.of(record.at().plus(shift), recorder.now()))
                : recorder.now();
        recorder.edit(
            record.id(),
            Json.of(
                "at", at.truncatedTo(ChronoUnit.SECONDS), "timeDoubtful", sameClock ? null : true));
        moved.add(record.id());
      }
    }
    List<String> noted = new ArrayList<>(moved);
    noted.replaceAll(id -> id + "@" + minutes(transaction.clock().read().moment().correction()));
    transaction.settings().set(MOVED, String.join(" ", noted));
    return moved.size();
  }

  /** The correction that the clock had, if the record is unsent and has the time that it gave. */
  private @Nullable Duration clockBehind(FieldRecord record) {
    if (!transaction.outbox().isUnsent(record.id())
        || !Author.mayEdit(transaction.office(), record)) {
      return null;
    }
    if (movedBefore.contains(record.id() + "@" + minutes(before.correction()))) {
      return before.correction();
    }
    List<Change> timed =
        transaction.history(record.id()).changes().stream()
            .filter(change -> change.set().has("at"))
            .collect(toList());
    return timed.size() == 1 ? timed.get(0).clocked() : null;
  }

  private static long minutes(Duration correction) {
    return Math.round(correction.toMillis() / 60_000.0);
  }
}
