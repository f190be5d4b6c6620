package jp.genba.warning;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jp.genba.change.Draft;
import jp.genba.compatibility.Internal;
import jp.genba.office.Hokkaido;
import jp.genba.record.Choice;
import jp.genba.record.FieldRecord;
import jp.genba.record.Latest;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.record.Signal;
import jp.genba.rule.Observation;
import jp.genba.rule.Series;
import jp.genba.rule.Verdict;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;

/**
 * A warning or like announcement that stands in one place.
 *
 * @param place the municipality, or the river site of a flood forecast
 * @param level the alert level that it equals (警戒レベル相当); 0 if it has none
 */
public record InForce(Text place, Signal signal, Observation observation, int level) {
  /** Each grade of these is one alert level, from 2 for an advisory to 5. */
  private static final Set<Signal> LEVELLED =
      EnumSet.of(Signal.RAIN, Signal.LANDSLIDE, Signal.FLOOD, Signal.SURGE, Signal.FLOOD_FORECAST);

  /** What the meteorological agency announces for a municipality. */
  static final Set<Signal> ANNOUNCED =
      EnumSet.of(
          Signal.RAIN,
          Signal.LANDSLIDE,
          Signal.FLOOD,
          Signal.WIND,
          Signal.SNOWSTORM,
          Signal.SNOW,
          Signal.WAVE,
          Signal.SURGE,
          Signal.RECORD_RAIN,
          Signal.TSUNAMI,
          Signal.DISTANT_TSUNAMI,
          Signal.EARLY_WARNING,
          Signal.INTENSITY,
          Signal.REGIONAL_INTENSITY,
          Signal.VOLCANO,
          Signal.ASHFALL,
          Signal.SNOWMELT,
          Signal.FOG,
          Signal.DRY_AIR,
          Signal.AVALANCHE,
          Signal.COLD,
          Signal.FROST,
          Signal.ICING,
          Signal.FIRE_WEATHER);

  static Optional<InForce> of(Text place, Signal signal, Series series) {
    return series
        .gravest()
        .filter(value -> value.rank().signum() > 0)
        .map(
            value ->
                new InForce(
                    place,
                    signal,
                    value,
                    LEVELLED.contains(signal) ? value.rank().intValue() + 1 : 0));
  }

  /** The usual name of one grade of a signal, such as 強風注意報. */
  public static Text name(Signal signal, JsonElement value) {
    return signal.nameOf(value);
  }

  public Text name() {
    return name(signal, requireNonNull(observation.record().fields().get("value")));
  }

  /** The name, with the level that it equals. It is never the town's own order. */
  public Text headline() {
    return level == 0 ? name() : Text.of("warning.equals", name(), level);
  }

  /**
   * The records which say that it has ended. Each source stands by itself, so each that still gives
   * it needs one.
   */
  @Internal
  public List<Draft> ending(Records records, Instant now) {
    FieldRecord standing = observation.record();
    String site = standing.text("site");
    Query query = Query.of(RecordType.SIGNAL).drill(standing.drill()).between(null, now);
    List<FieldRecord> all =
        records
            .find(
                site == null
                    ? query.in(Hokkaido.municipality(standing.municipality()))
                    : query.about("site", site))
            .stream()
            .filter(record -> signal.id().equals(record.text("signal")))
            .collect(toList());
    String lowest = signal.kind() instanceof Choice scale ? scale.ids().get(0) : "false";
    return Latest.each(all, record -> record.text("source", ""), "value").stream()
        .filter(record -> !lowest.equals(Json.typed(record.fields().get("value"))))
        .map(
            record ->
                Draft.of(
                    RecordType.SIGNAL,
                    Json.of(
                        "municipality",
                        record.municipality(),
                        "site",
                        site,
                        "signal",
                        signal.id(),
                        "value",
                        lowest,
                        "source",
                        record.text("source"),
                        "drill",
                        record.drill() ? true : null)))
        .collect(toList());
  }

  JsonObject toJson(Language language) {
    JsonObject json = Verdict.toJson(observation, language);
    json.addProperty("place", place.in(language));
    json.addProperty("name", name().in(language));
    json.addProperty("level", level);
    return json;
  }
}
