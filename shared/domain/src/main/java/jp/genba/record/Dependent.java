package jp.genba.record;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.function.Function;
import jp.genba.text.Json;
import org.jspecify.annotations.Nullable;

/** A kind that follows from another field, as a signal's value follows from the signal. */
record Dependent(String on, Function<String, @Nullable Kind> kinds) implements Kind {
  @Override
  public Kind within(JsonObject fields) {
    String deciding = Json.string(fields, on);
    Kind kind = deciding == null ? null : kinds.apply(deciding);
    return kind == null ? this : kind;
  }

  /** With the deciding field missing or wrong, that is the fault to report. */
  @Override
  public JsonElement parse(JsonElement given) {
    return given;
  }
}
