package jp.genba.place;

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

  static Guess within(Position position, double metres) {
    return new Guess(
        position,
        (int) Math.max(LEAST_METRES, Math.min(MOST_METRES, Math.ceil(metres / 100) * 100)));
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
