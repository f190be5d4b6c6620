package jp.genba.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import jp.genba.text.Refusal;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;

/**
 * A SQLite database in WAL mode with {@code synchronous=FULL}, so that a commit survives a power
 * cut.
 */
public final class SqliteFile implements Transactions {
  private static final int WAIT_MILLIS = 60_000;

  // A batch of random ids touches the default 1,000 pages, and each would then be written twice.
  private static final int CHECKPOINT_PAGES = 16_000;

  private final Path file;
  private final ReentrantLock writing = new ReentrantLock(true);
  private final Deque<Sql> idle = new ConcurrentLinkedDeque<>();
  private volatile boolean closed;

  public SqliteFile(Path file) {
    this.file = file;
  }

  /** Makes a folder that only its owner can enter, where the file system has such rights. */
  public static void createPrivateFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
        restrict(folder, "rwx------");
      }
    } catch (IOException e) {
      throw new Refusal("store.no-folder", folder, e.toString());
    }
  }

  /** Keeps other users of the machine out of a file. */
  public static void restrict(Path path, String rights) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    if (view != null) {
      view.setPermissions(PosixFilePermissions.fromString(rights));
    }
  }

  /** The address of a file, whatever characters its name has. */
  public static String url(Path file) {
    return "jdbc:sqlite:" + file.toAbsolutePath().toUri();
  }

  @Override
  public <T> T read(Function<Sql, T> reader) {
    return transaction("BEGIN", reader);
  }

  @Override
  public <T> T write(Function<Sql, T> work) {
    writing.lock();
    try {
      return transaction("BEGIN IMMEDIATE", work);
    } finally {
      writing.unlock();
    }
  }

  private <T> T transaction(String begin, Function<Sql, T> work) {
    return connected(
        sql -> {
          sql.script(begin);
          T result = work.apply(sql);
          sql.script("COMMIT");
          return result;
        });
  }

  /** Runs work outside any transaction. A connection that saw a failure is closed, not reused. */
  public <T> T connected(Function<Sql, T> work) {
    Sql pooled = idle.pollFirst();
    Sql sql = pooled == null ? connect() : pooled;
    boolean reusable = false;
    try {
      T result = work.apply(sql);
      reusable = !closed;
      return result;
    } finally {
      if (reusable) {
        idle.addFirst(sql);
      } else {
        sql.close();
      }
    }
  }

  private Sql connect() {
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(WAIT_MILLIS);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setCacheSize(-32_000);
    config.setGetGeneratedKeys(false);
    try {
      if (!Files.exists(file)) {
        Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND).close();
        restrict(file, "rw-------");
      }
      SQLiteConnection connection = JDBC.createConnection(url(file), config.toProperties());
      // Transactions are begun by statement; the driver is only told to keep out of them.
      connection.getConnectionConfig().setAutoCommit(false);
      Sql sql = new Sql(connection);
      sql.number("PRAGMA wal_autocheckpoint = " + CHECKPOINT_PAGES);
      return sql;
    } catch (SQLException e) {
      throw new StorageFailure(e);
    } catch (IOException e) {
      throw new StorageFailure(e);
    }
  }

  @Override
  public void close() {
    closed = true;
    for (Sql sql = idle.poll(); sql != null; sql = idle.poll()) {
      sql.close();
    }
  }
}
