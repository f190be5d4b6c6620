package jp.genba.server.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import jp.genba.damage.Entry;
import jp.genba.damage.Merges;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.damage.Sheet;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.store.Settings;
import jp.genba.store.Sql;
import jp.genba.store.Where;
import org.jspecify.annotations.Nullable;

/**
 * Running totals of the damage records, by municipality and incident, so that a report does not
 * read every record. They change in the transaction that changes the records.
 *
 * <p>Records that were merged into another are left out and judged when a report is made, since
 * whether they count depends on that other record.
 */
public final class RunningTotals {
  /** Raise it when the same records come to count differently, so that stored totals are redone. */
  private static final String RULES = "2";

  private static final String RULES_SETTING = "totals.rules";

  private final Sql sql;
  private final Records records;
  private final TotalsChanges changes = new TotalsChanges();
  private final Set<String> toRebuild = new HashSet<>();
  private @Nullable Incidents incidents;

  RunningTotals(Sql sql, Records records) {
    this.sql = sql;
    this.records = records;
  }

  void replace(@Nullable FieldRecord before, FieldRecord after) {
    if (after.is(RecordType.INCIDENT)) {
      incidents = null;
      toRebuild.addAll(after.list("municipalities"));
      toRebuild.addAll(before == null ? List.of() : before.list("municipalities"));
      // A record may name an incident that does not list its municipality.
      changes.write(sql);
      toRebuild.addAll(
          sql.list(
              "SELECT DISTINCT municipality FROM tally WHERE named = 1", row -> row.getString(1)));
      return;
    }
    if (before != null) {
      count(before, false);
    }
    count(after, true);
  }

  private void count(FieldRecord record, boolean adding) {
    changes.count(record, adding, this::incidents);
  }

  private Incidents incidents() {
    if (incidents == null) {
      incidents = Incidents.in(records);
    }
    return incidents;
  }

  void finish() {
    changes.write(sql);
    for (String code : toRebuild) {
      sql.update("DELETE FROM tally WHERE municipality = ?", code);
      sql.update("DELETE FROM unsettled WHERE municipality = ?", code);
      incidents();
      records.each(Entry.SOURCES.in(Hokkaido.office(code)), record -> count(record, true));
      changes.write(sql);
    }
    toRebuild.clear();
  }

  /** Whether an earlier version made the stored totals, by rules that have changed since. */
  boolean areOutdated() {
    return !new Settings(sql).text(RULES_SETTING).equals(RULES);
  }

  void renew() {
    toRebuild.addAll(
        sql.list(
            "SELECT DISTINCT municipality FROM record WHERE type IN ('casualty', 'building')",
            row -> row.getString(1)));
    toRebuild.removeIf(code -> Hokkaido.find(code) == null);
    new Settings(sql).set(RULES_SETTING, RULES);
  }

  /** Counts an office's records afresh when this transaction ends. */
  public void rebuild(Office office) {
    toRebuild.addAll(office.codes());
  }

  /** The municipalities that have any figure, of whatever incident or drill. */
  public List<Municipality> municipalities() {
    finish();
    return sql.list(
        "SELECT DISTINCT municipality FROM tally WHERE hundredths > 0",
        row -> Hokkaido.municipality(row.getString(1)));
  }

  /** Those of the office's municipalities that have a record which counts in no incident. */
  public List<Municipality> withFiguresInNoIncident(Office office, boolean drill) {
    finish();
    Where where =
        new Where()
            .in("municipality", office.codes())
            .and("drill = ?", drill)
            .and("incident = '' AND (hundredths > 0 OR yen > 0 OR unpriced > 0)");
    return sql.list(
        "SELECT DISTINCT municipality FROM tally" + where,
        row -> Hokkaido.municipality(row.getString(1)),
        where.values());
  }

  /** The same figures as {@link Report#count}. */
  public Report report(Scope scope) {
    Map<String, List<Entry>> entries = entries(scope);
    for (FieldRecord record : records.find(scope.narrow(Entry.SOURCES).only(Query.Only.FLAGGED))) {
      Entry entry = record.text("duplicateOf") == null ? null : Entry.of(record);
      if (entry != null && scope.takes(record, incidents()) && !Merges.isCovered(record, records)) {
        entries.computeIfAbsent(record.municipality(), town -> new ArrayList<>()).add(entry);
      }
    }
    Map<String, Sheet> sheets = new TreeMap<>();
    entries.forEach((town, all) -> sheets.put(town, Sheet.of(all)));
    return new Report(scope, sheets);
  }

  /** The totals by municipality, before any rounding. */
  public Map<String, List<Entry>> entries(Scope scope) {
    finish();
    Where where =
        new Where().in("municipality", scope.office().codes()).and("drill = ?", scope.drill());
    if (scope.incident() != null) {
      where.and("incident = ?", scope.incident().id());
    }
    Map<String, List<Entry>> entries = new HashMap<>();
    sql.each(
        "SELECT municipality, slot, hundredths, households, persons, yen, unpriced, incomplete FROM tally"
            + where,
        row ->
            Map.entry(
                row.getString(1),
                new Entry(
                    row.getString(2),
                    row.getLong(3),
                    row.getLong(4),
                    row.getLong(5),
                    row.getLong(6),
                    row.getLong(7),
                    row.getLong(8))),
        each ->
            entries.computeIfAbsent(each.getKey(), town -> new ArrayList<>()).add(each.getValue()),
        where.values());
    return entries;
  }

  /** The ids of the counted records that two incidents cover, or that name an unknown one. */
  public List<String> unsettled(Office office, boolean drill) {
    finish();
    Where where = new Where().in("municipality", office.codes()).and("drill = ?", drill);
    return sql.list(
        "SELECT record FROM unsettled" + where + " ORDER BY record",
        row -> row.getString(1),
        where.values());
  }
}
