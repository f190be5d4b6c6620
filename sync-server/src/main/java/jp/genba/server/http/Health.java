package jp.genba.server.http;

import io.javalin.http.Context;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import jp.genba.server.access.Denied;
import jp.genba.server.store.ServerDatabase;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether the server can save, by saving. Anyone may ask, so callers share one trial
 * write, and there is at most one a second.
 */
final class Health {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);
  private static final Duration BETWEEN_TRIALS = Duration.ofSeconds(1);

  private final ServerDatabase database;
  private @Nullable CompletableFuture<?> trial;
  private long begunAt;

  Health(ServerDatabase database) {
    this.database = database;
  }

  /** Refuses the request unless a write goes through in time. */
  void check(Context context) throws InterruptedException {
    try {
      trial().get(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException stuck) {
      throw new Denied(503, "server.cannot-store");
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof Refusal refusal
          ? refusal
          : new IllegalStateException(failed);
    }
  }

  private synchronized CompletableFuture<?> trial() {
    if (trial == null
        || (trial.isDone() && System.nanoTime() - begunAt > BETWEEN_TRIALS.toNanos())) {
      begunAt = System.nanoTime();
      trial =
          CompletableFuture.runAsync(
              () ->
                  database.writeWithoutResult(
                      transaction -> transaction.settings().set("health", transaction.now())),
              work -> new Thread(work, "health").start());
    }
    return trial;
  }
}
