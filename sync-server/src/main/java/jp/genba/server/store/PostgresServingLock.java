package jp.genba.server.store;

import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import jp.genba.store.Settings;
import jp.genba.store.Sql;
import jp.genba.store.StorageFailure;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Held while a server runs on PostgreSQL, so that a restore keeps away.
 *
 * <p>An advisory lock ends with its session, as when PostgreSQL restarts. So this looks at its
 * session every second and takes the lock again. It also leaves a note in the settings until it is
 * closed, and a restore that finds a note but no lock gives the server time to come back.
 */
public final class PostgresServingLock implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(PostgresServingLock.class);
  private static final long SERVING = 0x67656e626102L;
  private static final String NOTE = "serving.";
  private static final Duration SILENCE = Duration.ofSeconds(5);
  private static final Duration TIME_TO_COME_BACK = Duration.ofSeconds(15);

  private final String url;
  private final String note = NOTE + UUID.randomUUID();
  private final ScheduledExecutorService keeper =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread daemon = new Thread(work, "serving-lock");
            daemon.setDaemon(true);
            return daemon;
          });
  private @Nullable Sql session;

  /** Takes the lock, which any number of servers can share. */
  public PostgresServingLock(String url) {
    this.url = url;
    this.session = take();
    var unused = keeper.scheduleWithFixedDelay(this::keep, 1, 1, TimeUnit.SECONDS);
  }

  private Sql take() {
    Sql sql;
    try {
      sql = new Sql(DriverManager.getConnection(url, PostgresDatabase.driverSettings(SILENCE)));
    } catch (SQLException e) {
      throw new StorageFailure(e);
    }
    try {
      // A session that fell silent must not keep restores away for ever. The setting is new in 14.
      sql.list(
          "SELECT set_config(name, '1min', false) FROM pg_settings WHERE name = 'idle_session_timeout'",
          row -> true);
      sql.script("SET lock_timeout = " + SILENCE.toMillis() / 2);
      sql.list("SELECT pg_advisory_lock_shared(?)", row -> true, SERVING);
      new Settings(sql).set(note, "running");
      return sql;
    } catch (StorageFailure failure) {
      sql.close();
      throw failure;
    }
  }

  private synchronized void keep() {
    try {
      if (session != null) {
        session.number("SELECT 1");
      } else if (!keeper.isShutdown()) {
        session = take();
        LOG.info("The database is back, and restores are kept away again");
      }
    } catch (StorageFailure lost) {
      if (session != null) {
        LOG.error("The connection to the database is lost: {}", String.valueOf(lost.getCause()));
        Sql dead = session;
        session = null;
        dead.close();
      }
    }
  }

  /** Waits a while for any server that never said that it stopped. It may have been killed. */
  public static void awaitAbsentServers(PostgresDatabase database) {
    long deadline =
        System.nanoTime() + Math.min(TIME_TO_COME_BACK.toNanos(), database.patience().toNanos());
    try {
      while (System.nanoTime() - deadline < 0
          && database.read(sql -> hasNotes(sql) && isUnused(sql))) {
        Thread.sleep(200);
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean hasNotes(Sql sql) {
    return sql.number("SELECT count(*) FROM setting WHERE name LIKE ?", NOTE + "%") > 0;
  }

  /** Whether no server holds the lock. None can take it before the transaction ends. */
  public static boolean isUnused(Sql sql) {
    return sql.first("SELECT pg_try_advisory_xact_lock(?)", row -> row.getBoolean(1), SERVING)
        .orElse(false);
  }

  /** Drops the notes of the servers that were running when a backup was made. */
  public static void forgetServers(Sql sql) {
    sql.update("DELETE FROM setting WHERE name LIKE ?", NOTE + "%");
  }

  @Override
  public synchronized void close() {
    keeper.shutdown();
    Sql held = session;
    session = null;
    if (held != null) {
      try (held) {
        new Settings(held).remove(note);
        // Closing alone would free the lock a moment after this returns.
        held.list("SELECT pg_advisory_unlock_all()", row -> true);
      } catch (StorageFailure gone) {
        // The note stays, which only makes the next restore wait a little.
      }
    }
  }
}
