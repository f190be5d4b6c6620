package jp.genba.intake.jma;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jp.genba.compatibility.Internal;
import jp.genba.record.Signal;
import jp.genba.text.Spelling;

/** The kinds of telegram that give records, each known by the title that JMA gives it. */
public enum Family {
  VPWW53("気象特別警報・警報・注意報"),
  VPWW54("気象警報・注意報（Ｈ２７）"),
  VPWW55("気象警報・注意報（Ｒ０６）（大雨）"),
  VPWW56("気象警報・注意報（Ｒ０６）（土砂）"),
  VPWW57("気象警報・注意報（Ｒ０６）（高潮）"),
  VPWW58("気象警報・注意報（Ｒ０６）（暴風）"),
  VPWW59("気象警報・注意報（Ｒ０６）（波浪）"),
  VPWW60("気象警報・注意報（Ｒ０６）（大雪）"),
  VXWW50("土砂災害警戒情報"),
  VPOA50("記録的短時間大雨情報"),
  VPBS50("府県気象防災速報"),
  VXKO("指定河川洪水予報"),
  VXSE51("震度速報"),
  VXSE53("震源・震度に関する情報"),
  VTSE41("津波警報・注意報・予報"),
  VFVO50("噴火警報・予報"),
  @Internal
  VXSU("水位周知河川に関する情報");

  private final String title;

  Family(String title) {
    this.title = title;
  }

  @Internal
  public String title() {
    return title;
  }

  /** JMA marks a revised format with a letter after the title. */
  public static Optional<Family> titled(String written) {
    String key = Spelling.key(written).replaceFirst("[a-z]$", "");
    return Arrays.stream(values())
        .filter(family -> Spelling.key(family.title).equals(key))
        .findFirst();
  }

  /** JMA names a telegram's file for its kind, as in {@code 20260820000000_0_VXKO70_016000.xml}. */
  @Internal
  public static Optional<Family> ofFile(String address) {
    return Arrays.stream(values())
        .filter(family -> address.contains("_" + family.name()))
        .findFirst();
  }

  /** The signals that its telegrams can change. */
  @Internal
  public List<Signal> signals() {
    return switch (this) {
      case VXWW50 -> List.of(Signal.LANDSLIDE);
      case VPOA50, VPBS50 -> List.of(Signal.RECORD_RAIN);
      case VXKO -> List.of(Signal.FLOOD_FORECAST, Signal.FORECAST_PEAK);
      case VXSU -> List.of(Signal.FLOOD_FORECAST);
      case VXSE51, VXSE53 -> List.of(Signal.INTENSITY, Signal.REGIONAL_INTENSITY);
      case VTSE41 -> List.of(Signal.TSUNAMI);
      case VFVO50 -> List.of(Signal.VOLCANO);
      default -> warnings();
    };
  }

  /** Whether it is about earthquakes, tsunami or volcanoes, which have a feed of their own. */
  @Internal
  public boolean isEarth() {
    return isQuake() || this == VTSE41 || this == VFVO50;
  }

  /** Whether each telegram is about one prefecture's weather, and so about nowhere else. */
  public boolean isLocal() {
    return compareTo(VXKO) < 0;
  }

  boolean isOldWarning() {
    return this == VPWW53 || this == VPWW54;
  }

  boolean isQuake() {
    return this == VXSE51 || this == VXSE53;
  }

  /** The two old warning telegrams say the same thing, so either lifts what the other issued. */
  String source() {
    return "JMA " + (isOldWarning() ? "VPWW53/54" : name());
  }

  /** The kinds of warning that it speaks of, and so lifts by leaving them out. */
  List<Signal> warnings() {
    return switch (this) {
      case VPWW55 -> List.of(Signal.RAIN);
      case VPWW56 -> List.of(Signal.LANDSLIDE);
      case VPWW57 -> List.of(Signal.SURGE);
      case VPWW58 -> List.of(Signal.WIND, Signal.SNOWSTORM);
      case VPWW59 -> List.of(Signal.WAVE);
      case VPWW60 -> List.of(Signal.SNOW);
      default ->
          List.of(
              Signal.RAIN,
              Signal.LANDSLIDE,
              Signal.FLOOD,
              Signal.WIND,
              Signal.SNOWSTORM,
              Signal.SNOW,
              Signal.WAVE,
              Signal.SURGE);
    };
  }
}
