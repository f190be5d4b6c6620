package jp.genba.damage;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jp.genba.compatibility.Internal;
import jp.genba.record.FormRow;
import jp.genba.text.Json;
import jp.genba.text.Text;

/**
 * The figures of one 別表2, or of several added up. Every total is a sum of rounded rows, so a
 * printed sheet adds up and a bureau's equals the sheets attached to it.
 *
 * @param rows the rows that have any figure
 * @param unclassified buildings with a loss but no class, which stand on no row
 */
public record Sheet(
    Map<String, Figure> rows,
    long publicFacilityMunicipalities,
    long unclassified,
    @Internal Breakdown breakdown) {
  public static final Sheet EMPTY = new Sheet(Map.of(), 0, 0);

  /** The rows whose households and persons are り災世帯 and り災者. */
  public static final List<String> AFFECTED =
      List.of("dwelling.destroyed", "dwelling.half", "dwelling.above-floor");

  public Sheet(Map<String, Figure> rows, long publicFacilityMunicipalities, long unclassified) {
    this(rows, publicFacilityMunicipalities, unclassified, Breakdown.NONE);
  }

  /** The sheet of one municipality. */
  public static Sheet of(Collection<Entry> entries) {
    Map<String, Entry> sums = new HashMap<>();
    Map<String, Long> tagged = new HashMap<>();
    for (Entry entry : entries) {
      sums.merge(entry.untagged().slot(), entry.untagged(), Entry::plus);
      entry.tags().forEach(tag -> tagged.merge(tag, entry.hundredths() / 100, Long::sum));
    }
    Map<String, List<Outage>> outages = new HashMap<>();
    Map<String, Figure> rows = new HashMap<>();
    for (Entry sum : sums.values()) {
      if (!Outage.isSlot(sum.slot())) {
        rows.put(sum.slot(), Figure.of(sum));
      } else if (sum.hundredths() > 0) {
        Outage outage = Outage.parse(sum.slot());
        outages.computeIfAbsent(outage.row(), row -> new ArrayList<>()).add(outage);
      }
    }
    outages.forEach(
        (row, all) ->
            rows.put(row, new Figure(BigDecimal.valueOf(Outage.reported(all)), 0, 0, 0, 0, 0)));
    long unclassified = rows.getOrDefault(Entry.UNCLASSIFIED, Figure.NONE).count().longValue();
    rows.entrySet().removeIf(row -> row.getValue().isEmpty() || FormRow.find(row.getKey()) == null);
    boolean publicDamage =
        FormRow.all().stream()
            .anyMatch(
                row ->
                    row.publicFacility()
                        && rows.getOrDefault(row.key(), Figure.NONE).count().signum() > 0);
    return new Sheet(rows, publicDamage ? 1 : 0, unclassified, new Breakdown(tagged));
  }

  public Sheet plus(Sheet other) {
    Map<String, Figure> sum = new HashMap<>(rows);
    other.rows.forEach((key, figure) -> sum.merge(key, figure, Figure::plus));
    return new Sheet(
        sum,
        publicFacilityMunicipalities + other.publicFacilityMunicipalities,
        unclassified + other.unclassified,
        breakdown.plus(other.breakdown));
  }

  /** The counts alone, as 速報 has them. */
  public Sheet withoutMoney() {
    Map<String, Figure> counts = new HashMap<>();
    rows.forEach(
        (key, figure) ->
            counts.put(
                key,
                new Figure(
                    figure.count(),
                    figure.households(),
                    figure.persons(),
                    0,
                    0,
                    figure.incomplete())));
    return new Sheet(counts, publicFacilityMunicipalities, unclassified, breakdown);
  }

  /** Whether nothing at all is counted, on a row or beside the rows. */
  @Internal
  public boolean isBlank() {
    return rows.isEmpty() && breakdown.count(Breakdown.UNKNOWN_DEGREE) == 0;
  }

  public Figure row(String key) {
    return rows.getOrDefault(key, Figure.NONE);
  }

  public Figure figure(FormLine line) {
    Figure sum = sum(line.rows().stream().map(FormRow::key).collect(toList()));
    return line.counted() ? sum : sum.withoutCount();
  }

  /** All rows together, for 被害総額 and the records that still lack something. */
  public Figure all() {
    return sum(rows.keySet());
  }

  public Figure affected() {
    return sum(AFFECTED);
  }

  private Figure sum(Collection<String> keys) {
    return keys.stream().map(this::row).reduce(Figure.NONE, Figure::plus);
  }

  /** What a reader must know is still missing from these figures. */
  public List<Text> caveats() {
    List<Text> caveats = new ArrayList<>();
    if (all().unpriced() > 0) {
      caveats.add(Text.of("damage.note.unpriced", all().unpriced()));
    }
    if (all().incomplete() > 0) {
      caveats.add(Text.of("damage.note.incomplete", all().incomplete()));
    }
    if (unclassified > 0) {
      caveats.add(Text.of("damage.note.unclassified", unclassified));
    }
    caveats.addAll(breakdown.notes());
    return caveats;
  }

  /** The {@code report} object. */
  public JsonObject toJson() {
    JsonObject entries = new JsonObject();
    JsonObject subtotals = new JsonObject();
    for (FormLine line : FormLine.all()) {
      if (!figure(line).isEmpty()) {
        (line.isTotal() ? subtotals : entries).add(line.key(), figure(line).toJson());
      }
    }
    JsonObject json = new JsonObject();
    json.add("rows", entries);
    json.addProperty("totalAmount", all().amount());
    json.addProperty("affectedHouseholds", affected().households());
    json.addProperty("affectedPersons", affected().persons());
    json.addProperty("publicFacilityMunicipalities", publicFacilityMunicipalities);
    json.add("subtotals", subtotals);
    json.addProperty("unpriced", all().unpriced());
    json.addProperty("incompleteDwellings", all().incomplete());
    json.addProperty("unclassifiedBuildings", unclassified);
    breakdown.addTo(json);
    return json;
  }

  public static Sheet fromJson(JsonObject json) {
    Map<String, Figure> rows = new HashMap<>();
    Json.requiredObject(json, "rows")
        .asMap()
        .forEach((key, figure) -> rows.put(key, Figure.fromJson(figure.getAsJsonObject())));
    return new Sheet(
        rows,
        Json.requiredLong(json, "publicFacilityMunicipalities"),
        Json.requiredLong(json, "unclassifiedBuildings"),
        Breakdown.in(json));
  }
}
