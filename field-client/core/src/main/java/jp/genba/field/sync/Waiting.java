package jp.genba.field.sync;

import java.time.Duration;

/** Time as the retry loop sees it, apart from the device's clock, which may jump. */
public interface Waiting {
  Waiting REAL =
      new Waiting() {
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
