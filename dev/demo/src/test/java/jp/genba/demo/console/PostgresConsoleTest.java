package jp.genba.demo.console;

import jp.genba.demo.Postgres;
import jp.genba.server.backup.Storage;
import org.junit.jupiter.api.Nested;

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
