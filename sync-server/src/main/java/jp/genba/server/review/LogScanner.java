package jp.genba.server.review;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.store.ServerTransaction;
import jp.genba.server.store.WordIndex;
import jp.genba.web.http.FailureLog;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Looks for duplicates and indexes words in the background while a server runs. It gives way to
 * sync: while changes arrive faster than it reads them, it takes only a step a second.
 */
public final class LogScanner implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LogScanner.class);

  private final ServerDatabase database;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread daemon = new Thread(work, "log scanner");
            daemon.setDaemon(true);
            return daemon;
          });

  public LogScanner(ServerDatabase database) {
    this.database = database;
  }

  public void start() {
    var unused = thread.scheduleWithFixedDelay(this::follow, 1, 1, TimeUnit.SECONDS);
  }

  private void follow() {
    follow("search for duplicates", PairFinder::unchecked, () -> PairFinder.takeStep(database));
    follow(
        "index of words",
        transaction -> new WordIndex(transaction).unfiled(),
        () -> database.writeWithoutResult(transaction -> new WordIndex(transaction).step()));
  }

  /** An exception would end the schedule for good. */
  private void follow(String job, Function<ServerTransaction, Long> behind, Runnable step) {
    try {
      long before = Long.MAX_VALUE;
      long left = database.read(behind);
      while (left > 0 && left < before && !thread.isShutdown()) {
        step.run();
        before = left;
        left = database.read(behind);
      }
    } catch (RuntimeException e) {
      LOG.error("The {} failed: {}", job, FailureLog.describe(e));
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
