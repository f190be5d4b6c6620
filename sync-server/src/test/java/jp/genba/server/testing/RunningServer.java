package jp.genba.server.testing;

import java.nio.file.Path;
import jp.genba.change.Author;
import jp.genba.change.Replica;
import jp.genba.server.backup.FolderStorage;
import jp.genba.server.backup.Storage;
import jp.genba.server.store.ServerDatabase;
import org.junit.jupiter.api.io.TempDir;

/**
 * A test with a folder and a server of its own. A subclass starts the server, with or without
 * devices.
 */
public abstract class RunningServer {
  @TempDir protected Path folder;

  /**
   * Makes the storage for the server. A subclass overrides it to run the same tests on PostgreSQL.
   */
  protected Storage storage() {
    return new FolderStorage(folder.resolve("server"));
  }

  protected abstract ServerDatabase serverDatabase();

  protected abstract Storage serverStorage();

  /** The records, as the bureau works on them. */
  protected final Replica bureauRecords() {
    return serverDatabase().as(new Author("本部", serverDatabase().office(), true));
  }
}
