package jp.genba.server.store;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import jp.genba.store.StepwiseStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** While a server runs, clears away the hidden rows of an import that was stopped midway. */
public final class ImportSweeper implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ImportSweeper.class);

  private final StepwiseStore<ServerTransaction> store;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread daemon = new Thread(work, "stopped imports");
            daemon.setDaemon(true);
            return daemon;
          });

  public ImportSweeper(ServerDatabase database) {
    this.store = database.stepwise();
  }

  public void start() {
    var unused = thread.scheduleWithFixedDelay(this::sweep, 1, 1, TimeUnit.MINUTES);
  }

  /** An exception would end the schedule for good. */
  private void sweep() {
    try {
      store.clearAbandoned();
    } catch (RuntimeException e) {
      if (!thread.isShutdown()) {
        LOG.error("Clearing away a stopped import failed: {}", e.getClass().getName());
      }
    }
  }

  /** Waits for the step in hand, so that the database can be closed. */
  @Override
  public void close() {
    thread.shutdownNow();
    try {
      thread.awaitTermination(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
