package jp.genba.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One connection, with its prepared statements kept. Values always go in as parameters. */
public final class Sql implements AutoCloseable {
  /** Reads the current row. */
  @FunctionalInterface
  public interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  private static final int MOST_KEPT = 200;
  private static final int MOST_DEFERRED = 5_000;
  private static final int MOST_LISTED = 256;

  private final Connection connection;
  private final Map<String, PreparedStatement> idle = new HashMap<>();
  private final Map<String, PreparedStatement> deferred = new LinkedHashMap<>();
  private int deferredRows;

  public Sql(Connection connection) {
    this.connection = connection;
  }

  /** The connection, with every deferred statement run. */
  public Connection connection() {
    flush();
    return connection;
  }

  public boolean isPostgres() {
    try {
      return connection.getMetaData().getDatabaseProductName().equals("PostgreSQL");
    } catch (SQLException e) {
      throw new StorageFailure(e);
    }
  }

  /** Runs a statement now, and returns how many rows it changed. */
  public int update(String sql, @Nullable Object... values) {
    flush();
    return using(sql, values, PreparedStatement::executeUpdate);
  }

  /**
   * Runs a statement in a batch, before the next query, update or commit. Different deferred
   * statements may run in any order.
   */
  public void defer(String sql, @Nullable Object... values) {
    try {
      PreparedStatement statement = deferred.get(sql);
      if (statement == null) {
        statement = take(sql);
        deferred.put(sql, statement);
      }
      bind(statement, values).addBatch();
    } catch (SQLException e) {
      throw new StorageFailure(e);
    }
    if (++deferredRows >= MOST_DEFERRED) {
      flush();
    }
  }

  public void flush() {
    try {
      for (Map.Entry<String, PreparedStatement> each : deferred.entrySet()) {
        each.getValue().executeBatch();
        keep(each.getKey(), each.getValue());
      }
    } catch (SQLException e) {
      throw new StorageFailure(e);
    }
    deferred.clear();
    deferredRows = 0;
  }

  public <T> void each(String sql, Row<T> mapper, Consumer<T> reader, @Nullable Object... values) {
    flush();
    using(
        sql,
        values,
        statement -> {
          statement.setFetchSize(1_000);
          try (ResultSet rows = statement.executeQuery()) {
            while (rows.next()) {
              reader.accept(mapper.read(rows));
            }
          }
          return 0;
        });
  }

  public <T> List<T> list(String sql, Row<T> mapper, @Nullable Object... values) {
    List<T> all = new ArrayList<>();
    each(sql, mapper, all::add, values);
    return all;
  }

  /** Runs a query that ends in {@code IN} for any number of keys. */
  public <T> List<T> listIn(String sql, Row<T> mapper, Collection<?> keys) {
    List<Object> all = new ArrayList<>(keys);
    List<T> found = new ArrayList<>();
    for (int from = 0; from < all.size(); from += MOST_LISTED) {
      List<Object> some = all.subList(from, Math.min(all.size(), from + MOST_LISTED));
      each(sql + " " + marks(some), mapper, found::add, some.toArray());
    }
    return found;
  }

  public <T> Optional<T> first(String sql, Row<T> mapper, @Nullable Object... values) {
    return list(sql, mapper, values).stream().findFirst();
  }

  /** The first column of the first row; 0 for none. */
  public long number(String sql, @Nullable Object... values) {
    return first(sql, row -> row.getLong(1), values).orElse(0L);
  }

  /** A bracketed list with a parameter for each value. */
  public static String marks(Collection<?> values) {
    return "(" + String.join(",", Collections.nCopies(values.size(), "?")) + ")";
  }

  /** Runs statements that have no parameters and no result that matters. */
  public void script(String statements) {
    flush();
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(statements);
    } catch (SQLException e) {
      throw new StorageFailure(e);
    }
  }

  private interface Use {
    int run(PreparedStatement statement) throws SQLException;
  }

  // A statement leaves the cache while in use, so that a reader may run the same query again.
  private int using(String sql, @Nullable Object[] values, Use use) {
    try {
      PreparedStatement statement = take(sql);
      int result = use.run(bind(statement, values));
      keep(sql, statement);
      return result;
    } catch (SQLException e) {
      throw new StorageFailure(e);
    }
  }

  private PreparedStatement take(String sql) throws SQLException {
    PreparedStatement statement = idle.remove(sql);
    return statement == null ? connection.prepareStatement(sql) : statement;
  }

  private void keep(String sql, PreparedStatement statement) throws SQLException {
    if (idle.size() >= MOST_KEPT || idle.putIfAbsent(sql, statement) != null) {
      statement.close();
    }
  }

  private static PreparedStatement bind(PreparedStatement statement, @Nullable Object[] values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      // Flags are integers in every database, so that one schema serves all.
      statement.setObject(
          i + 1, values[i] instanceof Boolean flag ? Integer.valueOf(flag ? 1 : 0) : values[i]);
    }
    return statement;
  }

  /** Closes the connection, which rolls back whatever was not committed. */
  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw new StorageFailure(e);
    }
  }
}
