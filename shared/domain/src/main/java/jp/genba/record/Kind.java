package jp.genba.record;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.Comparator;
import jp.genba.text.Json;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** What a field may hold: how its values are read, ordered by gravity and shown. */
public interface Kind {
  /** The stored form of a value as a user or a file gave it. Refuses with the remedy. */
  JsonElement parse(JsonElement given);

  /** Higher is graver. Null when values have no order, or this one is not on the scale. */
  default @Nullable BigDecimal rank(JsonElement value) {
    return null;
  }

  default Text show(JsonElement value) {
    return Text.plain(Json.typed(value));
  }

  /** The kind that applies beside these other fields, for the few that depend on another. */
  default Kind within(JsonObject fields) {
    return this;
  }

  /** The field that decides which kind applies; null for a kind that stands by itself. */
  default @Nullable String on() {
    return null;
  }

  /** Orders values by gravity, and equally grave ones by spelling, so that every replica agrees. */
  default Comparator<JsonElement> gravity() {
    return Comparator.comparing((JsonElement value) -> !value.isJsonNull())
        .thenComparing(this::rank, Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder()))
        .thenComparing(Json::canonical);
  }
}
