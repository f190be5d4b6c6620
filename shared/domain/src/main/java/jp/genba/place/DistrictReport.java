package jp.genba.place;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import jp.genba.compatibility.Internal;
import jp.genba.damage.Breakdown;
import jp.genba.damage.Entry;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.damage.Sheet;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.record.FormRow;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Json;
import jp.genba.text.Text;

/**
 * The damage report's figures for each district. Outages are left out, because each has an area of
 * its own and they do not add up.
 */
@Internal
public record DistrictReport(List<Line> lines) {
  /**
   * One district.
   *
   * @param district empty for the records of a town that lie in none that is known
   * @param others how many records it has of damage to anything but people and buildings
   */
  public record Line(String municipality, String district, Sheet sheet, long others) {
    /** Its figures under {@link #headings}. */
    public List<Long> figures() {
      List<Long> figures = new ArrayList<>();
      figures.add(count("casualty.") + sheet.breakdown().count(Breakdown.UNKNOWN_DEGREE));
      dwellingRows().forEach(row -> figures.add(count(row.key())));
      figures.addAll(List.of(count("non-dwelling."), others, sheet.all().amount()));
      return figures;
    }

    private long count(String keyStart) {
      return sheet.rows().entrySet().stream()
          .filter(row -> row.getKey().startsWith(keyStart))
          .mapToLong(row -> row.getValue().count().longValue())
          .sum();
    }

    /** Its name, led by its town's where the office has several. */
    public Text name(Office office) {
      return DistrictReport.name(municipality, district, office);
    }

    public JsonObject toJson() {
      JsonObject json =
          Json.of("municipality", municipality, "district", district.isEmpty() ? null : district);
      json.asMap().putAll(sheet.toJson().asMap());
      return json;
    }
  }

  private record Key(String municipality, String district) {}

  public static DistrictReport count(Records records, Scope scope) {
    Gazetteer gazetteer = Gazetteer.of(records, scope.office());
    Map<Key, Map<String, Entry>> sums =
        new TreeMap<>(
            Comparator.comparing(Key::municipality)
                .thenComparing(key -> key.district.isEmpty())
                .thenComparing(Key::district));
    Map<Key, Long> others = new HashMap<>();
    Report.eachCounted(
        records,
        scope,
        (record, entry) -> {
          if (!record.is(RecordType.OUTAGE)) {
            Key key = new Key(record.municipality(), gazetteer.districtOf(record));
            sums.computeIfAbsent(key, first -> new HashMap<>())
                .merge(entry.slot(), entry, Entry::plus);
            others.merge(key, record.is(RecordType.DAMAGE) ? 1L : 0L, Long::sum);
          }
        });
    List<Line> lines = new ArrayList<>();
    sums.forEach(
        (key, entries) ->
            lines.add(
                new Line(
                    key.municipality,
                    key.district,
                    Sheet.of(entries.values()),
                    others.getOrDefault(key, 0L))));
    lines.removeIf(line -> line.sheet.isBlank());
    return new DistrictReport(lines);
  }

  /** A district's name, led by its town's where the office has several. */
  public static Text name(String municipality, String district, Office office) {
    Text name = district.isEmpty() ? Text.of("place.no-district") : Text.plain(district);
    return office instanceof Bureau
        ? Text.of("text.pair", Hokkaido.nameOf(municipality), name)
        : name;
  }

  public static List<Text> headings() {
    List<Text> headings = new ArrayList<>(List.of(Text.of("place.casualties")));
    dwellingRows().forEach(row -> headings.add(row.label()));
    headings.addAll(
        List.of(
            Text.of("place.non-dwellings"), Text.of("place.other-damage"), Text.of("place.loss")));
    return headings;
  }

  private static Stream<FormRow> dwellingRows() {
    return FormRow.all().stream().filter(row -> row.key().startsWith("dwelling."));
  }

  /** All the districts together. */
  public Line total() {
    return new Line(
        "",
        "",
        lines.stream().map(Line::sheet).reduce(Sheet.EMPTY, Sheet::plus),
        lines.stream().mapToLong(Line::others).sum());
  }
}
