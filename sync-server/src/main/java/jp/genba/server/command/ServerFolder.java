package jp.genba.server.command;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.genba.change.Author;
import jp.genba.change.Recorder;
import jp.genba.change.Replica;
import jp.genba.cli.SqliteLibrary;
import jp.genba.server.backup.FolderStorage;
import jp.genba.server.backup.PostgresStorage;
import jp.genba.server.backup.Storage;
import jp.genba.server.store.ServerDatabase;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The storage that {@code --data} or {@code --db} names, and the database in it, opened when first
 * needed.
 */
final class ServerFolder implements AutoCloseable {
  @Option(names = "--data", paramLabel = "DIR")
  private Path path = Path.of(System.getProperty("user.home"), ".genba", "server");

  @Option(names = "--db", paramLabel = "URL")
  private @Nullable String url = System.getenv("GENBA_DB");

  private @Nullable ServerDatabase database;

  Storage storage() {
    return url == null || url.isEmpty() ? new FolderStorage(path) : new PostgresStorage(url, path);
  }

  ServerDatabase database() {
    if (database == null) {
      database = opening(Storage::open);
    }
    return database;
  }

  /** Opens a database that the caller closes. */
  ServerDatabase opening(Function<Storage, ServerDatabase> opener) {
    Storage storage = storage();
    return storage instanceof FolderStorage
        ? SqliteLibrary.opening(path, () -> opener.apply(storage))
        : opener.apply(storage);
  }

  /** The records, as headquarters works on them. */
  Replica replica() {
    return database().as(new Author("本部", database().office(), true));
  }

  void write(Consumer<Recorder> work) {
    replica()
        .write(
            recorder -> {
              work.accept(recorder);
              return true;
            });
  }

  @Override
  public void close() {
    if (database != null) {
      database.close();
    }
  }
}
