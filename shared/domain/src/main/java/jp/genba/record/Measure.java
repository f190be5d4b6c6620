package jp.genba.record;

import com.google.gson.JsonElement;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** What a {@code weather} record measures. */
public enum Measure {
  RAIN_1H("mm", 1, 0, 500),
  RAIN_24H("mm", 1, 0, 2000),
  WIND("m/s", 1, 0, 120),
  SEA_WIND("m/s", 1, 0, 120),
  SNOW_6H("cm", 1, 0, 500),
  SNOW_12H("cm", 1, 0, 500),
  MOUNTAIN_SNOW_12H("cm", 1, 0, 500),
  TIDE("m", 2, -10, 20),
  WAVE("m", 2, 0, 40),
  SURFACE_INDEX("", 1, 0, 1000),
  SOIL_INDEX("", 1, 0, 1000),
  BASIN_INDEX("", 1, 0, 1000),
  TSUNAMI_HEIGHT("m", 2, 0, 100),
  ASH_DEPTH("mm", 3, 0, 10_000),
  RAIN_AND_MELT_24H("mm", 1, 0, 2000),
  SNOW_24H("cm", 1, 0, 500),
  SNOW_DEPTH("cm", 1, 0, 2000),
  VISIBILITY("m", 0, 0, 100_000),
  SEA_VISIBILITY("m", 0, 0, 100_000),
  MIN_HUMIDITY("%", 1, 0, 100),
  EFFECTIVE_HUMIDITY("%", 1, 0, 100),
  TEMPERATURE("℃", 1, -60, 50),
  MIN_TEMPERATURE("℃", 1, -60, 50),
  MEAN_TEMPERATURE("℃", 1, -60, 50),
  WATER_TEMPERATURE("℃", 1, -5, 50),
  MIN_ANOMALY("℃", 1, -40, 40),
  MEAN_ANOMALY("℃", 1, -40, 40),
  MAX_ANOMALY("℃", 1, -40, 40);

  public static final Choice NAMES =
      Choice.of("measure", Arrays.stream(values()).map(Measure::id).toArray(String[]::new));

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
  private final String unit;

  @SuppressWarnings("ImmutableEnumChecker") // Its map is never changed.
  private final Amount kind;

  Measure(String unit, int decimals, int least, int most) {
    this.unit = unit;
    this.kind = new Amount(decimals, least, most, "none", suffixes(unit));
  }

  private static Map<String, Integer> suffixes(String unit) {
    return switch (unit) {
      case "m" -> Map.of("m", 0, "cm", -2, "km", 3);
      case "℃" -> Map.of(Spelling.key(unit), 0, "度", 0);
      case "cm" -> Map.of("cm", 0, "m", 2);
      case "mm" -> Map.of("mm", 0, "cm", 1);
      default -> Map.of(unit, 0);
    };
  }

  public static @Nullable Measure find(@Nullable String id) {
    int index = id == null ? -1 : NAMES.ids().indexOf(id);
    return index < 0 ? null : values()[index];
  }

  static @Nullable Kind kindOf(String id) {
    Measure measure = find(id);
    return measure == null ? null : measure.kind;
  }

  public String id() {
    return id;
  }

  public Text label() {
    return NAMES.label(id);
  }

  public Kind kind() {
    return kind;
  }

  /** The unit's symbol; empty for an index. */
  public String unit() {
    return unit;
  }

  /** A value with its unit. */
  public Text show(JsonElement value) {
    return unit.isEmpty() ? kind.show(value) : Text.of("text.pair", kind.show(value), unit);
  }

  /** A record's field in words, with its unit if it is a weather reading. */
  public static Text show(FieldRecord record, String field) {
    Measure measure = field.equals("reading") ? find(record.text("measure")) : null;
    JsonElement value = record.fields().get(field);
    return measure == null || value == null ? record.show(field) : measure.show(value);
  }

  /** Whether each river has a value of its own. */
  public boolean isByRiver() {
    return this == BASIN_INDEX;
  }

  /** Whether the lowest of several stations is the one to show. */
  public boolean isGraveWhenLow() {
    return switch (this) {
      case VISIBILITY,
          SEA_VISIBILITY,
          MIN_HUMIDITY,
          EFFECTIVE_HUMIDITY,
          TEMPERATURE,
          MIN_TEMPERATURE,
          WATER_TEMPERATURE,
          MIN_ANOMALY,
          MEAN_ANOMALY,
          MAX_ANOMALY ->
          true;
      default -> false;
    };
  }

  /** A tsunami's later, lower wave does not take back its highest. */
  public Signal.Life life() {
    return this == TSUNAMI_HEIGHT ? Signal.Life.PEAKS : Signal.Life.AGES;
  }
}
