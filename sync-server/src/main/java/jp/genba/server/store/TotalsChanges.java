package jp.genba.server.store;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import jp.genba.damage.Entry;
import jp.genba.incident.Incidents;
import jp.genba.record.FieldRecord;
import jp.genba.store.Sql;

/** What some changes of records do to the running totals, until it is written. */
final class TotalsChanges {
  private static final int ROWS_AT_ONCE = 200;

  private record Key(
      String municipality, boolean drill, String incident, boolean named, String slot) {}

  private final Map<Key, Entry> deltas = new HashMap<>();
  private final Map<String, Optional<Key>> unsettled = new HashMap<>();

  void count(FieldRecord record, boolean adding, Supplier<Incidents> incidents) {
    Entry entry = record.text("duplicateOf") == null ? Entry.of(record) : null;
    if (entry == null) {
      return;
    }
    Incidents.Placement placement = incidents.get().place(record);
    Key key =
        new Key(
            record.municipality(),
            record.drill(),
            placement.id(),
            record.text("incident") != null,
            entry.slot());
    deltas.merge(key, adding ? entry : entry.negated(), Entry::plus);
    if (placement.unsettled()) {
      unsettled.put(record.id(), adding ? Optional.of(key) : Optional.empty());
    }
  }

  /** Does not change the stored flag that says whether this record's incident is unsettled. */
  void leaveUnsettled(String record) {
    unsettled.remove(record);
  }

  void write(Sql sql) {
    List<List<Object>> totals = new ArrayList<>();
    deltas.forEach(
        (key, entry) ->
            totals.add(
                List.of(
                    key.municipality(),
                    key.drill(),
                    key.incident(),
                    key.named(),
                    key.slot(),
                    entry.hundredths(),
                    entry.households(),
                    entry.persons(),
                    entry.yen(),
                    entry.unpriced(),
                    entry.incomplete())));
    write(
        sql,
        "INSERT INTO tally VALUES ",
        totals,
        " ON CONFLICT (municipality, drill, incident, named, slot) DO UPDATE SET"
            + " hundredths = tally.hundredths + excluded.hundredths,"
            + " households = tally.households + excluded.households,"
            + " persons = tally.persons + excluded.persons, yen = tally.yen + excluded.yen,"
            + " unpriced = tally.unpriced + excluded.unpriced,"
            + " incomplete = tally.incomplete + excluded.incomplete");
    List<List<Object>> open = new ArrayList<>();
    unsettled.forEach(
        (id, key) ->
            key.ifPresentOrElse(
                held -> open.add(List.of(id, held.municipality(), held.drill())),
                () -> sql.defer("DELETE FROM unsettled WHERE record = ?", id)));
    write(
        sql,
        "INSERT INTO unsettled VALUES ",
        open,
        " ON CONFLICT (record) DO UPDATE SET"
            + " municipality = excluded.municipality, drill = excluded.drill");
    sql.flush();
    deltas.clear();
    unsettled.clear();
  }

  /** Many rows go in one statement, since a large file's are all written while others wait. */
  private static void write(Sql sql, String head, List<List<Object>> rows, String tail) {
    int next = 0;
    while (next < rows.size()) {
      int size = rows.size() - next >= ROWS_AT_ONCE ? ROWS_AT_ONCE : 1;
      List<List<Object>> some = rows.subList(next, next + size);
      sql.defer(
          head + some.stream().map(Sql::marks).collect(joining(",")) + tail,
          some.stream().flatMap(List::stream).toArray());
      next += size;
    }
  }
}
