package jp.genba.store;

import java.time.Instant;
import java.util.Optional;

/** The table of single named values. */
public record Settings(Sql sql) {
  public Optional<String> find(String name) {
    return sql.first("SELECT value FROM setting WHERE name = ?", row -> row.getString(1), name);
  }

  /** The value; empty if it was never set. */
  public String text(String name) {
    return find(name).orElse("");
  }

  public long number(String name) {
    return find(name).map(Long::parseLong).orElse(0L);
  }

  public Optional<Instant> time(String name) {
    return find(name).map(millis -> Instant.ofEpochMilli(Long.parseLong(millis)));
  }

  public void set(String name, Object value) {
    sql.update(
        "INSERT INTO setting (name, value) VALUES (?, ?)"
            + " ON CONFLICT (name) DO UPDATE SET value = excluded.value",
        name,
        String.valueOf(value instanceof Instant time ? time.toEpochMilli() : value));
  }

  public void remove(String name) {
    sql.update("DELETE FROM setting WHERE name = ?", name);
  }
}
