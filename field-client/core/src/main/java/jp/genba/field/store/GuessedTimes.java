package jp.genba.field.store;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import jp.genba.change.Author;
import jp.genba.change.Change;
import jp.genba.change.Recorder;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.sync.ClockCheck;
import jp.genba.text.Json;
import org.jspecify.annotations.Nullable;

/** Gives their true times to the records that a device timed while it was guessing. */
final class GuessedTimes {
  private GuessedTimes() {}

  /**
   * Moves each record as far as the clock has just been moved. One that was timed by an earlier
   * guess is known only to be past, so it is timed now and stays doubtful.
   *
   * @param guess how far the guess stood from the machine's clock
   * @return how many records were moved
   */
  static int correct(DeviceTransaction transaction, Recorder recorder, Duration guess) {
    Duration shift = transaction.clock().read().moment().correction().minus(guess);
    int moved = 0;
    for (FieldRecord record : transaction.find(Query.of().only(Query.Only.FLAGGED))) {
      Duration clocked = record.timeDoubtful() ? guessBehind(record, transaction) : null;
      if (clocked != null && Author.mayEdit(transaction.office(), record)) {
        boolean sure = ClockCheck.isSmall(clocked.minus(guess));
        Instant at =
            sure
                ? Collections.min(List.of(record.at().plus(shift), recorder.now()))
                : recorder.now();
        recorder.edit(
            record.id(),
            Json.of("at", at.truncatedTo(ChronoUnit.SECONDS), "timeDoubtful", sure ? null : true));
        moved++;
      }
    }
    return moved;
  }

  /** The correction that this device's clock had, if the record still has the time that it gave. */
  private static @Nullable Duration guessBehind(FieldRecord record, DeviceTransaction transaction) {
    List<Change> timed =
        transaction.history(record.id()).changes().stream()
            .filter(change -> change.set().has("at"))
            .collect(toList());
    return timed.size() == 1 && transaction.outbox().isUnsent(record.id())
        ? timed.get(0).clocked()
        : null;
  }
}
