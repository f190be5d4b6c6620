package jp.genba.store;

import java.io.IOException;
import java.sql.SQLException;
import jp.genba.text.Refusal;

/**
 * The database could not do what was asked. The transaction is rolled back: nothing is half saved.
 */
public final class StorageFailure extends Refusal {
  private static final int SQLITE_BUSY = 5;
  private static final int SQLITE_CORRUPT = 11;
  private static final int SQLITE_FULL = 13;
  private static final int SQLITE_NOTADB = 26;

  public StorageFailure(SQLException cause) {
    super(keyFor(cause), String.valueOf(cause.getMessage()));
    initCause(cause);
  }

  public StorageFailure(IOException cause) {
    super("store.failed", cause.toString());
    initCause(cause);
  }

  private static String keyFor(SQLException cause) {
    return switch (cause.getErrorCode() & 0xff) {
      case SQLITE_BUSY -> "store.busy";
      case SQLITE_FULL -> "store.full";
      case SQLITE_CORRUPT, SQLITE_NOTADB -> "store.corrupt";
      default -> "store.failed";
    };
  }
}
