package jp.genba.demo.sync;

import jp.genba.server.backup.Storage;
import jp.genba.server.testing.Postgres;

/** The large import once more on PostgreSQL. */
class PostgresLargeImportTest extends LargeImportTest {
  @Override
  protected Storage storage() {
    return Postgres.storage(folder);
  }
}
