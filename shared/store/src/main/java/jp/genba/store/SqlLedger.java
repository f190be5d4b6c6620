package jp.genba.store;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.change.Ledger;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.Token;
import jp.genba.sync.ChangeKey;
import jp.genba.text.Json;
import jp.genba.text.JsonText;
import org.jspecify.annotations.Nullable;

/**
 * What a device's transaction and the server's share: the table of merged records, which can be
 * rebuilt from the change log, and the notes of past imports. It reads nothing of a file that is
 * still being stored: see {@link Staging}.
 */
public abstract class SqlLedger implements Ledger {
  protected final Sql sql;
  private @Nullable Staging staging;

  protected SqlLedger(Sql sql) {
    this.sql = sql;
  }

  public Sql sql() {
    return sql;
  }

  public Settings settings() {
    return new Settings(sql);
  }

  Staging staging() {
    if (staging == null) {
      staging = new Staging(sql);
    }
    return staging;
  }

  /** Whether the log may hold changes of a file that are yet to be shown or removed. */
  protected boolean isStoringFile() {
    return !staging().isIdle();
  }

  /** The conditions on the table of records that select what the query matches. */
  protected Where where(Query query) {
    return staging().visible(Where.of(query));
  }

  /** The expression for a record's id, given the column that keys its row. */
  protected String recordId(String column) {
    return staging().id(column);
  }

  /**
   * Removes these records' changes whose ids begin with the mark. They were staged and never
   * visible, so no device can have them.
   */
  protected void removeChanges(List<String> records, String mark) {
    Where where = new Where().in("record", records).and("id LIKE ?", mark + "%");
    sql.update("DELETE FROM change" + where, where.values());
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
        .filter(change -> !staging().hides(change))
        .collect(groupingBy(Change::record))
        .forEach((record, changes) -> histories.put(record, History.of(changes)));
    return histories;
  }

  /** Whether the log has every one of these changes. */
  public boolean holdsAll(List<ChangeKey> keys) {
    return new HashSet<>(
            sql.listIn(
                "SELECT record, id FROM change WHERE record IN",
                row -> new ChangeKey(row.getString(1), row.getString(2)),
                keys.stream().map(ChangeKey::record).collect(toSet())))
        .containsAll(keys);
  }

  protected void remove(String id) {
    staging().makeWayFor(id);
    sql.update("DELETE FROM record WHERE id = ?", id);
  }

  protected void put(FieldRecord record) {
    staging().admit(record);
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
        JsonText.of(record.toJson()));
  }

  @Override
  public @Nullable FieldRecord get(String id) {
    return staging().records(List.of(id)).stream().findFirst().orElse(null);
  }

  /** Those of the records that exist, by id. */
  public Map<String, FieldRecord> getAll(Collection<String> ids) {
    Map<String, FieldRecord> found = new HashMap<>();
    staging().records(ids).forEach(record -> found.put(record.id(), record));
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
    if (Token.isRecordId(part)) {
      return get(part) == null ? List.of() : List.of(part);
    }
    Where where = staging().visible(new Where().and("id LIKE ?", "%" + part + "%"));
    return sql.list(
        "SELECT " + recordId("id") + " FROM record" + where + " LIMIT 5",
        row -> row.getString(1),
        where.values());
  }

  @Override
  public void each(Query query, Consumer<FieldRecord> reader) {
    if (query.newest() > 0) {
      page(query, List.of(), null, query.newest()).forEach(reader);
    } else {
      Where where = where(query);
      sql.each("SELECT body FROM record" + where, SqlLedger::record, reader, where.values());
    }
  }

  @Override
  public void eachInOrder(Query query, Consumer<FieldRecord> reader) {
    Where where = where(query);
    sql.each(
        "SELECT body FROM record" + where + " ORDER BY at, " + recordId("id"),
        SqlLedger::record,
        reader,
        where.values());
  }

  @Override
  public List<FieldRecord> page(
      Query query, Collection<String> phrases, @Nullable FieldRecord after, int size) {
    Where where = where(query).containsAny("body", phrases);
    if (after != null) {
      long at = after.at().toEpochMilli();
      where.and("at <= ? AND (at < ? OR " + recordId("id") + " < ?)", at, at, after.id());
    }
    return leading(query, where, size, true);
  }

  @Override
  public List<FieldRecord> pageForward(Query query, @Nullable FieldRecord after, int size) {
    Where where = where(query);
    if (after != null) {
      long at = after.at().toEpochMilli();
      where.and("at >= ? AND (at > ? OR " + recordId("id") + " > ?)", at, at, after.id());
    }
    return leading(query, where, size, false);
  }

  /**
   * The index is by time alone, and ordering by id as well would read every match. So ids are
   * brought in only when the page ends within one instant, and only as far as that instant.
   */
  private List<FieldRecord> leading(Query query, Where where, int size, boolean latest) {
    String way = latest ? " DESC" : "";
    List<FieldRecord> found = ordered(query, where, "at" + way, size + 1L);
    if (found.size() > size && found.get(size).at().equals(found.get(size - 1).at())) {
      where.and(latest ? "at >= ?" : "at <= ?", found.get(size).at().toEpochMilli());
      return ordered(query, where, "at" + way + ", " + recordId("id") + way, size);
    }
    found.sort(latest ? Query.BY_TIME.reversed() : Query.BY_TIME);
    return found.subList(0, Math.min(size, found.size()));
  }

  /** The first records in an order that begins with the time. */
  protected List<FieldRecord> ordered(Query query, Where where, String order, long most) {
    return sql.list(
        "SELECT body FROM record" + where + " ORDER BY " + order + " LIMIT " + most,
        SqlLedger::record,
        where.values());
  }

  public long count(Query query) {
    Where where = where(query);
    return sql.number("SELECT count(*) FROM record" + where, where.values());
  }

  @Override
  public @Nullable String recall(String key) {
    return staging().recall(key);
  }

  @Override
  public void remember(String key, String value) {
    staging().remember(key, value);
  }
}
