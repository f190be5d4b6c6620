package jp.genba.server.http;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import jp.genba.server.access.Denied;

/**
 * Bounds how many exchanges are worked on at once, since each may take much memory. One that finds
 * no room in time is answered with 503, before its device gives up waiting.
 */
final class ExchangeLimiter {
  private static final int AT_ONCE = 8;
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

  private final Semaphore room = new Semaphore(AT_ONCE, true);

  void within(Runnable work) {
    try {
      if (!room.tryAcquire(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new Denied(503, "server.busy");
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw new Denied(503, "server.busy");
    }
    try {
      work.run();
    } finally {
      room.release();
    }
  }
}
