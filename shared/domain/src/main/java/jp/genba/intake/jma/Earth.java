package jp.genba.intake.jma;

import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.record.Signal;
import jp.genba.text.JapanTime;
import jp.genba.text.Refusal;
import jp.genba.text.Resources;
import jp.genba.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads earthquakes, tsunami and volcanoes. */
final class Earth {
  private Earth() {}

  /** Whether an area in the headline of such a telegram lies in Hokkaido. */
  static boolean isInHokkaido(Family family, String code) {
    if (family == Family.VFVO50) {
      return Signals.townOf(code) != null;
    }
    return Resources.table(family.isQuake() ? "intake/jma/regions.tsv" : "intake/jma/coasts.tsv")
        .stream()
        .anyMatch(row -> List.of(row.get(0).split(" ")).contains(code));
  }

  /** A region is a bureau's area, except that 釧路 and 根室 are one, as their plans have it. */
  static void quake(Xml report, Signals signals) {
    List<List<String>> regions = Resources.table("intake/jma/regions.tsv");
    for (Xml area : report.all("Body/Intensity/Observation/Pref/Area")) {
      List<Municipality> region =
          regions.stream()
              .filter(row -> List.of(row.get(0).split(" ")).contains(area.text("Code")))
              .flatMap(row -> Arrays.stream(row.get(1).split(" ")))
              .flatMap(bureau -> Hokkaido.bureau(bureau).municipalities().stream())
              .collect(toList());
      for (Xml city : area.all("City")) {
        intensities(city)
            .forEach(
                value -> signals.add(Signals.townOf(city.text("Code")), Signal.INTENSITY, value));
      }
      for (String value : intensities(area)) {
        region.forEach(town -> signals.add(town, Signal.REGIONAL_INTENSITY, value));
      }
    }
  }

  /** A meter that fell silent where 5弱 or more is thought likely counts as 5弱. */
  private static List<String> intensities(Xml place) {
    return Stream.of(place.text("MaxInt"), place.text("Condition").contains("未入電") ? "5-" : "")
        .filter(value -> !value.isEmpty())
        .collect(toList());
  }

  static void tsunami(Xml report, Signals signals) {
    List<List<String>> coasts = Resources.table("intake/jma/coasts.tsv");
    for (Xml item : report.all("Body/Tsunami/Forecast/Item")) {
      for (List<String> coast : coasts) {
        if (coast.get(0).equals(item.text("Area/Code"))) {
          String value = tsunamiOf(item.text("Category/Kind/Code"));
          Instant arrival = value.equals("none") ? null : arrivalOf(item, report);
          for (String town : coast.get(2).split(" ")) {
            signals.add(Hokkaido.municipality(town), Signal.TSUNAMI, value);
            if (arrival != null) {
              signals.expect(Hokkaido.municipality(town), arrival);
            }
          }
        }
      }
    }
  }

  /**
   * Each condition that JMA gives means that the wave is imminent or has come. A time that cannot
   * be read stays unknown, since it must not cost the warning itself.
   */
  private static @Nullable Instant arrivalOf(Xml item, Xml report) {
    Instant stated = JapanTime.tryParse(item.text("FirstHeight/ArrivalTime"));
    Instant issued = JapanTime.tryParse(report.text("Head/ReportDateTime"));
    boolean imminent = !item.text("FirstHeight/Condition").isEmpty();
    return imminent && issued != null && (stated == null || issued.isBefore(stated))
        ? issued
        : stated;
  }

  private static String tsunamiOf(String code) {
    return switch (code) {
      case "52", "53" -> "emergency";
      case "51" -> "warning";
      case "62" -> "advisory";
      case "00", "50", "60", "71", "72", "73" -> "none";
      default -> throw new Refusal("jma.unknown-value", "Category/Kind/Code", Refusal.quote(code));
    };
  }

  static void volcano(Xml report, Signals signals) {
    for (Xml volcano : report.items("Body/VolcanoInfo", "（対象火山）")) {
      for (Xml item : report.items("Body/VolcanoInfo", "（対象市町村等）")) {
        // A municipality may be released while the warning stands for those nearer the crater.
        boolean released = item.text("Kind/Name").startsWith("噴火予報");
        for (Xml code : item.all("Areas/Area/Code")) {
          Municipality town = Signals.townOf(code.text());
          if (town != null) {
            String level = released ? "1" : levelOf(Spelling.key(volcano.text("Kind/Name")));
            signals.add(town, Signal.VOLCANO, level, volcano.text("Areas/Area/Name"));
          }
        }
      }
    }
  }

  private static String levelOf(String name) {
    if (name.matches("レベル[1-5].*")) {
      return name.substring(3, 4);
    }
    Map<String, String> levels =
        Map.of("厳重警戒", "4", "入山危険", "3", "火口周辺危険", "2", "周辺海域警戒", "2", "留意", "1", "平常", "1");
    return levels.entrySet().stream()
        .filter(level -> name.contains(level.getKey()))
        .map(Map.Entry::getValue)
        .max(String::compareTo)
        .orElseThrow(() -> new Refusal("jma.unknown-value", "Kind/Name", Refusal.quote(name)));
  }
}
