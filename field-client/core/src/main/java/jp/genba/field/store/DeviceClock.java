package jp.genba.field.store;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import jp.genba.change.Moment;
import jp.genba.store.Settings;
import jp.genba.sync.ClockCheck;

/**
 * The machine's clock, corrected by what the server last said, and never running backwards: a clock
 * that falls back to 1970 would put every reading in the future, where the advice cannot see it.
 */
public record DeviceClock(Settings settings, Clock machine) {
  private static final Duration PLAINLY_WRONG = Duration.ofDays(1);

  Moment read() {
    Instant raw = machine.instant();
    Instant known = settings.time("clock.known").orElse(raw);
    Duration offset = Duration.ofMillis(settings.number("clock.offset"));
    List<Instant> candidates = new ArrayList<>(List.of(raw.plus(offset)));
    if (offset.abs().compareTo(PLAINLY_WRONG) > 0) {
      // Such a clock is often put right before the next sync.
      candidates.add(raw);
    }
    Instant now =
        candidates.stream()
            .filter(time -> !time.isBefore(known.minus(ClockCheck.TOLERANCE)))
            .min(Comparator.naturalOrder())
            .orElse(known);
    now = Collections.max(List.of(now, known));
    return new Moment(now, Duration.between(raw, now));
  }

  /** Reads the clock, and notes that time has come this far. */
  Moment readToSave() {
    Moment moment = read();
    note(moment.now(), moment.correction());
    return moment;
  }

  /** Takes the server's word for the time, as of an answer that has just arrived. */
  public void setBy(Instant serverTime) {
    Instant raw = machine.instant();
    Duration offset = Duration.between(raw, serverTime);
    // A little fast is harmless. A little slow would hide a colleague's newest reading.
    note(
        Collections.max(List.of(serverTime, ClockCheck.isSmall(offset) ? raw : serverTime)),
        offset);
  }

  /**
   * Takes the time of the newest courier's answer, which was true a while ago. So it overrules only
   * a clock that is behind it, or years ahead of it.
   */
  public void setByCourier(Instant serverTime) {
    Instant now = read().now();
    if (now.isBefore(serverTime) || now.isAfter(serverTime.plus(ClockCheck.LONGEST_OFFLINE))) {
      setBy(serverTime);
    }
  }

  private void note(Instant known, Duration offset) {
    settings.set("clock.known", known);
    settings.set("clock.offset", ClockCheck.isSmall(offset) ? 0 : offset.toMillis());
  }
}
