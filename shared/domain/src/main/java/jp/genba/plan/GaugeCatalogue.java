package jp.genba.plan;

import java.util.HashMap;

import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jp.genba.compatibility.Internal;
import jp.genba.office.Office;
import jp.genba.record.Position;
import jp.genba.rule.Gauge;
import jp.genba.text.Language;
import jp.genba.text.Resources;
import jp.genba.text.Text;

/** The state's and the prefecture's gauges in Hokkaido, with their marks and whom they concern. */
@Internal
public final class GaugeCatalogue {
  private static final List<String> MARKS = List.of("水防団待機水位", "氾濫注意水位", "避難判断水位", "氾濫危険水位");
  private static final Map<String, Station> BY_ID = load();
 private static final Map<String, List<Station>> BY_TOWN = byTown();

  /**
   * One gauge of the catalogue.
   *
   * @param standsIn the municipality's code
   * @param watchedBy a first guess at the municipalities that it concerns, which their plans
   *     correct
   * @param jmaStation its code in river forecasts; empty if it is in none
   */
  public record Station(
      Gauge gauge, String river, String standsIn, List<String> watchedBy, String jmaStation) {
    /** The river and the gauge, as in 空知川 幾寅. */
    public Text title() {
      String name = gauge.name().in(Language.JA);
      return name.startsWith(river) ? gauge.name() : Text.of("text.pair", river, gauge.name());
    }
  }

  private GaugeCatalogue() {}

  public static Collection<Station> all() {
    return Collections.unmodifiableCollection(BY_ID.values());
  }

  public static Optional<Station> find(String id) {
    return Optional.ofNullable(BY_ID.get(id));
  }

  public static List<Station> watchedBy(Office town) {
    return new ArrayList<>(BY_TOWN.getOrDefault(town.id(), List.of()));
  }

  private static Map<String, List<Station>> byTown() {
    Map<String, List<Station>> towns = new HashMap<>();
    for (Station station : all()) {
      station.watchedBy().forEach(town -> towns.computeIfAbsent(town, first -> new ArrayList<>()).add(station));
    }
    return towns;
  }

  /** The publisher and the date, which must stand beside the marks. */
  public static Text credit() {
    return StandardCriteria.FILE.get("catalogue").words();
  }

  private static Map<String, Station> load() {
    List<List<String>> rows = Resources.table("plan/gauges.tsv");
    Set<List<String>> seen = new HashSet<>();
    Set<List<String>> twins = new HashSet<>();
    for (List<String> row : rows) {
      if (!seen.add(row.subList(2, 4))) {
        twins.add(row.subList(2, 4));
      }
    }
    Map<String, Station> stations = new LinkedHashMap<>();
    rows.forEach(row -> stations.put(row.get(0), station(row, twins.contains(row.subList(2, 4)))));
    return stations;
  }

  /** Two gauges of one name on one river are told apart by their highest marks. */
  private static Station station(List<String> row, boolean hasTwin) {
    List<Gauge.Mark> marks = new ArrayList<>();
    for (int i = 0; i < MARKS.size(); i++) {
      if (!row.get(6 + i).isEmpty()) {
        marks.add(RiverReader.mark(MARKS.get(i), new BigDecimal(row.get(6 + i))));
      }
    }
    String name = row.get(2);
    Set<String> otherNames =
        new LinkedHashSet<>(
            List.of(name, name.replaceFirst("（.*", ""), row.get(3) + name, row.get(1)));
    Gauge gauge =
        new Gauge(
            row.get(0),
            hasTwin
                ? Text.of("text.aside", name, marks.get(marks.size() - 1).shown())
                : Text.plain(name),
            List.copyOf(otherNames),
            marks,
            new Position(Double.parseDouble(row.get(4)), Double.parseDouble(row.get(5))));
    return new Station(
        gauge, row.get(3), row.get(10), List.of(row.get(11).split(" ")), row.get(12));
  }
}
