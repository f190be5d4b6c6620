package jp.genba.demo;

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
  private static EmbeddedPostgres server;
  private static int databases;

  private Postgres() {}

  /** A new, empty database. */
  public static synchronized PostgresStorage storage(Path folder) {
    try {
      if (server == null) {
        server = EmbeddedPostgres.builder().setPGStartupWait(Duration.ofMinutes(1)).start();
      }
      String name = "genba" + ++databases;
      try (Connection connection = server.getPostgresDatabase().getConnection();
          Statement statement = connection.createStatement()) {
        statement.execute("CREATE DATABASE " + name + " ENCODING 'UTF8' TEMPLATE template0");
      }
      return new PostgresStorage(server.getJdbcUrl("postgres", name), folder.resolve("server"));
    } catch (IOException | SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
