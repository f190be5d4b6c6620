package jp.genba.server.upstream;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import jp.genba.client.LinkFailure;
import jp.genba.client.RetryTimer;
import jp.genba.server.store.ServerDatabase;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Syncs with the server above in the background: within a second of a save, and every so often
 * otherwise.
 */
public final class UpstreamTimer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(UpstreamTimer.class);
  private static final Duration EVERY = Duration.ofSeconds(10);
  private static final Duration AFTER_A_FAILURE = Duration.ofSeconds(5);

  private final Upstream upstream;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private Duration due = Duration.ZERO;
  private Duration notBefore = Duration.ZERO;
  private boolean failing;

  public UpstreamTimer(ServerDatabase database) {
    this.upstream = new Upstream(database);
  }

  public void start() {
    due = RetryTimer.REAL.elapsed();
    notBefore = due;
    var unused = timer.scheduleWithFixedDelay(this::look, 0, 1, TimeUnit.SECONDS);
  }

  private void look() {
    Duration now = RetryTimer.REAL.elapsed();
    try {
      if (now.compareTo(notBefore) >= 0
          && upstream.isJoined()
          && (now.compareTo(due) >= 0 || hasNews())) {
        upstream.sync(null, AFTER_A_FAILURE);
        due = RetryTimer.REAL.elapsed().plus(EVERY);
        failing = false;
      }
    } catch (LinkFailure failure) {
      // The console shows it. A line that is down is no fault of this server's.
      notBefore = RetryTimer.REAL.elapsed().plus(AFTER_A_FAILURE).plus(failure.retryAfter());
    } catch (RuntimeException failure) {
      if (!failing && !timer.isShutdown()) {
        LOG.error("the sync with the server above failed: {}", failure.getClass().getName());
      }
      failing = true;
      notBefore = RetryTimer.REAL.elapsed().plus(AFTER_A_FAILURE);
    }
  }

  private boolean hasNews() {
    return upstream.database().read(transaction -> new UpstreamQueue(transaction).hasNews());
  }

  /** Does not wait for a request on a dead link: a sync can be cut off anywhere. */
  @Override
  public void close() {
    timer.shutdownNow();
  }
}
