package jp.genba.server.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import javax.sql.DataSource;
import jp.genba.store.Sql;
import jp.genba.store.StorageFailure;
import jp.genba.store.Transactions;
import jp.genba.text.Refusal;

/**
 * A PostgreSQL database, which several servers may share.
 *
 * <p>Every writer first takes one advisory lock, and holds it until it commits. So the log's
 * numbers commit in order across all servers, and no device's cursor can pass a change that is yet
 * to commit.
 */
public final class PostgresDatabase implements Transactions {
  private static final long WRITER = 0x67656e626101L;
  private static final long SERVING = 0x67656e626102L;

  private final HikariDataSource pool;
  private final ReentrantLock writing = new ReentrantLock(true);

  // A read within a transaction joins it, since waiting for a second connection could drain the
  // pool.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<Sql> current = new ThreadLocal<>();

  public PostgresDatabase(String url) {
    if (!url.startsWith("jdbc:postgresql:")) {
      throw new Refusal("server.bad-database-url");
    }
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(url);
    config.setAutoCommit(false);
    config.setMinimumIdle(1);
    config.setMaximumPoolSize(10);
    config.setConnectionTimeout(10_000);

    // The server's detail of an error quotes the row, which may hold personal details.
    config.addDataSourceProperty("logServerErrorDetail", "false");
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
        : transaction("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY", reader);
  }

  @Override
  public <T> T write(Function<Sql, T> work) {
    writing.lock();
    try {
      // A server that hangs or drops off the network must not keep the others from writing for
      // ever.
      return transaction(
          "SET TRANSACTION ISOLATION LEVEL READ COMMITTED; SET LOCAL synchronous_commit = on;"
              + " SET LOCAL idle_in_transaction_session_timeout = '2min'",
          sql -> {
            sql.list("SELECT pg_advisory_xact_lock(?)", row -> true, WRITER);
            return work.apply(sql);
          });
    } finally {
      writing.unlock();
    }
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

  /** Tells other programs that a server runs on this database, until this is closed. */
  public void announceServing() {
    try {
      Connection held = pool.getConnection();
      new Sql(held).list("SELECT pg_advisory_lock_shared(?)", row -> true, SERVING);
      held.commit();
    } catch (SQLException e) {
      throw new StorageFailure(e);
    }
  }

  /** Whether no server runs on this database. None can start before the transaction ends. */
  public static boolean isUnused(Sql sql) {
    return sql.first("SELECT pg_try_advisory_xact_lock(?)", row -> row.getBoolean(1), SERVING)
        .orElse(false);
  }

  @Override
  public void close() {
    pool.close();
  }
}
