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
 * sync: it rests during a flood of changes, and for a moment after it, when other devices fetch
 * them.
 */
public final class LogScanner implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LogScanner.class);

  private static final int FLOOD_A_SECOND = 1_000;
  private static final int SECONDS_OF_REST = 3;

  private final ServerDatabase database;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread daemon = new Thread(work, "log scanner");
            daemon.setDaemon(true);
            return daemon;
          });

  private long lastChange;
  private int restLeft;

  public LogScanner(ServerDatabase database) {
    this.database = database;
  }

  public void start() {
    var unused = thread.scheduleWithFixedDelay(this::follow, 1, 1, TimeUnit.SECONDS);
  }

  private void follow() {
    if (isResting()) {
      return;
    }
    follow("search for duplicates", PairFinder::unchecked, () -> PairFinder.takeStep(database));
    follow(
        "index of words",
        transaction -> new WordIndex(transaction).unfiled(),
        () -> database.writeWithoutResult(transaction -> new WordIndex(transaction).step()));
  }

  private boolean isResting() {
    try {
      long before = lastChange;
      lastChange = database.read(transaction -> transaction.log().lastChange());
      restLeft = lastChange - before > FLOOD_A_SECOND ? SECONDS_OF_REST : Math.max(0, restLeft - 1);
      return restLeft > 0;
    } catch (RuntimeException forTheJobsToReport) {
      return false;
    }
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
