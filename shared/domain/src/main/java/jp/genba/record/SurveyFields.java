package jp.genba.record;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toList;
import static jp.genba.record.Field.detail;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import jp.genba.compatibility.Internal;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/** The fields of a {@code building} that hold the answers of the house survey (住家の被害認定調査). */
@Internal
public final class SurveyFields {
  /** The six grades, from the mildest. */
  public static final Choice GRADES =
      Choice.of(
          "certified-grade",
          "minor",
          "semi-half",
          "half",
          "medium-half",
          "large-half",
          "destroyed");

  public static final Choice METHODS = Choice.of("survey", "flood", "quake");

  /** Only the first can be surveyed in the app. */
  public static final Choice HOUSE_TYPES =
      Choice.of("house-type", "detached", "flats", "tall", "not-wooden");

  /** The four corners. */
  public static final List<String> TILTS = numbered("tilt", 4);

  /** The shares at the degrees Ⅰ to Ⅴ. */
  public static final List<String> WALLS = numbered("wall", 5);

  public static final List<String> ROOFS = numbered("roof", 5);

  private static final Amount DEPTH =
      new Amount(0, 0, 2000, "centimetres", Map.of("cm", 0, "センチ", 0, "m", 2, "メートル", 2));
  private static final Amount TILT =
      new Amount(15, 0, 120, "centimetres", Map.of("cm", 0, "センチ", 0, "mm", -1));

  public static final List<Field> ALL = declare();

  private SurveyFields() {}

  private static List<Field> declare() {
    List<Field> all = new ArrayList<>();
    all.add(detail("survey", METHODS));
    all.add(detail("houseType", HOUSE_TYPES));
    all.add(detail("collapsed", new Flag(true)));
    all.add(detail("force", new Flag(true)));
    all.add(detail("depthCm", DEPTH));
    TILTS.forEach(name -> all.add(detail(name, TILT)));
    all.add(detail("foundationPct", Amount.PERCENT));
    WALLS.forEach(name -> all.add(detail(name, Amount.PERCENT)));
    ROOFS.forEach(name -> all.add(detail(name, Amount.PERCENT)));
    return List.copyOf(all);
  }

  private static List<String> numbered(String stem, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> stem + number).collect(toList());
  }

  public static boolean has(String name) {
    return ALL.stream().anyMatch(field -> field.name().equals(name));
  }

  /** Refuses answers that the method cannot take. */
  public static void check(JsonObject fields) {
    String type = Json.string(fields, "houseType");
    if (fields.has("survey") && type != null && !type.equals("detached")) {
      throw new Refusal("record.survey-on-paper", HOUSE_TYPES.label(type));
    }
    checkShares(fields, WALLS, Text.of("record.walls"));
    checkShares(fields, ROOFS, Text.of("record.roof"));
  }

  private static void checkShares(JsonObject fields, List<String> names, Text part) {
    BigDecimal sum = BigDecimal.ZERO;
    for (String name : names) {
      sum = sum.add(requireNonNullElse(Json.number(fields, name), BigDecimal.ZERO));
    }
    if (sum.compareTo(BigDecimal.valueOf(100)) > 0) {
      throw new Refusal("record.shares-over-100", part, Json.decimal(sum).getAsBigDecimal());
    }
  }

  /** Whether the field is an answer of the first survey, or the grade that a later one states. */
  public static boolean isOfAnySurvey(String name) {
    return has(name) || name.equals("certifiedGrade");
  }
}
