package jp.genba.place;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.RoundingMode;
import jp.genba.compatibility.Internal;
import jp.genba.record.Position;
import jp.genba.text.Json;

/**
 * A position that was worked out from a name.
 *
 * @param metres how far out it may well be. It is always more than {@link Position#EXACT_METRES},
 *     so a record that has it as its accuracy shows as approximate everywhere.
 */
@Internal
public record Guess(Position position, int metres) {
  private static final int LEAST_METRES = 200;
  private static final int MOST_METRES = 10_000;
  private static final int STEP_METRES = 100;

  static Guess within(Position position, double metres) {
    return new Guess(
        position,
        (int)
            Math.max(
                LEAST_METRES,
                Math.min(MOST_METRES, Math.ceil(metres / STEP_METRES) * STEP_METRES)));
  }

  /** Whether a record's position has an accuracy such as a guess is given. */
  public static boolean isIn(JsonObject fields) {
    long metres = requireNonNullElse(Json.number(fields, "accuracy"), BigDecimal.ZERO).longValue();
    return fields.has("lat")
        && metres >= LEAST_METRES
        && metres <= MOST_METRES
        && metres % STEP_METRES == 0;
  }

  /** The fields that give a record this position, as they are stored. */
  public JsonObject fields() {
    return Json.of(
        "lat", degrees(position.lat()), "lon", degrees(position.lon()), "accuracy", metres);
  }

  static JsonPrimitive degrees(double value) {
    return Json.decimal(BigDecimal.valueOf(value).setScale(6, RoundingMode.HALF_UP));
  }
}
