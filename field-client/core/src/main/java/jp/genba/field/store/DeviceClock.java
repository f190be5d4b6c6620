package jp.genba.field.store;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import jp.genba.change.Moment;
import jp.genba.store.Settings;
import jp.genba.sync.ClockCheck;

/**
 * The machine's clock, corrected by what the server last said, and never running backwards: a clock
 * that falls back to 1970 would put every reading in the future, where the advice cannot see it.
 *
 * <p>When the machine's clock cannot be right, the device counts on from the last time that it
 * knew. That is a guess, since nothing says how long it was switched off. It stays one until the
 * server answers, the inspector gives the time, or a clock that was days out is put right.
 */
public record DeviceClock(Settings settings, Clock machine) {
  private static final Duration DRIFT = Duration.ofMinutes(15);
  private static final Duration PLAINLY_WRONG = Duration.ofDays(1);
  static final Instant BEFORE_ANY_DEVICE = Instant.parse("2020-01-01T00:00:00Z");
  private static final String KNOWN = "clock.known";
  private static final String OFFSET = "clock.offset";
  private static final String GUESSED = "clock.guessed";

  /** What the device takes the time to be, and whether that is a guess. */
  record Reading(Moment moment, boolean guessed) {}

  Reading read() {
    Instant raw = machine.instant();
    Instant known = settings.time(KNOWN).orElse(raw);
    Instant earliest = known.minus(ClockCheck.TOLERANCE);
    Duration offset = Duration.ofMillis(settings.number(OFFSET));
    Instant corrected = raw.plus(offset);
    boolean putRight =
        offset.abs().compareTo(PLAINLY_WRONG) > 0
            && !raw.isBefore(earliest)
            && (corrected.isBefore(earliest) || raw.isBefore(corrected));
    boolean mayBePutRight =
        !putRight && mayHaveBeenPutRight(offset, Duration.between(known, corrected));
    Instant shown = putRight || (mayBePutRight && raw.isBefore(corrected)) ? raw : corrected;
    boolean guessed =
        mayBePutRight
            || shown.isBefore(earliest)
            || shown.isBefore(BEFORE_ANY_DEVICE)
            || shown.isAfter(known.plus(ClockCheck.LONGEST_OFFLINE))
            || (!putRight && isNotedAsGuessed());
    Instant now = Collections.max(List.of(shown, known));
    return new Reading(new Moment(now, Duration.between(raw, now)), guessed);
  }

  /**
   * A clock that was hours out and has been put right looks just like one that has gone unread for
   * those hours. The earlier of the two times is then the guess.
   */
  private static boolean mayHaveBeenPutRight(Duration offset, Duration unread) {
    return offset.abs().compareTo(DRIFT) > 0
        && offset.abs().compareTo(PLAINLY_WRONG) <= 0
        && unread.plus(ClockCheck.TOLERANCE).compareTo(offset.abs()) >= 0;
  }

  /** Reads the clock, and stores the result as the latest time seen. */
  Moment readToSave() {
    Reading reading = read();
    note(reading.moment().now(), reading.moment().correction(), reading.guessed());
    return reading.moment();
  }

  /**
   * Whether the time should be stored now: the clock has just gone wrong, or the stored time is so
   * old that a reset might go unnoticed.
   */
  boolean isWorthNoting() {
    Reading reading = read();
    return reading.guessed() != isNotedAsGuessed()
        || settings
            .time(KNOWN)
            .map(known -> !ClockCheck.isSmall(Duration.between(known, reading.moment().now())))
            .orElse(true);
  }

  /** Takes someone's word for the present time: the server's, or the inspector's. */
  public void setBy(Instant time) {
    set(time, false);
  }

  /**
   * Takes the time of the newest courier's answer, which was true a while ago. So it overrules only
   * a clock that is behind it, or years ahead of it, and what it gives is a guess.
   */
  public void setByCourier(Instant serverTime) {
    Reading reading = read();
    Instant now = reading.moment().now();
    if (now.isBefore(serverTime) || now.isAfter(serverTime.plus(ClockCheck.LONGEST_OFFLINE))) {
      set(serverTime, reading.guessed() || !ClockCheck.isSmall(Duration.between(now, serverTime)));
    }
  }

  private void set(Instant time, boolean guessed) {
    Instant raw = machine.instant();
    Duration offset = Duration.between(raw, time);
    // A clock that is a little fast is harmless. One that is a little slow would hide a colleague's
    // newest reading.
    note(Collections.max(List.of(time, ClockCheck.isSmall(offset) ? raw : time)), offset, guessed);
  }

  private boolean isNotedAsGuessed() {
    return settings.number(GUESSED) != 0;
  }

  private void note(Instant known, Duration offset, boolean guessed) {
    settings.set(KNOWN, known);
    settings.set(OFFSET, ClockCheck.isSmall(offset) ? 0 : offset.toMillis());
    if (guessed != isNotedAsGuessed()) {
      settings.set(GUESSED, guessed ? 1 : 0);
    }
  }
}
