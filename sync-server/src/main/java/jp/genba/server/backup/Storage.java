package jp.genba.server.backup;

import java.nio.file.Path;
import java.util.Optional;
import jp.genba.server.store.ServerDatabase;

/**
 * Where a server's data lives: in a folder, or in PostgreSQL. A backup of either restores to
 * either.
 */
public interface Storage {
  /** Something held until it is closed. */
  interface Hold extends AutoCloseable {
    @Override
    void close();
  }

  /** Where it is, for messages. It has no password in it. */
  String place();

  /** Opens it, making the database if need be. It cannot serve until it is set up. */
  ServerDatabase create();

  /** Opens a database that is set up. */
  ServerDatabase open();

  /** Keeps a restore away while a server runs. */
  Hold serving();

  /** A folder of this server's own, for what is not in the database. */
  Path folder();

  /**
   * Writes one consistent state to one SQLite file, while servers go on serving. Large maps go into
   * a folder beside it, which all the backups in that place share.
   */
  default void backUp(Path target) {
    backUp(target, false);
  }

  /** Like the other, but a {@code whole} backup has the large maps in its one file too. */
  void backUp(Path target, boolean whole);

  /**
   * Replaces all that is here, and returns where what it replaced is kept, if there was anything.
   */
  Optional<Path> restore(Path backup);
}
