package jp.genba.server.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import jp.genba.server.backup.PostgresStorage;

/** One real PostgreSQL for all the tests, which stops when they end. */
public final class Postgres {
  private static final String MIGRATED = "migrated";

  private static EmbeddedPostgres server;
  private static boolean hasTemplate;
  private static int databases;

  private Postgres() {}

  /** A new database that has its tables. Copying them is quicker than migrating each time. */
  public static synchronized PostgresStorage storage(Path folder) {
    if (!hasTemplate) {
      create(MIGRATED, "template0", folder).create().close();
      hasTemplate = true;
    }
    return create("genba" + ++databases, MIGRATED, folder);
  }

  /** A new, empty database. */
  public static synchronized PostgresStorage empty(Path folder) {
    return create("genba" + ++databases, "template0", folder);
  }

  private static PostgresStorage create(String name, String template, Path folder) {
    try {
      if (server == null) {
        server = EmbeddedPostgres.builder().setPGStartupWait(Duration.ofMinutes(1)).start();
      }
      try (Connection connection = server.getPostgresDatabase().getConnection();
          Statement statement = connection.createStatement()) {
        statement.execute("CREATE DATABASE " + name + " ENCODING 'UTF8' TEMPLATE " + template);
      }
      return new PostgresStorage(server.getJdbcUrl("postgres", name), folder.resolve("server"));
    } catch (IOException | SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
