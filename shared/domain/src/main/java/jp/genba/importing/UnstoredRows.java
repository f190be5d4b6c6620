package jp.genba.importing;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import jp.genba.change.Draft;
import jp.genba.change.KnownNames;
import jp.genba.change.MemoryLedger;
import jp.genba.intake.Options;
import jp.genba.intake.Row;
import jp.genba.record.Names;
import jp.genba.record.RecordType;
import jp.genba.record.Validation;
import jp.genba.text.Json;
import jp.genba.text.Refusal;

/** Puts rows into their stored form without storing them, and without a plan or a municipality. */
final class UnstoredRows {
  private static final String ANY_MUNICIPALITY = "01100";

  private final Names names = new KnownNames(new MemoryLedger(), null, false, null);
  private final Map<String, RecordType> types = new HashMap<>();
  private final List<String> lines = new ArrayList<>();
  private final Options options;
  private final LongConsumer progress;

  UnstoredRows(Options options, LongConsumer progress) {
    this.options = options;
    this.progress = progress;
  }

  List<String> lines() {
    return lines;
  }

  void take(Row row) {
    lines.add(normalise(row.draft()).toString());
    progress.accept(lines.size());
  }

  private JsonObject normalise(Draft draft) {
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
    if (id == null) {
      Importer.fill(draft, type, options);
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
    if (draft.version() != null) {
      json.add("meta", Json.of("version", draft.version()));
    }
    return json;
  }
}
