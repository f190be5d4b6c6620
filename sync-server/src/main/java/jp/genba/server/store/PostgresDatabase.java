package jp.genba.server.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import javax.sql.DataSource;
import jp.genba.store.Settings;
import jp.genba.store.Sql;
import jp.genba.store.StorageFailure;
import jp.genba.store.Transactions;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A PostgreSQL database, which several servers may share.
 *
 * <p>Every writer first takes one advisory lock, and holds it until it commits. So the log's
 * numbers commit in order across all servers, and no device's cursor can pass a change that is yet
 * to commit.
 *
 * <p>No wait is endless. A connection that is silent for the driver's {@code socketTimeout} is
 * given up at both ends, which frees the lock, and a writer waits twice that long for its turn.
 */
public final class PostgresDatabase implements Transactions {
  private static final long WRITER = 0x67656e626101L;
  private static final Duration USUAL_PATIENCE = Duration.ofSeconds(30);
  private static final String LOCK_NOT_AVAILABLE = "55P03";

  private final HikariDataSource pool;
  private final Duration patience;
  private volatile @Nullable String lastRestore;
  private final ReentrantLock writing = new ReentrantLock(true);

  // A read within a transaction joins it, since waiting for a second connection could drain the
  // pool.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<Sql> current = new ThreadLocal<>();

  public PostgresDatabase(String url) {
    this(url, USUAL_PATIENCE);
  }

  /** For work with long steps. A {@code socketTimeout} in the address overrules the patience. */
  public PostgresDatabase(String url, Duration patience) {
    if (!url.startsWith("jdbc:postgresql:")) {
      throw new Refusal("server.bad-database-url");
    }
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(url);
    config.setAutoCommit(false);
    config.setMinimumIdle(1);
    config.setMaximumPoolSize(10);
    config.setConnectionTimeout(10_000);
    config.setValidationTimeout(2_000);
    config.setDataSourceProperties(driverSettings(patience));
    try {
      this.pool = new HikariDataSource(config);
    } catch (RuntimeException e) {
      String reason =
          e.getCause() instanceof SQLException cause
              ? cause.getMessage()
              : e.getClass().getSimpleName();
      throw new Refusal(
          "server.no-database", shown(url), String.valueOf(reason).replace(url, shown(url)));
    }
    try (Connection first = pool.getConnection()) {
      int millis = first.getNetworkTimeout();
      this.patience = millis > 0 ? Duration.ofMillis(millis) : patience;
    } catch (SQLException e) {
      pool.close();
      throw new StorageFailure(e);
    }
  }

  static Properties driverSettings(Duration patience) {
    Properties settings = new Properties();
    // The server's detail of an error quotes the row, which may hold personal details.
    settings.setProperty("logServerErrorDetail", "false");
    settings.setProperty("socketTimeout", String.valueOf(patience.toSeconds()));
    settings.setProperty("socketFactory", TimedSockets.class.getName());
    settings.setProperty("tcpKeepAlive", "true");
    return settings;
  }

  /** How long a connection may be silent. */
  Duration patience() {
    return patience;
  }

  /**
   * Refuses every write that follows a later restore. A server that was cut off from the database
   * could not keep that restore away, and must not carry on as if nothing had happened.
   */
  public void stopWritingOnceRestored() {
    lastRestore = read(PostgresDatabase::lastRestore);
  }

  private static String lastRestore(Sql sql) {
    return new Settings(sql).text("restored");
  }

  /** The address without its user and password. */
  public static String shown(String url) {
    return url.replaceFirst("\\?.*", "").replaceFirst("//[^/]*@", "//");
  }

  DataSource dataSource() {
    return pool;
  }

  @Override
  public <T> T read(Function<Sql, T> reader) {
    Sql joined = current.get();
    return joined != null
        ? reader.apply(joined)
        : transaction(
            // A reader holds up no writer, and may be waiting for a slow disk or a pager.
            "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY;"
                + " SET LOCAL idle_in_transaction_session_timeout = '1h'",
            reader);
  }

  @Override
  public <T> T write(Function<Sql, T> work) {
    long deadline = System.nanoTime() + 2 * patience.toNanos();
    try {
      if (!writing.tryLock(2 * patience.toNanos(), TimeUnit.NANOSECONDS)) {
        throw new StorageFailure(new SQLException("no turn to write", LOCK_NOT_AVAILABLE));
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw new StorageFailure(new SQLException("interrupted", LOCK_NOT_AVAILABLE));
    }
    try {
      return writeBy(deadline, work);
    } finally {
      writing.unlock();
    }
  }

  /**
   * Waits for the lock in short spells, since one long wait would look like a silent connection.
   */
  private <T> T writeBy(long deadline, Function<Sql, T> work) {
    String settings =
        "SET TRANSACTION ISOLATION LEVEL READ COMMITTED; SET LOCAL synchronous_commit = on;"
            + (" SET LOCAL lock_timeout = " + patience.toMillis() / 3 + ";")
            + (" SET LOCAL idle_in_transaction_session_timeout = " + patience.toMillis());
    AtomicBoolean begun = new AtomicBoolean();
    while (true) {
      try {
        return transaction(
            settings,
            sql -> {
              sql.list("SELECT pg_advisory_xact_lock(?)", row -> true, WRITER);
              begun.set(true);
              if (lastRestore != null && !lastRestore.equals(lastRestore(sql))) {
                throw new StorageFailure("server.restored-meanwhile");
              }
              return work.apply(sql);
            });
      } catch (StorageFailure failure) {
        boolean stillWaiting =
            !begun.get()
                && failure.getCause() instanceof SQLException cause
                && LOCK_NOT_AVAILABLE.equals(cause.getSQLState());
        if (!stillWaiting || System.nanoTime() - deadline > 0) {
          throw failure;
        }
        endStalledWriter();
      }
    }
  }

  /**
   * PostgreSQL ends a writer that falls silent between statements, but would wait for ever for one
   * that does so in the middle of a statement.
   */
  private void endStalledWriter() {
    read(
        sql ->
            sql.list(
                "SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_stat_activity USING (pid)"
                    + " WHERE locktype = 'advisory' AND granted AND datname = current_database()"
                    + " AND (CAST(classid AS BIGINT) << 32 | CAST(objid AS BIGINT)) = ?"
                    + " AND usename = current_user AND state = 'active' AND wait_event_type = 'Client'"
                    + " AND state_change < now() - ? * INTERVAL '1 millisecond'",
                row -> true,
                WRITER,
                patience.toMillis()));
  }

  private <T> T transaction(String settings, Function<Sql, T> work) {
    Sql outer = current.get();
    try (Sql sql = new Sql(pool.getConnection())) {
      current.set(sql);
      sql.script(settings);
      T result = work.apply(sql);
      sql.connection().commit();
      return result;
    } catch (SQLException e) {
      throw new StorageFailure(e);
    } finally {
      current.set(outer);
    }
  }

  @Override
  public void close() {
    pool.close();
  }
}
