package jp.genba.intake.jma;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Resources;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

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

  /** Where a station's records belong. */
  private record Target(
      String gauge, String site, @Nullable String municipality, boolean planned) {}

  private final Xml report;
  private final Family family;
  private final Reading reading;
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
    this.reading = reading;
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
    for (List<String> row : Resources.table("intake/jma/stations.tsv")) {
      // A station's code begins with that of its stretch.
      if (stretches.stream().anyMatch(row.get(0)::startsWith)) {
        forecast(target(row.get(0), row.get(1), new ArrayList<>()), level, false);
      }
    }
    omit.accept(new Omission(List.of(), Text.of("jma.headline-only", title()), false));
  }

  private String title() {
    return Refusal.quote(report.text("Head/Title"));
  }

  private void read(String code, Xml station) {
    List<Municipality> towns = towns(code, station);
    Target target = target(code, station.text("Name"), towns);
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
              .ifPresent(
                  peak ->
                      taker.accept(RecordType.SIGNAL, signal(target, Signal.FORECAST_PEAK, peak)));
          observed = Math.max(observed, highestStage(item, true));
          expected = Math.max(expected, highestStage(item, false));
        }
      }
    }
    int level = forecastLevel(code, observed, expected);
    if (level >= 0) {
      forecast(target, level, level == 5 && sentences(code).anyMatch(FLOODED.asPredicate()));
    }
    if (!target.planned && (level >= 2 || headlineLevel() == 0)) {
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

  private void forecast(Target target, int level, boolean flooded) {
    JsonObject fields =
        signal(target, Signal.FLOOD_FORECAST, new JsonPrimitive(FORECASTS.get(level)));
    if (flooded) {
      fields.addProperty("occurred", true);
    }
    taker.accept(RecordType.SIGNAL, fields);
  }

  private JsonObject signal(Target target, Signal signal, JsonElement value) {
    return Json.of(
        "municipality",
        target.municipality,
        "site",
        target.site,
        "signal",
        signal.id(),
        "value",
        value,
        "source",
        family.source());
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

  /**
   * Names such as 中央橋 recur, so a name alone maps a station only within the towns it concerns, or
   * on the river that the title names.
   */
  private Target target(String code, String name, List<Municipality> towns) {
    Optional<String> given = reading.gauge(name, code);
    String bare = name.replaceFirst("(基準|水位)?観測所$", "");
    String gauge =
        given.orElse(
            !reading.planWith(name, null).isPresent() && reading.planWith(bare, null).isPresent()
                ? bare
                : name);
    for (List<String> row : Resources.table("intake/jma/stations.tsv")) {
      if (row.get(0).equals(code)) {
        gauge = given.orElse(row.get(1));
        towns.add(0, Hokkaido.municipality(row.get(2)));
      }
    }
    Municipality first = towns.isEmpty() ? null : towns.get(0);
    Optional<Plan> plan = reading.planWith(gauge, first);
    if (plan.isPresent()) {
      Target target = inPlan(plan.get(), gauge);
      if (given.isPresent()
          || towns.stream().anyMatch(plan.get().office()::equals)
          || isOnTheRiver(plan.get(), target.site)) {
        return target;
      }
    }
    String unplanned = plan.isPresent() ? name + " " + code : gauge;
    return new Target(unplanned, unplanned, first == null ? null : first.id(), false);
  }

  /** A site is named by its river and then its gauge. */
  private boolean isOnTheRiver(Plan plan, String site) {
    return plan.site(site)
        .map(each -> each.name().in(Language.JA).split(" ", 2))
        .filter(words -> words.length == 2 && report.text("Head/Title").startsWith(words[0]))
        .isPresent();
  }

  private Target inPlan(Plan plan, String gauge) {
    String id = reading.plans().resolve(Reference.GAUGE, gauge, plan.office());
    String site =
        plan.sites().stream()
            .filter(each -> each.subjects().contains(FieldRecord.subject("gauge", id)))
            .map(Plan.Site::id)
            .findFirst()
            .orElse(id);
    return new Target(id, site, plan.office().id(), true);
  }
}
