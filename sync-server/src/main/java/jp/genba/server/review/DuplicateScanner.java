package jp.genba.server.review;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import jp.genba.server.store.ServerDatabase;
import jp.genba.web.http.FailureLog;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Looks for duplicates in the background while a server runs. It gives way to sync: while changes
 * arrive faster than it reads them, it takes only a step a second.
 */
public final class DuplicateScanner implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(DuplicateScanner.class);

  private final ServerDatabase database;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread daemon = new Thread(work, "duplicates");
            daemon.setDaemon(true);
            return daemon;
          });

  public DuplicateScanner(ServerDatabase database) {
    this.database = database;
  }

  public void start() {
    var unused = thread.scheduleWithFixedDelay(this::follow, 1, 1, TimeUnit.SECONDS);
  }

  /** An exception would end the schedule for good. */
  private void follow() {
    try {
      long before = Long.MAX_VALUE;
      long left = database.read(PairFinder::unchecked);
      while (left > 0 && left < before && !thread.isShutdown()) {
        PairFinder.takeStep(database);
        before = left;
        left = database.read(PairFinder::unchecked);
      }
    } catch (RuntimeException e) {
      LOG.error("The search for duplicates failed: {}", FailureLog.describe(e));
    }
  }

  /** Waits for the step in hand, so that the database can be closed. */
  @Override
  public void close() {
    thread.shutdown();
    try {
      thread.awaitTermination(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
