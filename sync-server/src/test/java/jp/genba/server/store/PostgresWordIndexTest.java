package jp.genba.server.store;

import jp.genba.server.backup.Storage;
import jp.genba.server.testing.Postgres;

class PostgresWordIndexTest extends WordIndexTest {
  @Override
  protected Storage storage() {
    return Postgres.storage(folder);
  }
}
