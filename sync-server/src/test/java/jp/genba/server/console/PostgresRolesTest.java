package jp.genba.server.console;

import jp.genba.server.backup.Storage;
import jp.genba.server.testing.Postgres;

/** The roles once more on PostgreSQL. */
class PostgresRolesTest extends RolesTest {
  @Override
  protected Storage storage() {
    return Postgres.storage(folder);
  }
}
