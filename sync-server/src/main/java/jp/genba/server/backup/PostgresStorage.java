package jp.genba.server.backup;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import jp.genba.server.store.Migrations;
import jp.genba.server.store.PostgresDatabase;
import jp.genba.server.store.PostgresServingLock;
import jp.genba.server.store.ServerDatabase;
import jp.genba.store.Sql;
import jp.genba.store.SqliteFile;
import jp.genba.store.WholeFile;
import jp.genba.text.Refusal;

/**
 * A server's database in PostgreSQL.
 *
 * @param folder where a restore keeps what it replaces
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
  public void backUp(Path target) {
    try (PostgresDatabase database = connectForBulk()) {
      database.read(sql -> backUp(sql, target));
    }
  }

  private static Path backUp(Sql from, Path target) {
    WholeFile.write(
        target,
        fresh -> {
          try (SqliteFile copy = new SqliteFile(fresh)) {
            Migrations.apply(copy, fresh);
            copy.write(to -> copy(tables(to), from, to));
          }
        });
    return target;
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
                        backUp(to, folder.resolve("replaced-" + UUID.randomUUID() + ".db")))
                    : Optional.empty();
            file.read(from -> copy(tables(from), from, to));
            PostgresServingLock.forgetServers(to);
            return kept;
          });
    }
  }

  private static List<String> tables(Sql sqlite) {
    return sqlite.list(
        "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%' AND name NOT LIKE 'flyway%'",
        row -> row.getString(1));
  }

  /** Both databases are made by one script, so their tables and columns match. */
  private static boolean copy(List<String> tables, Sql from, Sql to) {
    for (String table : tables) {
      to.update("DELETE FROM " + table);
      if (table.equals("file_part")) {
        // A part is up to a megabyte, so these go one at a time.
        for (Object[] key :
            from.list("SELECT hash, start FROM file_part", PostgresStorage::values)) {
          from.each(
              "SELECT * FROM file_part WHERE hash = ? AND start = ?",
              PostgresStorage::values,
              row -> to.update(insert(table, row), row),
              key);
        }
      } else {
        from.each(
            "SELECT * FROM " + table,
            PostgresStorage::values,
            row -> to.defer(insert(table, row), row));
      }
    }
    to.flush();
    return true;
  }

  private static String insert(String table, Object[] row) {
    return "INSERT INTO " + table + " VALUES " + Sql.marks(Arrays.asList(row));
  }

  private static Object[] values(ResultSet row) throws SQLException {
    Object[] values = new Object[row.getMetaData().getColumnCount()];
    for (int i = 0; i < values.length; i++) {
      values[i] = row.getObject(i + 1);
    }
    return values;
  }

  @Override
  public String toString() {
    return place();
  }
}
