package jp.genba.client;

import java.time.Duration;

/** Time as the retry loop sees it, apart from the device's clock, which may jump. */
public interface RetryTimer {
  RetryTimer REAL =
      new RetryTimer() {
        @Override
        public Duration elapsed() {
          return Duration.ofNanos(System.nanoTime());
        }

        @Override
        public void sleep(Duration time) throws InterruptedException {
          Thread.sleep(time.toMillis());
        }
      };

  /** Since some fixed moment. */
  Duration elapsed();

  void sleep(Duration time) throws InterruptedException;
}
