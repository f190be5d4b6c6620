package jp.genba.server.store;

import java.nio.file.Path;
import java.util.Map;
import jp.genba.store.Sql;
import jp.genba.store.SqliteFile;
import jp.genba.text.Refusal;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Brings the server's database up to this version's format, and refuses a later one. */
public final class Migrations {
  private static final int VERSION = 1;
  private static final Map<String, String> SQLITE =
      Map.of("text", "TEXT", "long", "INTEGER", "blob", "BLOB", "keyed", "WITHOUT ROWID");

  private Migrations() {}

  /** Flyway takes most of a second to start, so it runs only when there is something to do. */
  static void apply(SqliteFile database, Path file) {
    if (database.read(Migrations::version) == VERSION) {
      return;
    }
    try {
      Flyway.configure()
          .dataSource(SqliteFile.url(file), "", "")
          .locations("classpath:jp/genba/server/schema")
          .placeholders(SQLITE)
          .load()
          .migrate();
    } catch (FlywayException e) {
      throw new Refusal("store.failed", String.valueOf(e.getMessage()));
    }
  }

  /** The format of a SQLite database; 0 if it is not a server's. Refuses a later version's. */
  public static long version(Sql sql) {
    if (sql.number("SELECT 1 FROM sqlite_master WHERE name = 'flyway_schema_history'") == 0) {
      return 0;
    }
    long version =
        sql.number("SELECT max(CAST(version AS INTEGER)) FROM flyway_schema_history WHERE success");
    if (version > VERSION) {
      throw new Refusal("store.newer", version, VERSION);
    }
    return version;
  }
}
