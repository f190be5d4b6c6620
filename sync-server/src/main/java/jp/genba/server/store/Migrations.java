package jp.genba.server.store;

import java.nio.file.Path;
import java.util.Map;
import jp.genba.store.Sql;
import jp.genba.store.SqliteFile;
import jp.genba.text.Refusal;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/**
 * Brings the server's database up to this version's format, and refuses a later one. Flyway takes
 * most of a second to start, so it runs only when there is something to do.
 */
public final class Migrations {
  private static final int VERSION = 2;
  private static final Map<String, String> SQLITE =
      Map.of("text", "TEXT", "long", "INTEGER", "blob", "BLOB", "keyed", "WITHOUT ROWID");
  // Ids must sort as they do in Java and in SQLite, whatever the database's locale.
  private static final Map<String, String> POSTGRES =
      Map.of("text", "TEXT COLLATE \"C\"", "long", "BIGINT", "blob", "BYTEA", "keyed", "");

  private Migrations() {}

  public static void apply(SqliteFile database, Path file) {
    if (database.read(Migrations::version) < VERSION) {
      migrate(Flyway.configure().dataSource(SqliteFile.url(file), "", "").placeholders(SQLITE));
    }
  }

  public static void apply(PostgresDatabase database) {
    if (database.read(sql -> version(sql, "SELECT count(to_regclass('flyway_schema_history'))"))
        < VERSION) {
      migrate(Flyway.configure().dataSource(database.dataSource()).placeholders(POSTGRES));
    }
  }

  private static void migrate(FluentConfiguration flyway) {
    try {
      flyway.locations("classpath:jp/genba/server/schema").load().migrate();
    } catch (FlywayException e) {
      throw new Refusal("store.failed", String.valueOf(e.getMessage()));
    }
  }

  /** The format of a SQLite database; 0 if it is not a server's. Refuses a later version's. */
  public static long version(Sql sql) {
    return version(sql, "SELECT 1 FROM sqlite_master WHERE name = 'flyway_schema_history'");
  }

  private static long version(Sql sql, String hasHistory) {
    long version =
        sql.number(hasHistory) == 0
            ? 0
            : sql.number(
                "SELECT max(CAST(version AS INTEGER)) FROM flyway_schema_history WHERE success");
    if (version > VERSION) {
      throw new Refusal("store.newer", version, VERSION);
    }
    return version;
  }
}
