package jp.genba.demo.sync;

import jp.genba.demo.Postgres;
import jp.genba.server.backup.Storage;

/** The large import once more on PostgreSQL. */
class PostgresLargeImportTest extends LargeImportTest {
  @Override
  Storage storage() {
    return Postgres.storage(folder);
  }
}
