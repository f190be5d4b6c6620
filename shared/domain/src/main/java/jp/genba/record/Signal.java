package jp.genba.record;

import com.google.gson.JsonElement;
import java.util.Arrays;
import java.util.Locale;
import jp.genba.compatibility.Internal;
import jp.genba.text.Json;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** A fact from outside, such as a キキクル colour or a warning, that someone wrote down. */
public enum Signal {
  TREND(About.SITE, Choice.of("trend", "falling", "steady", "rising"), Life.AGES),
  FORECAST_PEAK(About.SITE, Amount.METRES, Life.AGES),
  FLOOD_FORECAST(
      About.SITE,
      Choice.of("flood-forecast", "none", "caution", "warning", "danger", "occurred"),
      Life.STANDS),
  KIKIKURU(About.SITE, Scales.COLOUR, Life.AGES),
  RISK_LINE(About.SITE, Scales.COLOUR, Life.AGES),
  UPSTREAM_SURGE(About.SITE, new Flag(true), Life.AGES),
  UPSTREAM_RAIN(About.SITE, new Flag(true), Life.AGES),
  NIGHT_STORM(About.MUNICIPALITY, Choice.numbered("night-storm", "0", "3", "4"), Life.AGES),
  TYPHOON_GALE(About.MUNICIPALITY, new Flag(true), Life.AGES),
  RECORD_RAIN(About.MUNICIPALITY, new Flag(true), Life.AGES),
  RAIN(About.MUNICIPALITY, Scales.WARNING, Life.STANDS),
  LANDSLIDE(About.MUNICIPALITY, Scales.WARNING, Life.STANDS),
  FLOOD(About.MUNICIPALITY, Scales.WARNING, Life.STANDS),
  WIND(About.MUNICIPALITY, Scales.WARNING, Life.STANDS),
  SNOWSTORM(About.MUNICIPALITY, Scales.WARNING, Life.STANDS),
  SNOW(About.MUNICIPALITY, Scales.WARNING, Life.STANDS),
  WAVE(About.MUNICIPALITY, Scales.WARNING, Life.STANDS),
  SURGE(About.MUNICIPALITY, Scales.WARNING, Life.STANDS),
  TSUNAMI(
      About.MUNICIPALITY,
      Choice.of("tsunami", "none", "advisory", "warning", "danger", "emergency"),
      Life.STANDS),
  INTENSITY(About.MUNICIPALITY, Scales.INTENSITY, Life.PEAKS),
  REGIONAL_INTENSITY(About.MUNICIPALITY, Scales.INTENSITY, Life.PEAKS),
  VOLCANO(About.MUNICIPALITY, Choice.numbered("volcano", "1", "2", "3", "4", "5"), Life.STANDS),
  ASHFALL(
      About.MUNICIPALITY, Choice.of("ashfall", "none", "light", "moderate", "heavy"), Life.AGES),
  FELT_INTENSITY(About.MUNICIPALITY, Scales.INTENSITY, Life.PEAKS),
  LONG_SHAKING(About.MUNICIPALITY, new Flag(true), Life.AGES),
  EARLY_WARNING(About.MUNICIPALITY, new Flag(true), Life.AGES),
  DISTANT_TSUNAMI(About.MUNICIPALITY, Amount.METRES, Life.AGES),
  BLOWING_SNOW(About.MUNICIPALITY, new Flag(true), Life.AGES),
  CALL_SURGE(About.MUNICIPALITY, new Flag(true), Life.AGES),
  MAJOR_ACCIDENT(About.MUNICIPALITY, new Flag(true), Life.AGES),
  PREFECTURE_UNREACHABLE(About.MUNICIPALITY, new Flag(true), Life.AGES),
  LINES_DOWN(About.MUNICIPALITY, new Flag(true), Life.STANDS),
  SNOWMELT(About.MUNICIPALITY, Scales.ADVISORY, Life.STANDS),
  FOG(About.MUNICIPALITY, Scales.ADVISORY, Life.STANDS),
  DRY_AIR(About.MUNICIPALITY, Scales.ADVISORY, Life.STANDS),
  AVALANCHE(About.MUNICIPALITY, Scales.ADVISORY, Life.STANDS),
  COLD(About.MUNICIPALITY, Scales.ADVISORY, Life.STANDS),
  FROST(About.MUNICIPALITY, Scales.ADVISORY, Life.STANDS),
  ICING(About.MUNICIPALITY, Scales.ADVISORY, Life.STANDS),
  FIRE_WEATHER(About.MUNICIPALITY, new Flag(true), Life.STANDS);

  /** What a signal is about. */
  public enum About {
    SITE,
    MUNICIPALITY
  }

  /** How a signal's value holds over time. */
  public enum Life {
    /** It goes stale, then expires. */
    AGES,
    /** It stands until it is changed. */
    STANDS,
    /** The highest of a period counts, so that an aftershock does not lower it. */
    PEAKS
  }

  private static final class Scales {
    static final Choice COLOUR = Choice.of("colour", "none", "yellow", "red", "purple", "black");
    static final Choice WARNING =
        Choice.of("warning", "none", "advisory", "warning", "danger", "emergency");
    static final Choice ADVISORY = Choice.of("warning", "none", "advisory");
    static final Choice INTENSITY =
        Choice.of("intensity", "0", "1", "2", "3", "4", "5-", "5+", "6-", "6+", "7");
  }

  public static final Choice NAMES =
      Choice.of("signal", Arrays.stream(values()).map(Signal::id).toArray(String[]::new));

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
  private final About about;
  private final Life life;

  @SuppressWarnings("ImmutableEnumChecker") // Kinds are immutable; Choice only caches.
  private final Kind kind;

  Signal(About about, Kind kind, Life life) {
    this.about = about;
    this.kind = kind;
    this.life = life;
  }

  public static @Nullable Signal find(@Nullable String id) {
    int index = id == null ? -1 : NAMES.ids().indexOf(id);
    return index < 0 ? null : values()[index];
  }

  static @Nullable Kind kindOf(String id) {
    Signal signal = find(id);
    return signal == null ? null : signal.kind;
  }

  public String id() {
    return id;
  }

  public Text label() {
    return NAMES.label(id);
  }

  public About about() {
    return about;
  }

  public Kind kind() {
    return kind;
  }

  public Life life() {
    return life;
  }

  /** Whether its grades are called 注意報, 警報 and so on. */
  public boolean isGraded() {
    return kind == Scales.WARNING || kind == Scales.ADVISORY;
  }

  /** Whether it is a hazard that never rises above an advisory. */
  public boolean isMinor() {
    return kind == Scales.ADVISORY || this == FIRE_WEATHER;
  }

  /** The usual name of one grade of this signal, such as 強風注意報. */
  @Internal
  public Text nameOf(JsonElement value) {
    Text special = Text.of("warning.name." + id() + "." + Json.typed(value));
    if (special.exists()) {
      return special;
    }
    Text grade = kind().show(value);
    if (kind() instanceof Flag) {
      return Json.isTrue(value) ? label() : Text.of("text.pair", label(), grade);
    }
    if (Json.typed(value).equals("none")) {
      return Text.of("text.pair", label(), grade);
    }
    if (this == TSUNAMI || this == FLOOD_FORECAST) {
      return grade;
    }
    return Text.of(isGraded() ? "warning.graded" : "text.pair", label(), grade);
  }
}
