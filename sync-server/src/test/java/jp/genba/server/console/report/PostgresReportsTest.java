package jp.genba.server.console.report;

import jp.genba.server.backup.Storage;
import jp.genba.server.testing.Postgres;

/** The reports once more on PostgreSQL. */
class PostgresReportsTest extends ReportsTest {
  @Override
  protected Storage storage() {
    return Postgres.storage(folder);
  }
}
