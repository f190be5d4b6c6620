package jp.genba.web.map;

import com.google.gson.JsonObject;
import java.util.List;
import jp.genba.damage.BuildingClass;
import jp.genba.record.Casualty;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.view.Tone;
import org.jspecify.annotations.Nullable;

/**
 * How a pin looks. Its icon and its sign say all that its colour does.
 *
 * @param icon one of the drawings in {@code map-pins.js}
 * @param gravity decides among pins of one tone, and from 10 on lifts a pin over the next tone
 * @param sign a character beside the icon; may be empty
 * @param meaning what the legend says of it; empty where the layer's name says all
 */
record Look(String icon, Tone tone, int gravity, Text sign, Text meaning) {
  static final Text NOTHING = Text.plain("");

  /** The gravity of someone in trouble, who is shown before anything else. */
  static final int LIFE = 999;

  private static final List<Tone> BY_GRAVITY =
      List.of(
          Tone.QUIET,
          Tone.GOOD,
          Tone.INFO,
          Tone.UNKNOWN,
          Tone.PLAIN,
          Tone.WARNING,
          Tone.PENDING,
          Tone.LEVEL_2,
          Tone.ERROR,
          Tone.LEVEL_3,
          Tone.LEVEL_4,
          Tone.LEVEL_5);

  static Look plain(String icon, Tone tone) {
    return new Look(icon, tone, 0, NOTHING, NOTHING);
  }

  /** With the sign and the meaning that the messages give for this state. */
  static Look of(String icon, Tone tone, int gravity, String state) {
    return new Look(
        icon, tone, gravity, Text.of("map.sign." + state), Text.of("map.state." + state));
  }

  /** With the meaning's first character for a sign. */
  static Look initialled(String icon, Tone tone, Text meaning) {
    if (tone == Tone.UNKNOWN || tone == Tone.ERROR) {
      // 閉鎖できない begins as 閉鎖 does.
      return new Look(icon, tone, 0, Text.plain(tone == Tone.ERROR ? "!" : "?"), meaning);
    }
    return new Look(
        icon,
        tone,
        0,
        Text.both(meaning.in(Language.JA).substring(0, 1), meaning.in(Language.EN).substring(0, 1)),
        meaning);
  }

  static Look of(FieldRecord record) {
    RecordType type = RecordType.find(record.type());
    if (type == null) {
      return plain("other", Tone.PLAIN);
    }
    return switch (type) {
      case CASUALTY -> casualty(record);
      case BUILDING -> building(BuildingClass.of(record));
      case FINDING -> resolvable(record, Tone.ERROR, 4);
      case ISOLATION -> resolvable(record, Tone.ERROR, 3);
      case CLOSURE, INUNDATION -> resolvable(record, Tone.WARNING, 4);
      case ABNORMAL_SIGN -> plain(type.id(), Tone.WARNING);
      case DAMAGE -> plain(type.id(), Tone.PLAIN);
      case SHELTER -> plain(type.id(), Tone.GOOD);
      default -> initialled("other", Tone.PLAIN, type.label());
    };
  }

  private static Look casualty(FieldRecord record) {
    List<String> degrees = List.of("minor", "injured", "severe", "missing", "dead");
    String degree = new Casualty(record).degree();
    return degrees.contains(degree)
        ? of("casualty", Tone.ERROR, 5 + degrees.indexOf(degree), degree)
        : new Look("casualty", Tone.ERROR, 9, NOTHING, NOTHING);
  }

  private static Look building(@Nullable BuildingClass grade) {
    if (grade == null) {
      return new Look("building", Tone.PLAIN, 0, NOTHING, Text.of("display.no-class"));
    }
    int lighter = List.of(BuildingClass.values()).indexOf(grade);
    return new Look(
        "building",
        switch (grade) {
          case DESTROYED -> Tone.ERROR;
          case HALF, ABOVE_FLOOR -> Tone.WARNING;
          case BELOW_FLOOR, PARTIAL -> Tone.PLAIN;
        },
        grade == BuildingClass.DESTROYED ? 2 : BuildingClass.values().length - lighter,
        Text.of("map.sign." + grade.id()),
        grade.label());
  }

  private static Look resolvable(FieldRecord record, Tone tone, int gravity) {
    return record.flag("resolved")
        ? of(record.type(), Tone.QUIET, 0, "resolved")
        : new Look(record.type(), tone, gravity, NOTHING, NOTHING);
  }

  /** Higher is graver, among all pins. */
  int rank() {
    return BY_GRAVITY.indexOf(tone) * 10 + gravity;
  }

  /** Whether it is more than something that is always there, such as a quiet gauge. */
  boolean isNews() {
    return BY_GRAVITY.indexOf(tone) >= BY_GRAVITY.indexOf(Tone.PLAIN);
  }

  JsonObject toJson(Language language) {
    return Json.of("icon", icon, "tone", tone.css(), "sign", sign.in(language), "rank", rank());
  }
}
