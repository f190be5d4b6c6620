package jp.genba.store;

import static java.util.stream.Collectors.groupingBy;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.change.Ledger;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.Token;
import jp.genba.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * What a device's ledger and the server's share: the table of merged records, which can be rebuilt
 * from the change log, and the notes of past imports.
 */
public abstract class SqlLedger implements Ledger {
  protected final Sql sql;

  protected SqlLedger(Sql sql) {
    this.sql = sql;
  }

  public Sql sql() {
    return sql;
  }

  public Settings settings() {
    return new Settings(sql);
  }

  /** The query for the bodies of the changes that count, up to and including {@code record IN}. */
  protected abstract String changesWhereRecordIn();

  @Override
  public History history(String record) {
    return histories(List.of(record)).getOrDefault(record, History.NONE);
  }

  /** The histories of those of the records that have one. */
  public Map<String, History> histories(Collection<String> records) {
    Map<String, History> histories = new HashMap<>();
    sql.listIn(changesWhereRecordIn(), row -> Change.parse(row.getString(1)), records).stream()
        .collect(groupingBy(Change::record))
        .forEach((record, changes) -> histories.put(record, History.of(changes)));
    return histories;
  }

  protected void put(FieldRecord record) {
    sql.defer(
        "INSERT INTO record (id, type, municipality, subject, at, drill, withdrawn, flagged, body)"
            + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET"
            + " type = excluded.type, municipality = excluded.municipality,"
            + " subject = excluded.subject, at = excluded.at, drill = excluded.drill,"
            + " withdrawn = excluded.withdrawn, flagged = excluded.flagged, body = excluded.body",
        record.id(),
        record.type(),
        record.municipality(),
        record.subject(),
        record.at().toEpochMilli(),
        record.drill(),
        record.withdrawn(),
        Query.isFlagged(record),
        record.toJson().toString());
  }

  @Override
  public @Nullable FieldRecord get(String id) {
    return sql.first("SELECT body FROM record WHERE id = ?", SqlLedger::record, id).orElse(null);
  }

  /** Those of the records that exist, by id. */
  public Map<String, FieldRecord> getAll(Collection<String> ids) {
    Map<String, FieldRecord> found = new HashMap<>();
    sql.listIn("SELECT body FROM record WHERE id IN", SqlLedger::record, ids)
        .forEach(record -> found.put(record.id(), record));
    return found;
  }

  public static FieldRecord record(ResultSet row) throws SQLException {
    return FieldRecord.fromJson(Json.object(row.getString(1)));
  }

  @Override
  public List<String> idsContaining(String part) {
    if (!part.matches("[0-9a-f-]+")) {
      return List.of();
    }
    return Token.isRecordId(part)
        ? sql.list("SELECT id FROM record WHERE id = ?", row -> row.getString(1), part)
        : sql.list(
            "SELECT id FROM record WHERE id LIKE ? LIMIT 5",
            row -> row.getString(1),
            "%" + part + "%");
  }

  @Override
  public void each(Query query, Consumer<FieldRecord> reader) {
    Where where = Where.of(query);
    String order = query.newest() == 0 ? "" : " ORDER BY at DESC, id DESC LIMIT " + query.newest();
    sql.each("SELECT body FROM record" + where + order, SqlLedger::record, reader, where.values());
  }

  @Override
  public void eachInOrder(Query query, Consumer<FieldRecord> reader) {
    Where where = Where.of(query);
    sql.each(
        "SELECT body FROM record" + where + " ORDER BY at, id",
        SqlLedger::record,
        reader,
        where.values());
  }

  @Override
  public List<FieldRecord> page(
      Query query, Collection<String> phrases, @Nullable FieldRecord after, int size) {
    Where where = Where.of(query).containsAny("body", phrases);
    if (after != null) {
      long at = after.at().toEpochMilli();
      where.and("at <= ? AND (at < ? OR id < ?)", at, at, after.id());
    }
    return sql.list(
        "SELECT body FROM record" + where + " ORDER BY at DESC, id DESC LIMIT " + size,
        SqlLedger::record,
        where.values());
  }

  public long count(Query query) {
    Where where = Where.of(query);
    return sql.number("SELECT count(*) FROM record" + where, where.values());
  }

  @Override
  public @Nullable String recall(String key) {
    return sql.first("SELECT value FROM imported WHERE name = ?", row -> row.getString(1), key)
        .orElse(null);
  }

  @Override
  public void remember(String key, String value) {
    sql.defer(
        "INSERT INTO imported (name, value) VALUES (?, ?)"
            + " ON CONFLICT (name) DO UPDATE SET value = excluded.value",
        key,
        value);
  }
}
