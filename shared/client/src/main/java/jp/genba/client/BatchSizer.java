package jp.genba.client;

import java.time.Duration;
import jp.genba.sync.Limits;

/**
 * Sizes each request to the link: small at first, so that what is urgent gets through a bad one.
 */
final class BatchSizer {
  private static final int FIRST = 25;
  private static final int FAST = 1_000;
  private static final int MOST = 2_000;
  private static final int BYTES_FOR_A_CHANGE = 256;

  private int changes = FIRST;

  int changes() {
    return changes;
  }

  /** Whether the link has shown that it carries some hundreds of changes a second. */
  boolean isFast() {
    return changes >= FAST;
  }

  int bytes() {
    return Math.min(Limits.PART_BYTES, changes * BYTES_FOR_A_CHANGE);
  }

  /** Aims at requests of about three seconds, which fit between the drops of a failing link. */
  void took(Duration time) {
    long aim = changes * 3_000L / Math.max(1, time.toMillis());
    changes = (int) Math.max(1, Math.min(MOST, Math.min(aim, changes * 8L)));
  }

  void failed() {
    changes = Math.max(Math.min(changes, FIRST), changes / 2);
  }
}
