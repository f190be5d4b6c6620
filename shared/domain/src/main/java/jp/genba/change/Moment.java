package jp.genba.change;

import java.time.Duration;
import java.time.Instant;

/**
 * What a replica's clock says.
 *
 * @param correction how far it was moved from the machine's own clock
 */
public record Moment(Instant now, Duration correction) {
  public static Moment of(Instant now) {
    return new Moment(now, Duration.ZERO);
  }
}
