package jp.genba.server.backup;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import jp.genba.store.Sql;

/**
 * Copies rows between two of a server's databases. One script makes both, so their tables match.
 */
final class Tables {
  private Tables() {}

  static List<String> of(Sql sqlite) {
    return sqlite.list(
        "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%' AND name NOT LIKE 'flyway%'",
        row -> row.getString(1));
  }

  /** Leaves out the content of the files with these hashes. */
  static boolean copy(List<String> tables, Sql from, Sql to, Set<String> filesLeftOut) {
    for (String table : tables) {
      to.update("DELETE FROM " + table);
      if (table.equals("file_part")) {
        // A part is up to a megabyte, so these go one at a time.
        for (Object[] key : from.list("SELECT hash, start FROM file_part", Tables::values)) {
          if (!filesLeftOut.contains((String) key[0])) {
            from.each(
                "SELECT * FROM file_part WHERE hash = ? AND start = ?",
                Tables::values,
                row -> to.update(insert(table, row), row),
                key);
          }
        }
      } else {
        from.each(
            "SELECT * FROM " + table, Tables::values, row -> to.defer(insert(table, row), row));
      }
    }
    to.flush();
    return true;
  }

  private static String insert(String table, Object[] row) {
    return "INSERT INTO " + table + " VALUES " + Sql.marks(Arrays.asList(row));
  }

  private static Object[] values(ResultSet row) throws SQLException {
    Object[] values = new Object[row.getMetaData().getColumnCount()];
    for (int i = 0; i < values.length; i++) {
      values[i] = row.getObject(i + 1);
    }
    return values;
  }
}
