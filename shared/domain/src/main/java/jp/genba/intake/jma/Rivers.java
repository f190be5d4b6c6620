package jp.genba.intake.jma;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.intake.Reading;
import jp.genba.intake.jma.StationTargets.Target;
import jp.genba.office.Municipality;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.record.Amount;
import jp.genba.record.RecordType;
import jp.genba.record.Signal;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/**
 * Reads a river forecast (指定河川洪水予報) or the like for a notified river (水位周知河川) station by station,
 * since its headline speaks of the worst stretch of a long river.
 */
final class Rivers {
  private static final List<String> FORECASTS =
      List.of("none", "none", "caution", "warning", "danger", "occurred");
  private static final Pattern STATED_LEVEL = Pattern.compile("【警戒レベル([1-5])");

  /** Only a statement counts: 氾濫している可能性 and 氾濫しているおそれ do not. */
  private static final Pattern FLOODED =
      Pattern.compile("(氾濫|越水|溢水|決壊)(が発生)?(しました|しています)|氾濫が続いています");

  private static final String LEVELS = "Kind/Property/WaterLevelPart/WaterLevel";

  private final Xml report;
  private final Family family;
  private final StationTargets places;
  private final BiConsumer<RecordType, JsonObject> taker;
  private final Consumer<Omission> omit;

  Rivers(
      Xml report,
      Family family,
      Reading reading,
      BiConsumer<RecordType, JsonObject> taker,
      Consumer<Omission> omit) {
    this.report = report;
    this.family = family;
    this.places = new StationTargets(reading, report.text("Head/Title"));
    this.taker = taker;
    this.omit = omit;
  }

  /** The codes of the state's rivers in Hokkaido begin with 81, the prefecture's with 01. */
  static boolean isInHokkaido(String code) {
    return code.startsWith("81") || code.startsWith("01");
  }

  void read() {
    List<String> paths =
        new ArrayList<>(
            List.of(
                "Body/MeteorologicalInfos/TimeSeriesInfo/Item/Station",
                "Body/Warning/Item/Stations/Station"));
    if (family == Family.VXSU) {
      paths.add("Body/AdditionalInfo/FloodForecastAddition/HydrometricStationPart/Area");
    }
    Map<String, Xml> stations = new LinkedHashMap<>();
    for (String path : paths) {
      report.all(path).forEach(station -> stations.putIfAbsent(station.text("Code"), station));
    }
    if (stations.isEmpty()) {
      readHeadline();
    }
    stations.forEach(
        (code, station) -> {
          if (isInHokkaido(code)) {
            read(code, station);
          }
        });
  }

  /** With no station named, the worst of a stretch may be at any of its stations. */
  private void readHeadline() {
    List<String> stretches =
        Stream.of("Head/EventID", "Head/Headline/Information/Item/Areas/Area/Code")
            .map(report::text)
            .filter(Rivers::isInHokkaido)
            .collect(toList());
    int level = headlineLevel();
    if (stretches.isEmpty() || level < 0) {
      return;
    }
    List<Text> applied = new ArrayList<>();
    for (GaugeCatalogue.Station station : StationTargets.on(stretches)) {
      List<Target> targets =
          places.of(station.jmaStation(), station.gauge().name().in(Language.JA), List.of());
      if (targets.get(0).planned()) {
        forecast(targets, level, false);
        applied.add(station.gauge().name());
      }
    }
    Text why =
        applied.isEmpty()
            ? Text.of("jma.headline-unplaced", title())
            : Text.of("jma.headline-only", title(), applied);
    omit.accept(new Omission(List.of(), why, false));
  }

  private String title() {
    return Refusal.quote(report.text("Head/Title"));
  }

  private void read(String code, Xml station) {
    List<Municipality> towns = towns(code, station);
    List<Target> targets = places.of(code, station.text("Name"), towns);
    int observed = -1;
    int expected = -1;
    for (Xml series : report.all("Body/MeteorologicalInfos/TimeSeriesInfo")) {
      for (Xml item : series.all("Item")) {
        if (item.text("Station/Code").equals(code)) {
          for (JsonElement level : values(item, "水位", true, Amount.METRES)) {
            String at = series.text("TimeDefines/TimeDefine/DateTime");
            for (Target target : oneForEach(Target::gauge, targets)) {
              taker.accept(
                  RecordType.GAUGE,
                  Json.of(
                      "at",
                      at,
                      "municipality",
                      target.municipality(),
                      "gauge",
                      target.gauge(),
                      "level",
                      level));
            }
          }
          values(item, "水位", false, Amount.METRES).stream()
              .max(Amount.METRES.gravity())
              .ifPresent(peak -> signal(targets, Signal.FORECAST_PEAK, peak, false));
          observed = Math.max(observed, highestStage(item, true));
          expected = Math.max(expected, highestStage(item, false));
        }
      }
    }
    int level = forecastLevel(code, observed, expected);
    if (level >= 0) {
      forecast(targets, level, level == 5 && sentences(code).anyMatch(FLOODED.asPredicate()));
    }
    if (!targets.get(0).planned() && (level >= 2 || headlineLevel() == 0)) {
      omit.accept(
          new Omission(
              towns,
              Text.of("jma.unplanned-station", title(), Refusal.quote(station.text("Name"))),
              false));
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

  /** The items of the warning that are about this station. */
  private Stream<Xml> items(String code) {
    return report.all("Body/Warning/Item").stream()
        .filter(
            item ->
                item.all("Stations/Station/Code").stream()
                    .anyMatch(each -> each.text().equals(code)));
  }

  private Stream<String> sentences(String code) {
    return items(code).map(item -> Spelling.narrow(item.text("Kind/Property/Text")));
  }

  private static int statedLevel(String sentence) {
    Matcher level = STATED_LEVEL.matcher(sentence);
    return level.find()
        ? Integer.parseInt(level.group(1))
        : FLOODED.matcher(sentence).find() ? 5 : -1;
  }

  /** 0 for a lifting, and -1 where the headline has no code that is known. */
  private int headlineLevel() {
    String code = report.text("Head/Headline/Information/Item/Kind/Code");
    return code.matches("1[0-9]") ? 0 : code.matches("[2-5][0-9]") ? code.charAt(0) - '0' : -1;
  }

  /** What the station's own sentence states; failing that, what its stage implies; else -1. */
  private int forecastLevel(String code, int observed, int expected) {
    int stated = sentences(code).mapToInt(Rivers::statedLevel).max().orElse(-1);
    int worst = headlineLevel();
    if (stated >= 0) {
      return stated;
    }
    // A notified river's telegram has no stages, and its headline is about one short stretch.
    if (worst == 0 || family == Family.VXSU) {
      return worst;
    }
    return Math.min(worst < 0 ? 5 : worst, Math.max(observed, expected >= 4 ? 3 : -1));
  }

  private void forecast(List<Target> targets, int level, boolean flooded) {
    signal(targets, Signal.FLOOD_FORECAST, new JsonPrimitive(FORECASTS.get(level)), flooded);
  }

  private void signal(List<Target> targets, Signal signal, JsonElement value, boolean flooded) {
    for (Target target : oneForEach(Target::site, targets)) {
      JsonObject fields =
          Json.of(
              "municipality",
              target.municipality(),
              "site",
              target.site(),
              "signal",
              signal.id(),
              "value",
              value,
              "source",
              family.source());
      if (flooded) {
        fields.addProperty("occurred", true);
      }
      taker.accept(RecordType.SIGNAL, fields);
    }
  }

  private static List<Target> oneForEach(Function<Target, String> id, List<Target> targets) {
    Set<String> seen = new HashSet<>();
    return targets.stream().filter(target -> seen.add(id.apply(target))).collect(toList());
  }

  /** Where the station stands, and then the municipalities that would be flooded. */
  private List<Municipality> towns(String code, Xml station) {
    List<Municipality> towns = Weather.namedIn(station.text("Location"));
    Stream.concat(
            report.all("Body/Warning/Item/Areas/Area").stream()
                .filter(area -> area.text("Code").equals(code)),
            items(code).flatMap(item -> item.all("Areas/Area").stream()))
        .map(area -> Signals.townOf(area.text("CityCode")))
        .filter(Objects::nonNull)
        .forEach(towns::add);
    return towns;
  }
}
