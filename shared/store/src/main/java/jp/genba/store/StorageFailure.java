package jp.genba.store;

import java.io.IOException;
import java.sql.SQLException;
import jp.genba.text.Refusal;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/**
 * The database could not do what was asked. The transaction is rolled back: nothing is half saved.
 */
public final class StorageFailure extends Refusal {
  private static final int SQLITE_BUSY = 5;
  private static final int SQLITE_CORRUPT = 11;
  private static final int SQLITE_FULL = 13;
  private static final int SQLITE_NOTADB = 26;
  private static final String POSTGRES_CONNECTION = "08";
  private static final String POSTGRES_DISK_FULL = "53100";
  private static final String POSTGRES_LOCK_NOT_AVAILABLE = "55P03";

  public StorageFailure(SQLException cause) {
    super(keyFor(cause), String.valueOf(cause.getMessage()));
    initCause(cause);
  }

  public StorageFailure(IOException cause) {
    super("store.failed", cause.toString());
    initCause(cause);
  }

  /** For a cause that Genba itself found. */
  public StorageFailure(String key, Object... arguments) {
    super(key, arguments);
  }

  /** Whether SQLite found no room for the index that it keeps beside a database's WAL. */
  boolean isForWantOfIndex() {
    return getCause() instanceof SQLException cause && isForWantOfIndex(cause);
  }

  private static boolean isForWantOfIndex(SQLException cause) {
    return cause instanceof SQLiteException sqlite
        && (sqlite.getResultCode() == SQLiteErrorCode.SQLITE_IOERR_SHMSIZE
            || sqlite.getResultCode() == SQLiteErrorCode.SQLITE_IOERR_SHMOPEN);
  }

  private static String keyFor(SQLException cause) {
    String state = String.valueOf(cause.getSQLState());
    if (state.startsWith(POSTGRES_CONNECTION)) {
      return "store.no-answer";
    }
    if (state.equals(POSTGRES_LOCK_NOT_AVAILABLE)) {
      return "store.busy";
    }
    if (state.equals(POSTGRES_DISK_FULL) || isForWantOfIndex(cause)) {
      return "store.full";
    }
    return switch (cause.getErrorCode() & 0xff) {
      case SQLITE_BUSY -> "store.busy";
      case SQLITE_FULL -> "store.full";
      case SQLITE_CORRUPT, SQLITE_NOTADB -> "store.corrupt";
      default -> "store.failed";
    };
  }
}
