package jp.genba.change;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.Map;
import jp.genba.record.RecordType;
import jp.genba.record.Token;
import jp.genba.record.Validation;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A record or an edit as a person or a file gave it, not yet checked.
 *
 * @param id null for a new record
 * @param type may be null in an edit
 * @param version the version of the record that the author was looking at, if known
 * @param observed what the replica's clock said when a new record was typed, if it is saved later.
 *     It is the record's time unless {@code given} has one.
 */
public record Draft(
    @Nullable String id,
    @Nullable RecordType type,
    JsonObject given,
    @Nullable String version,
    @Nullable Instant observed) {

  public Draft(
      @Nullable String id, @Nullable RecordType type, JsonObject given, @Nullable String version) {
    this(id, type, given, version, null);
  }

  public static Draft of(RecordType type, JsonObject given) {
    return new Draft(null, type, given, null);
  }

  public static Draft edit(String id, JsonObject given) {
    return new Draft(id, null, given, null);
  }

  /** Reads the JSON form of a record. */
  public static Draft fromJson(JsonObject json) {
    JsonObject given = new JsonObject();
    String id = null;
    RecordType type = null;
    String version = null;
    for (Map.Entry<String, JsonElement> member : json.entrySet()) {
      JsonElement value = member.getValue();
      boolean blank = value.isJsonNull() || Spelling.isBlank(Json.typed(value));
      try {
        switch (Spelling.key(member.getKey())) {
          case "id" -> id = blank ? null : Token.RECORD_ID.parse(value).getAsString();
          case "type" -> type = blank ? null : RecordType.parse(Json.typed(value));
          case "meta" ->
              version = value instanceof JsonObject meta ? Json.string(meta, "version") : null;
          default -> given.add(member.getKey(), value);
        }
      } catch (Refusal refusal) {
        throw refusal.at(Validation.naming(member.getKey(), value));
      }
    }
    return new Draft(id, type, given, version);
  }

  public Draft withId(String other) {
    return new Draft(other, type, given, version, observed);
  }
}
