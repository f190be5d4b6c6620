package jp.genba.demo.console;

import org.junit.jupiter.api.Nested;
import jp.genba.demo.Postgres;
import jp.genba.server.backup.Storage;

/** The console's tests once more on PostgreSQL. */
class PostgresConsoleTest {
  @Nested
  class Roles extends RolesTest {
    @Override
    Storage storage() {
      return Postgres.storage(folder);
    }
  }

  @Nested
  class Reports extends ReportsTest {
    @Override
    Storage storage() {
      return Postgres.storage(folder);
    }
  }
}
