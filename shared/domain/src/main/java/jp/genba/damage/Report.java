package jp.genba.damage;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import jp.genba.compatibility.Internal;
import jp.genba.incident.Incidents;
import jp.genba.office.Bureau;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Records;

/**
 * The bureau's table (集計表): a sheet for each municipality of an office, and their total.
 *
 * @param sheets by municipality code; none for a municipality with no figures
 */
public record Report(Scope scope, Map<String, Sheet> sheets) {
  /** Counts every record afresh. */
  public static Report count(Records records, Scope scope) {
    Map<String, Map<String, Entry>> sums = new HashMap<>();
    eachCounted(
        records,
        scope,
        (record, entry) ->
            sums.computeIfAbsent(record.municipality(), town -> new HashMap<>())
                .merge(entry.slot(), entry, Entry::plus));
    Map<String, Sheet> sheets = new TreeMap<>();
    sums.forEach((town, entries) -> sheets.put(town, Sheet.of(entries.values())));
    return new Report(scope, sheets);
  }

  /** Hands over each record that counts, with what it puts on the form. */
  @Internal
  public static void eachCounted(
      Records records, Scope scope, BiConsumer<FieldRecord, Entry> taker) {
    Incidents incidents = Incidents.in(records);
    List<FieldRecord> merged = new ArrayList<>();
    Consumer<FieldRecord> add =
        record -> {
          Entry entry = Entry.of(record);
          if (entry != null && scope.takes(record, incidents)) {
            taker.accept(record, entry);
          }
        };
    records.each(
        scope.narrow(Entry.SOURCES),
        record -> {
          if (record.text("duplicateOf") == null) {
            add.accept(record);
          } else {
            merged.add(record);
          }
        });
    merged.stream().filter(record -> !Merges.isCovered(record, records)).forEach(add);
  }

  public Sheet sheet(Municipality town) {
    return sheets.getOrDefault(town.id(), Sheet.EMPTY);
  }

  public Sheet total() {
    return sheets.values().stream().reduce(Sheet.EMPTY, Sheet::plus);
  }

  /** The {@code report} object; a bureau's also has each municipality's. */
  public JsonObject toJson() {
    JsonObject json = total().toJson();
    json.addProperty("office", scope.office().id());
    json.addProperty("drill", scope.drill());
    if (scope.incident() != null) {
      json.addProperty("incident", scope.incident().id());
    }
    if (scope.office() instanceof Bureau) {
      JsonObject towns = new JsonObject();
      scope.office().municipalities().forEach(town -> towns.add(town.id(), sheet(town).toJson()));
      json.add("municipalities", towns);
    }
    return json;
  }

  /** The columns of a bureau's table. A municipality's report has none beside its total. */
  @Internal
  public Map<Office, Sheet> columns() {
    Map<Office, Sheet> columns = new LinkedHashMap<>();
    if (scope.office() instanceof Bureau) {
      scope.office().municipalities().forEach(town -> columns.put(town, sheet(town)));
    }
    return columns;
  }
}
