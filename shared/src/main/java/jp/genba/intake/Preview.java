package jp.genba.intake;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jp.genba.change.Draft;
import jp.genba.change.KnownNames;
import jp.genba.change.MemoryLedger;
import jp.genba.record.Names;
import jp.genba.record.RecordType;
import jp.genba.record.Validation;
import jp.genba.text.Json;
import jp.genba.text.Refusal;

/** Reads a file's records without storing them, and without needing a plan or a municipality. */
public final class Preview {
  private static final String ANY_MUNICIPALITY = "01100";

  private Preview() {}

  /** The records in their stored form. Refuses with every fault in the file. */
  public static List<JsonObject> of(InputFile file) {
    Names names = new KnownNames(new MemoryLedger(), null, false, null);
    Map<String, RecordType> types = new HashMap<>();
    List<JsonObject> records = new ArrayList<>();
    JsonLines.each(file, json -> records.add(normalise(Draft.fromJson(json), names, types)));
    return records;
  }

  private static JsonObject normalise(Draft draft, Names names, Map<String, RecordType> types) {
    String id = draft.id();
    RecordType type = draft.type() != null || id == null ? draft.type() : types.get(id);
    JsonObject json = id == null ? new JsonObject() : Json.of("id", id);
    if (type == null) {
      if (id == null) {
        throw new Refusal("change.needs-type", RecordType.observed());
      }
      // An edit of a record held elsewhere: only its type could say what the fields may be.
      json.asMap().putAll(draft.given().asMap());
      return json;
    }
    JsonObject fields = Validation.parse(type, draft.given(), new JsonObject(), names);
    if (id == null) {
      fields.asMap().values().removeIf(JsonElement::isJsonNull);
      JsonObject placed = Json.of("municipality", ANY_MUNICIPALITY);
      placed.asMap().putAll(fields.asMap());
      Validation.check(type, placed);
    } else {
      types.put(id, type);
    }
    json.addProperty("type", type.id());
    json.asMap().putAll(fields.asMap());
    return json;
  }
}
