package jp.genba.change;

import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import jp.genba.text.Digests;

/**
 * Makes ids from a random start and a counter. Each run of a program draws its own start, so ids
 * stay unique when a device is cloned, and those of one run compress well and index close together.
 */
public final class Ids {
  private final String run;
  private final String series;
  private final AtomicLong count = new AtomicLong();

  public Ids(Random random) {
    this.run = Digests.token(random, 8);
    this.series = Digests.token(random, 16);
  }

  public String change() {
    return run + "-" + count.incrementAndGet();
  }

  public String record() {
    return inSeries(series, count.incrementAndGet());
  }

  /** The n-th UUID of a series, which is named by at least 32 hexadecimal digits. */
  public static String inSeries(String series, long n) {
    long start = Long.parseLong(series.substring(24, 32), 16);
    String tail = Long.toHexString(((start + n) & 0xffff_ffffL) | 1L << 32).substring(1);
    return series.substring(0, 8)
        + "-"
        + series.substring(8, 12)
        + "-4"
        + series.substring(13, 16)
        + "-8"
        + series.substring(17, 20)
        + "-"
        + series.substring(20, 24)
        + tail;
  }
}
