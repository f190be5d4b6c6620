package jp.genba.intake.jma;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.intake.Reading;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.plan.Plan;
import jp.genba.record.Amount;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.Reference;
import jp.genba.record.Signal;
import jp.genba.text.Json;
import jp.genba.text.Resources;
import jp.genba.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Reads a river forecast (指定河川洪水予報) station by station, since its headline speaks of the worst
 * stretch of a long river.
 */
final class Rivers {
  private static final List<String> FORECASTS =
      List.of("none", "none", "caution", "warning", "danger", "occurred");
  private static final Pattern STATED_LEVEL = Pattern.compile("【警戒レベル([1-5])");
  private static final String LEVELS = "Kind/Property/WaterLevelPart/WaterLevel";

  /** Where a station's records belong. */
  private record Target(String gauge, String site, @Nullable String municipality) {}

  private final Xml report;
  private final Reading reading;
  private final BiConsumer<RecordType, JsonObject> taker;

  Rivers(Xml report, Reading reading, BiConsumer<RecordType, JsonObject> taker) {
    this.report = report;
    this.reading = reading;
    this.taker = taker;
  }

  void read() {
    Map<String, Xml> stations = new LinkedHashMap<>();
    for (String path :
        List.of(
            "Body/MeteorologicalInfos/TimeSeriesInfo/Item/Station",
            "Body/Warning/Item/Stations/Station")) {
      report.all(path).forEach(station -> stations.putIfAbsent(station.text("Code"), station));
    }
    stations.forEach(
        (code, station) -> {
          // The state's rivers in Hokkaido begin with 81, the prefecture's with 01.
          if (code.startsWith("81") || code.startsWith("01")) {
            read(code, target(code, station));
          }
        });
  }

  private void read(String code, Target target) {
    int observed = -1;
    int expected = -1;
    for (Xml series : report.all("Body/MeteorologicalInfos/TimeSeriesInfo")) {
      for (Xml item : series.all("Item")) {
        if (item.text("Station/Code").equals(code)) {
          for (JsonElement level : values(item, "水位", true, Amount.METRES)) {
            String at = series.text("TimeDefines/TimeDefine/DateTime");
            taker.accept(
                RecordType.GAUGE,
                Json.of(
                    "at",
                    at,
                    "municipality",
                    target.municipality,
                    "gauge",
                    target.gauge,
                    "level",
                    level));
          }
          values(item, "水位", false, Amount.METRES).stream()
              .max(Amount.METRES.gravity())
              .ifPresent(peak -> signal(target, Signal.FORECAST_PEAK, peak));
          observed = Math.max(observed, highestStage(item, true));
          expected = Math.max(expected, highestStage(item, false));
        }
      }
    }
    int level = forecastLevel(code, observed, expected);
    if (level >= 0) {
      signal(target, Signal.FLOOD_FORECAST, new JsonPrimitive(FORECASTS.get(level)));
    }
  }

  /** The first time of a series is the observation, and the rest are forecasts. */
  private static List<JsonElement> values(Xml item, String type, boolean observed, Amount kind) {
    return item.all(LEVELS).stream()
        .filter(
            each ->
                each.attribute("type").equals(type)
                    && each.attribute("refID").equals("1") == observed)
        .filter(
            each ->
                !each.text().isEmpty()
                    && !Set.of("欠測", "未計算", "無効").contains(each.attribute("condition")))
        .map(each -> kind.parse(new JsonPrimitive(each.text())))
        .collect(toList());
  }

  /** Stage 9 stands for none known, as does the answer -1. */
  private static int highestStage(Xml item, boolean observed) {
    return values(item, "レベル", observed, Amount.whole(0, 9)).stream()
        .mapToInt(JsonElement::getAsInt)
        .filter(stage -> stage < FORECASTS.size())
        .max()
        .orElse(-1);
  }

  /** What the station's own sentence states; failing that, what its stage implies; else -1. */
  private int forecastLevel(String code, int observed, int expected) {
    int stated = -1;
    for (Xml item : report.all("Body/Warning/Item")) {
      if (item.all("Stations/Station/Code").stream().anyMatch(each -> each.text().equals(code))) {
        String sentence = Spelling.narrow(item.text("Kind/Property/Text"));
        Matcher level = STATED_LEVEL.matcher(sentence);
        boolean burst = sentence.contains("氾濫が発生しました") || sentence.contains("氾濫しています");
        stated = Math.max(stated, level.find() ? Integer.parseInt(level.group(1)) : burst ? 5 : -1);
      }
    }
    if (stated >= 0) {
      return stated;
    }
    String headline = report.text("Head/Headline/Information/Item/Kind/Code");
    int worst = headline.matches("[1-5]\\d") ? headline.charAt(0) - '0' : 5;
    return worst == 1 ? 0 : Math.min(worst, Math.max(observed, expected >= 4 ? 3 : -1));
  }

  private void signal(Target target, Signal signal, JsonElement value) {
    taker.accept(
        RecordType.SIGNAL,
        Json.of(
            "municipality",
            target.municipality,
            "site",
            target.site,
            "signal",
            signal.id(),
            "value",
            value,
            "source",
            Family.VXKO.source()));
  }

  /** Names such as 中央橋 recur, so a name alone maps a station only within the towns it concerns. */
  private Target target(String code, Xml station) {
    String name = station.text("Name");
    List<Municipality> towns = Weather.namedIn(station.text("Location"));
    report.all("Body/Warning/Item/Areas/Area").stream()
        .filter(area -> area.text("Code").equals(code))
        .map(area -> Signals.townOf(area.text("CityCode")))
        .filter(Objects::nonNull)
        .forEach(towns::add);
    Optional<String> given = reading.gauge(name, code);
    String gauge = given.orElse(name);
    for (List<String> row : Resources.table("intake/jma/stations.tsv")) {
      if (row.get(0).equals(code)) {
        gauge = given.orElse(row.get(1));
        towns.add(0, Hokkaido.municipality(row.get(2)));
      }
    }
    Municipality first = towns.isEmpty() ? null : towns.get(0);
    Optional<Plan> plan = reading.planWith(gauge, first);
    if (plan.isPresent()
        && (given.isPresent() || towns.stream().anyMatch(plan.get().office()::equals))) {
      return inPlan(plan.get(), gauge);
    }
    String unplanned = plan.isPresent() ? name + " " + code : gauge;
    return new Target(unplanned, unplanned, first == null ? null : first.id());
  }

  private Target inPlan(Plan plan, String gauge) {
    String id = reading.plans().resolve(Reference.GAUGE, gauge, plan.office());
    String site =
        plan.sites().stream()
            .filter(each -> each.subjects().contains(FieldRecord.subject("gauge", id)))
            .map(Plan.Site::id)
            .findFirst()
            .orElse(id);
    return new Target(id, site, plan.office().id());
  }
}
