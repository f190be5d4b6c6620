package jp.genba.field.store;

import jp.genba.store.Sql;
import jp.genba.store.Transactions;
import jp.genba.text.Refusal;
import jp.genba.text.Resources;

/** Brings a device's database up to this version's format, one numbered script at a time. */
final class Schema {
  private static final int VERSION = 2;

  private Schema() {}

  static void migrate(Transactions database) {
    if (database.read(Schema::version) == VERSION) {
      return;
    }
    database.write(
        sql -> {
          for (long next = version(sql) + 1; next <= VERSION; next++) {
            sql.script(Resources.text("field/schema/" + next + ".sql"));
            sql.script("PRAGMA user_version = " + next);
          }
          return VERSION;
        });
  }

  private static long version(Sql sql) {
    long version = sql.number("PRAGMA user_version");
    if (version > VERSION) {
      throw new Refusal("store.newer", version, VERSION);
    }
    return version;
  }
}
