package jp.genba.sync;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import jp.genba.change.Change;
import jp.genba.compatibility.Internal;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * Finds the true time of a record that a device timed with a wrong clock.
 *
 * @param offset the server's clock less the device's; null where the exchange cannot tell
 * @param earliest no right clock gave a time before this
 */
public record ClockCheck(Instant now, @Nullable Duration offset, Instant earliest) {
  /** Slow links and ordinary drift stay within this. */
  public static final Duration TOLERANCE = Duration.ofMinutes(2);

  /**
   * The longest that a record is assumed to wait before it reaches the server, by sync or by
   * courier.
   */
  public static final Duration LONGEST_OFFLINE = Duration.ofDays(3 * 365);

  private static final Duration SAME_DAY = Duration.ofDays(1);
  private static final Instant BEFORE_ANY_RECORD = Instant.parse("2020-01-01T00:00:00Z");

  /** For a live link, where the two clocks can be compared. */
  public static ClockCheck live(Instant now, Duration offset) {
    return new ClockCheck(now, offset, now.minus(LONGEST_OFFLINE));
  }

  /** For a courier file, which may have been days on the way. */
  public static ClockCheck carried(Instant now) {
    return new ClockCheck(now, null, now.minus(LONGEST_OFFLINE));
  }

  /** For changes that a server once had. They may be years old, and from any device's clock. */
  public static ClockCheck refill(Instant now) {
    return new ClockCheck(now, null, BEFORE_ANY_RECORD);
  }

  /** Whether the change sets a time that no right clock can have given. */
  @Internal
  public boolean isImpossible(Change change) {
    Instant at = JapanTime.tryParse(Json.string(change.set(), "at"));
    return at != null && !isPossible(at);
  }

  /** The time that the change should have set; null if it is right as it stands. */
  public @Nullable Instant corrected(Change change) {
    Instant at = JapanTime.tryParse(Json.string(change.set(), "at"));
    if (at == null || !followsClock(change, at)) {
      return null;
    }
    Instant shifted =
        at.minus(requireNonNullElse(change.clocked(), Duration.ZERO))
            .plus(requireNonNullElse(offset, Duration.ZERO));
    boolean guessed = Json.isTrue(change.set().get("timeDoubtful"));
    if (isPossible(at)) {
      // A guess counts on from the last time that the device knew, which may be months ago. Unless
      // the clocks can be compared, the latest possible time keeps a high river from expiring.
      if (guessed
          && (offset == null || !isPossible(shifted) || shifted.isBefore(at.minus(TOLERANCE)))) {
        return isSmall(Duration.between(at, now)) ? null : now;
      }
      if (offset == null) {
        return null;
      }
    }
    if (isPossible(shifted) && !(guessed && offset == null)) {
      return isSmall(Duration.between(at, shifted)) ? null : Collections.min(List.of(shifted, now));
    }
    // The clock has changed since. All that is known of an impossible time is that it is past.
    return isPossible(at) ? null : now;
  }

  /** A typed time is the user's own, unless it was plainly read off the wrong clock. */
  private boolean followsClock(Change change, Instant at) {
    Instant saved = change.time();
    return change.clocked() != null
        || (saved != null
            && !isPossible(at)
            && !isPossible(saved)
            && Duration.between(at, saved).abs().compareTo(SAME_DAY) <= 0);
  }

  private boolean isPossible(Instant time) {
    return !time.isAfter(now.plus(TOLERANCE)) && !time.isBefore(earliest);
  }

  public static boolean isSmall(Duration difference) {
    return difference.abs().compareTo(TOLERANCE) <= 0;
  }
}
