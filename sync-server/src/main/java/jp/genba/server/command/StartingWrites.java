package jp.genba.server.command;

import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import jp.genba.cli.Terminal;
import jp.genba.server.feed.Feed;
import jp.genba.server.feed.Polling;
import jp.genba.server.http.Tls;
import jp.genba.server.store.ServerDatabase;
import jp.genba.store.StorageFailure;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a server's start that write: noting its certificate, and starting to poll its feeds.
 * With a full disk the server starts without them, for reading, and they follow once there is room.
 */
final class StartingWrites implements AutoCloseable {
  private static final long SECONDS_BETWEEN_TRIES = 5;

  private final ServerDatabase database;
  private final @Nullable Tls tls;
  private final List<Feed> feeds;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private @Nullable Polling polling;

  StartingWrites(ServerDatabase database, @Nullable Tls tls, List<Feed> feeds) {
    this.database = database;
    this.tls = tls;
    this.feeds = feeds;
  }

  void start(Terminal terminal) {
    StorageFailure failure = attempt();
    if (failure != null) {
      terminal.say("server.reading-only", failure.text());
    }
  }

  private synchronized @Nullable StorageFailure attempt() {
    if (timer.isShutdown()) {
      return null;
    }
    try {
      if (tls != null) {
        database.writeWithoutResult(tls::markServed);
      }
      polling = new Polling(feeds, database);
      return null;
    } catch (StorageFailure failure) {
      var unused = timer.schedule(this::attempt, SECONDS_BETWEEN_TRIES, TimeUnit.SECONDS);
      return failure;
    }
  }

  @Override
  public synchronized void close() {
    timer.shutdownNow();
    if (polling != null) {
      polling.close();
    }
  }
}
