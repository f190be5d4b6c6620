package jp.genba.store;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jp.genba.change.Change;
import jp.genba.importing.HeldKeys;
import jp.genba.importing.PreparedFile;
import jp.genba.record.FieldRecord;
import jp.genba.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a large file out of sight while it is stored over many transactions. This is how things
 * stand within one of them. One file is staged at a time, and all of its state is in the database,
 * so a backup or a crash at any point holds either all of the file or none that can be seen.
 *
 * <p>While the setting {@code import.hidden} holds the file's mark:
 *
 * <ul>
 *   <li>Its changes are in the log, and are hidden because their ids begin with the mark.
 *   <li>Its records are in their places, and are hidden because their versions name those changes.
 *       The row that one replaced is kept as {@code ~id}, and is read in its stead.
 *   <li>Its notes are kept as {@code ~key}, and are not read.
 *   <li>Whoever else saves one of those records takes its place back, and leaves a {@link Meeting}.
 * </ul>
 *
 * <p>Removing that setting saves the file. Then the {@code ~} records are hidden and the {@code ~}
 * notes are read, until they have been tidied away and {@code import.step} is removed too.
 */
public final class Staging {
  /** A condition on the table of changes that leaves out those of a file still being stored. */
  public static final String SAVED_CHANGE =
      "id NOT LIKE coalesce((SELECT value || '%' FROM setting WHERE name = 'import.hidden'), '')";

  /**
   * A record that someone else saved after the file's version of it was staged.
   *
   * @param replaced what the staged version was made from; null if the record was new
   */
  public record Meeting(FieldRecord staged, @Nullable FieldRecord replaced) {}

  private static final String HIDDEN = "import.hidden";
  private static final String STEP = "import.step";
  private static final String GIVEN_UP = "given up";
  // No record's id and no note's key begins with either prefix. The first sorts after all of them,
  // and the second before.
  private static final String ASIDE = "~";
  private static final String JOURNAL = "!";
  private static final String STAGED = JOURNAL + "staged:";
  private static final String MET = JOURNAL + "met:";
  private static final String COLUMNS =
      "type, municipality, subject, at, drill, withdrawn, flagged, body";
  private static final int TIDIED_AT_ONCE = 5_000;

  private final Sql sql;
  private final Settings settings;
  private @Nullable String hidden;
  private @Nullable String step;
  private boolean storing;

  Staging(Sql sql) {
    this.sql = sql;
    this.settings = new Settings(sql);
    this.step = settings.find(STEP).orElse(null);
    this.hidden = step == null ? null : settings.find(HIDDEN).orElse(null);
  }

  /** The ids of all records and the keys of all notes, whether they can be seen or not. */
  public static HeldKeys.Source keysOf(SqlLedger ledger) {
    return reader ->
        ledger
            .sql()
            .each(
                "SELECT record FROM change UNION ALL SELECT ltrim(name, '"
                    + ASIDE
                    + "') FROM imported",
                row -> row.getString(1),
                reader);
  }

  boolean isIdle() {
    return step == null;
  }

  /** Whether a file was saved or given up, and what it left has yet to be cleared away. */
  boolean isOver() {
    return step != null && (hidden == null || step.equals(GIVEN_UP));
  }

  boolean isStoring(String mark) {
    return mark.equals(hidden) && !isOver();
  }

  /** Differs after each step, for as long as the program that stores the file is alive. */
  String progress() {
    return hidden + " " + step;
  }

  boolean hides(Change change) {
    return hidden != null && change.id().startsWith(hidden);
  }

  /** Narrows a selection from the table of records to those that can be seen. */
  Where visible(Where where) {
    if (hidden != null) {
      return where.and("body NOT LIKE ?", "%" + hidden + "%");
    }
    return isIdle() ? where : where.and("id NOT LIKE ?", ASIDE + "%");
  }

  String id(String column) {
    return hidden == null ? column : "ltrim(" + column + ", '" + ASIDE + "')";
  }

  /** Those of the records with these ids that can be seen. */
  List<FieldRecord> records(Iterable<String> ids) {
    List<String> keys = new ArrayList<>();
    for (String id : ids) {
      if (!id.startsWith(ASIDE)) {
        keys.add(id);
        if (hidden != null) {
          keys.add(ASIDE + id);
        }
      }
    }
    List<FieldRecord> found =
        sql.listIn("SELECT body FROM record WHERE id IN", SqlLedger::record, keys);
    found.removeIf(this::isStaged);
    return found;
  }

  private boolean isStaged(FieldRecord record) {
    return hidden != null && record.version().contains(hidden);
  }

  /** Call it before the record is written. */
  void admit(FieldRecord record) {
    if (!storing) {
      makeWayFor(record.id());
    } else if (!isStaged(record)) {
      // The same creation came from elsewhere and was edited, so the version does not name ours.
      throw new PreparedFile.Overtaken();
    }
  }

  /** Call it before someone else replaces or removes a record's row. */
  void makeWayFor(String id) {
    if (hidden == null) {
      return;
    }
    Optional<String> staged = body(id).filter(body -> isStaged(parse(body)));
    if (staged.isPresent()) {
      put(MET + id, staged.get() + "\n" + body(ASIDE + id).orElse(""));
      sql.update("DELETE FROM record WHERE id IN (?, ?)", id, ASIDE + id);
    }
  }

  private Optional<String> body(String key) {
    return sql.first("SELECT body FROM record WHERE id = ?", row -> row.getString(1), key);
  }

  private static FieldRecord parse(String body) {
    return FieldRecord.fromJson(Json.object(body));
  }

  @Nullable String recall(String key) {
    Optional<String> moving = isSavedButUntidy() ? note(ASIDE + key) : Optional.empty();
    return moving.isPresent() ? moving.get() : note(key).orElse(null);
  }

  void remember(String key, String value) {
    if (isSavedButUntidy()) {
      sql.defer("DELETE FROM imported WHERE name = ?", ASIDE + key);
    }
    put(storing ? ASIDE + key : key, value);
  }

  private boolean isSavedButUntidy() {
    return step != null && hidden == null;
  }

  private Optional<String> note(String key) {
    return sql.first("SELECT value FROM imported WHERE name = ?", row -> row.getString(1), key);
  }

  private void put(String key, String value) {
    sql.defer(
        "INSERT INTO imported (name, value) VALUES (?, ?)"
            + " ON CONFLICT (name) DO UPDATE SET value = excluded.value",
        key,
        value);
  }

  private List<Map.Entry<String, String>> notes(String prefix, int most) {
    return sql.list(
        "SELECT name, value FROM imported WHERE name >= ? AND name < ? ORDER BY name LIMIT " + most,
        row -> Map.entry(row.getString(1), row.getString(2)),
        prefix,
        prefix + ASIDE);
  }

  /** Makes this transaction a step of the file's: all that it writes from here on is hidden. */
  void beginStep(String mark, int number) {
    hidden = mark;
    storing = true;
    settings.set(HIDDEN, mark);
    setStep(String.valueOf(number));
  }

  private void setStep(String value) {
    step = value;
    settings.set(STEP, value);
  }

  /** Call it before the file's changes of these records are appended. */
  void setAside(List<String> ids) {
    sql.update(
        "INSERT INTO record (id, "
            + COLUMNS
            + ") SELECT '"
            + ASIDE
            + "' || id, "
            + COLUMNS
            + " FROM record WHERE id IN "
            + Sql.marks(ids),
        ids.toArray());
    enter(ids);
  }

  /** Like {@link #setAside}, for records that are all new. */
  void enter(List<String> ids) {
    put(STAGED + ids.get(0), String.join(" ", ids));
  }

  /** Up to the given number of {@link Meeting}s. */
  List<Meeting> meetings(int most) {
    return notes(MET, most).stream()
        .map(note -> note.getValue().split("\n", -1))
        .map(both -> new Meeting(parse(both[0]), both[1].isEmpty() ? null : parse(both[1])))
        .collect(toList());
  }

  /** Saves the file, when this transaction commits. */
  void reveal() {
    hidden = null;
    settings.remove(HIDDEN);
  }

  void giveUp() {
    setStep(GIVEN_UP);
  }

  /** Clears away a part of what a file left that {@link #isOver}. */
  void clearSome(SqlLedger ledger) {
    String mark = hidden;
    boolean more =
        mark != null
            ? takeBackSome(mark, ledger) || deleteSome("imported", "name", ASIDE)
            : moveSomeNotes() || deleteSome("record", "id", ASIDE);
    if (!more && !deleteSome("imported", "name", JOURNAL)) {
      hidden = null;
      step = null;
      settings.remove(HIDDEN);
      settings.remove(STEP);
    }
  }

  private boolean takeBackSome(String mark, SqlLedger ledger) {
    List<Map.Entry<String, String>> journal = notes(STAGED, 8);
    for (Map.Entry<String, String> entry : journal) {
      List<String> ids = List.of(entry.getValue().split(" "));
      ledger.removeChanges(ids, mark);
      Where staged = new Where().in("id", ids).and("body LIKE ?", "%" + mark + "%");
      sql.update("DELETE FROM record" + staged, staged.values());
      Where aside = new Where().in("id", ids.stream().map(id -> ASIDE + id).collect(toList()));
      sql.update("UPDATE record SET id = substr(id, 2)" + aside, aside.values());
      sql.update("DELETE FROM imported WHERE name = ?", entry.getKey());
    }
    return !journal.isEmpty();
  }

  private boolean moveSomeNotes() {
    Where some = someOf("imported", "name", ASIDE);
    sql.update(
        "INSERT INTO imported (name, value) SELECT substr(name, 2), value FROM imported"
            + some
            + " ON CONFLICT (name) DO UPDATE SET value = excluded.value",
        some.values());
    return sql.update("DELETE FROM imported" + some, some.values()) > 0;
  }

  private boolean deleteSome(String table, String key, String prefix) {
    Where some = someOf(table, key, prefix);
    return sql.update("DELETE FROM " + table + some, some.values()) > 0;
  }

  /** The first rows whose key has the prefix. */
  private Where someOf(String table, String key, String prefix) {
    String end = prefix + ASIDE;
    String range = key + " >= ? AND " + key + " < ?";
    String bound =
        sql.first(
                String.join(
                    " ",
                    "SELECT",
                    key,
                    "FROM",
                    table,
                    "WHERE",
                    range,
                    "ORDER BY",
                    key,
                    "LIMIT 1 OFFSET ?"),
                row -> row.getString(1),
                prefix,
                end,
                TIDIED_AT_ONCE)
            .orElse(end);
    return new Where().and(range, prefix, bound);
  }
}
