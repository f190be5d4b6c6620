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
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;

/**
 * A SQLite database in WAL mode with {@code synchronous=FULL}, so that a commit survives a power
 * cut.
 *
 * <p>SQLite needs 32 kB for the WAL's index before it reads anything. On a disk without that room,
 * each read builds the index in memory instead, and writes are refused until there is room.
 */
public final class SqliteFile implements Transactions {
  private static final int WAIT_MILLIS = 60_000;
  private static final int MOST_TRIES = 40;

  // A batch of random ids touches the default 1,000 pages, and each would then be written twice.
  private static final int CHECKPOINT_PAGES = 16_000;

  // SQLite opens a file's index once for the whole process. A connection made during a read with
  // the
  // index in memory would share that, and could never write.
  private static final ReentrantReadWriteLock CONNECTING = new ReentrantReadWriteLock();

  private final Path file;
  private final ReentrantLock writing = new ReentrantLock(true);
  private final Deque<Sql> idle = new ConcurrentLinkedDeque<>();
  private volatile boolean closed;
  private @Nullable Sql readingWithoutRoom;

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
    Sql joined = ownReadWithoutRoom();
    return joined != null ? reader.apply(joined) : reading(true, reader);
  }

  private @Nullable Sql ownReadWithoutRoom() {
    return CONNECTING.isWriteLockedByCurrentThread() ? readingWithoutRoom : null;
  }

  /** Like {@link #connected}, for work that leaves this database as it is and so needs no room. */
  public <T> T connectedToRead(Function<Sql, T> reader) {
    return reading(false, reader);
  }

  private <T> T reading(boolean inTransaction, Function<Sql, T> reader) {
    Sql sql;
    try {
      sql = take();
    } catch (StorageFailure failure) {
      if (!failure.isForWantOfIndex()) {
        throw failure;
      }
      return readWithoutRoom(inTransaction, reader);
    }
    return using(sql, inTransaction ? transaction("BEGIN", reader) : reader);
  }

  private <T> T readWithoutRoom(boolean inTransaction, Function<Sql, T> reader) {
    CONNECTING.writeLock().lock();
    try (Sql sql = openWithoutRoom(inTransaction)) {
      readingWithoutRoom = sql;
      return reader.apply(sql);
    } finally {
      readingWithoutRoom = null;
      CONNECTING.writeLock().unlock();
    }
  }

  /** It fails for a moment whenever another program is trying to make the index. */
  private Sql openWithoutRoom(boolean inTransaction) {
    SQLiteConfig config = config();
    config.setReadOnly(true);
    for (int tries = 1; ; tries++) {
      Sql sql = null;
      try {
        sql = open(url(file) + "?readonly_shm=1", config);
        if (inTransaction) {
          sql.script("BEGIN");
        }
        sql.number("SELECT count(*) FROM sqlite_master");
        return sql;
      } catch (StorageFailure failure) {
        if (sql != null) {
          sql.close();
        }
        if (tries == MOST_TRIES) {
          throw failure;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(tries));
      }
    }
  }

  @Override
  public <T> T write(Function<Sql, T> work) {
    if (ownReadWithoutRoom() != null) {
      // Waiting here could be for a writer that itself waits for this read to end.
      throw new StorageFailure("store.full", file);
    }
    writing.lock();
    try {
      return connected(transaction("BEGIN IMMEDIATE", work));
    } finally {
      writing.unlock();
    }
  }

  private static <T> Function<Sql, T> transaction(String begin, Function<Sql, T> work) {
    return sql -> {
      sql.script(begin);
      T result = work.apply(sql);
      sql.script("COMMIT");
      return result;
    };
  }

  /** Runs work outside any transaction. A connection that saw a failure is closed, not reused. */
  public <T> T connected(Function<Sql, T> work) {
    return using(take(), work);
  }

  private Sql take() {
    Sql pooled = idle.pollFirst();
    return pooled == null ? connect() : pooled;
  }

  private <T> T using(Sql sql, Function<Sql, T> work) {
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

  private static SQLiteConfig config() {
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(WAIT_MILLIS);
    config.setGetGeneratedKeys(false);
    return config;
  }

  private Sql connect() {
    SQLiteConfig config = config();
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setCacheSize(-32_000);
    CONNECTING.readLock().lock();
    try {
      if (!Files.exists(file)) {
        Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND).close();
        restrict(file, "rw-------");
      }
      Sql sql = open(url(file), config);
      sql.number("PRAGMA wal_autocheckpoint = " + CHECKPOINT_PAGES);
      return sql;
    } catch (IOException e) {
      throw new StorageFailure(e);
    } finally {
      CONNECTING.readLock().unlock();
    }
  }

  private static Sql open(String url, SQLiteConfig config) {
    try {
      SQLiteConnection connection = JDBC.createConnection(url, config.toProperties());
      // Transactions are begun by statement; the driver is only told to keep out of them.
      connection.getConnectionConfig().setAutoCommit(false);
      return new Sql(connection);
    } catch (SQLException e) {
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
