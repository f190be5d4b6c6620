package jp.genba.store;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Instant;
import jp.genba.change.Author;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.change.Ids;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.office.Hokkaido;
import jp.genba.record.FieldRecord;
import jp.genba.text.Json;

/** A ledger with only the tables that a device and the server have in common. */
final class PlainLedger extends SqlLedger {
  PlainLedger(Sql sql) {
    super(sql);
  }

  static SqliteFile createIn(Path folder) {
    SqliteFile database = new SqliteFile(folder.resolve("ledger.db"));
    database.write(
        sql -> {
          sql.script(
              """
    CREATE TABLE setting (name TEXT PRIMARY KEY, value TEXT NOT NULL);
    CREATE TABLE imported (name TEXT PRIMARY KEY, value TEXT NOT NULL);
    CREATE TABLE change (record TEXT, id TEXT, body TEXT);
    CREATE TABLE record (id TEXT PRIMARY KEY, type TEXT, municipality TEXT, subject TEXT,
      at INTEGER, drill INTEGER, withdrawn INTEGER, flagged INTEGER, body TEXT)""");
          return true;
        });
    return database;
  }

  /** The fields of a house in Ishikari City. */
  static JsonObject house(Instant at, String place) {
    return Json.of("municipality", "01235", "use", "dwelling", "at", at, "place", place);
  }

  Recorder recorder(Ids ids) {
    return new Recorder(
        this,
        new Author("職員A", Hokkaido.office("01235"), true),
        ids,
        Moment.of(Instant.parse("2026-08-21T00:00:00Z")));
  }

  @Override
  protected String changesWhereRecordIn() {
    return "SELECT body FROM change WHERE record IN";
  }

  @Override
  public FieldRecord append(Change change, History before) {
    FieldRecord record = before.with(change).record();
    sql.update(
        "INSERT INTO change VALUES (?, ?, ?)", change.record(), change.id(), change.toString());
    put(record);
    return record;
  }
}
