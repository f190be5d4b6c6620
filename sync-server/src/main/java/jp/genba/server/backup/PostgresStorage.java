package jp.genba.server.backup;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import jp.genba.server.store.Migrations;
import jp.genba.server.store.PostgresDatabase;
import jp.genba.server.store.PostgresServingLock;
import jp.genba.server.store.ServerDatabase;
import jp.genba.store.SqliteFile;
import jp.genba.text.Refusal;

/**
 * A server's database in PostgreSQL.
 *
 * @param folder where a restore keeps what it replaces, and a download what it has so far
 */
public record PostgresStorage(String url, Path folder) implements Storage {
  /** One step of a migration, a backup or a restore may cover a whole table. */
  private static final Duration BULK_PATIENCE = Duration.ofMinutes(10);

  @Override
  public String place() {
    return PostgresDatabase.shown(url);
  }

  private PostgresDatabase connectForBulk() {
    PostgresDatabase database = new PostgresDatabase(url, BULK_PATIENCE);
    try {
      Migrations.apply(database);
      return database;
    } catch (Refusal refusal) {
      database.close();
      throw refusal;
    }
  }

  @Override
  public ServerDatabase create() {
    connectForBulk().close();
    PostgresDatabase database = new PostgresDatabase(url);
    database.stopWritingOnceRestored();
    return new ServerDatabase(database, Clock.systemUTC(), new SecureRandom());
  }

  @Override
  public ServerDatabase open() {
    return create().ifSetUp(place());
  }

  @Override
  public Hold serving() {
    return new PostgresServingLock(url)::close;
  }

  @Override
  public void backUp(Path target, boolean whole) {
    try (PostgresDatabase database = connectForBulk()) {
      database.read(sql -> new BackupFile(target).write(sql, whole));
    }
  }

  @Override
  public Optional<Path> restore(Path backup) {
    SqliteFile.createPrivateFolder(folder);
    FolderStorage staged = new FolderStorage(folder.resolve("restoring-" + UUID.randomUUID()));
    try {
      staged.restore(backup);
      return replaceBy(staged, true);
    } finally {
      staged.delete();
    }
  }

  /**
   * Moves a stopped server's SQLite data into this database, which must be empty. Devices notice
   * nothing. Returns where the old file is kept, out of the way of being served by mistake.
   */
  public Path takeOver(FolderStorage old) {
    old.open().close();
    Hold stopped = old.serving();
    try (stopped) {
      replaceBy(old, false);
      return old.moveAside().orElseThrow();
    }
  }

  private Optional<Path> replaceBy(FolderStorage source, boolean mayHoldData) {
    try (PostgresDatabase database = connectForBulk();
        SqliteFile file = new SqliteFile(ServerDatabase.file(source.folder()))) {
      PostgresServingLock.awaitAbsentServers(database);
      return database.write(
          to -> {
            if (!PostgresServingLock.isUnused(to)) {
              throw new Refusal("backup.server-running", place());
            }
            boolean holdsData = to.number("SELECT count(*) FROM setting") > 0;
            if (holdsData && !mayHoldData) {
              throw new Refusal("backup.not-empty", place());
            }
            Optional<Path> kept =
                holdsData
                    ? Optional.of(
                        new BackupFile(folder.resolve("replaced-" + UUID.randomUUID() + ".db"))
                            .write(to, true))
                    : Optional.empty();
            file.read(from -> Tables.copy(Tables.of(from), from, to, Set.of()));
            PostgresServingLock.forgetServers(to);
            return kept;
          });
    }
  }

  @Override
  public String toString() {
    return place();
  }
}
