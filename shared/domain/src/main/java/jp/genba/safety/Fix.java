package jp.genba.safety;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import jp.genba.compatibility.Internal;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.text.Json;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Where someone was, and when.
 *
 * @param accuracy how many metres it may be out, if the phone said
 */
@Internal
public record Fix(Position position, @Nullable BigDecimal accuracy, Instant at) {
  /** Nothing where the record has no position, or the reader may not see it. */
  public static Optional<Fix> of(FieldRecord record) {
    return Optional.ofNullable(Position.of(record))
        .map(
            position ->
                new Fix(
                    position,
                    record.number("accuracy"),
                    requireNonNullElse(record.time("locatedAt"), record.at())));
  }

  /** In words that can be read out over the radio. */
  public Text shown() {
    Text where = Text.of("safety.fix", degrees(position.lat()), degrees(position.lon()), at);
    return accuracy == null ? where : Text.of("safety.fix-within", where, accuracy.toPlainString());
  }

  private static String degrees(double value) {
    return String.format(Locale.ROOT, "%.5f", value);
  }

  /** As the fields of a call for help. */
  JsonObject toFields() {
    return Json.of(
        "lat", position.lat(), "lon", position.lon(), "accuracy", accuracy, "locatedAt", at);
  }
}
