package jp.genba.field.app;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jp.genba.store.Settings;
import jp.genba.text.Json;

/** What has been typed into forms and not yet saved. It survives a crash, like a record. */
record Drafts(Settings settings, boolean drill) {
  private static final String FIELDS = "draft.fields";
  private static final String PHOTOS = "draft.photos";
  private static final String CLOSED = "draft.closed";

  Map<String, List<String>> find(String form) {
    Map<String, List<String>> typed = new HashMap<>();
    for (String part : List.of(FIELDS, PHOTOS)) {
      settings
          .find(key(part, form))
          .map(Json::object)
          .ifPresent(
              json -> json.keySet().forEach(name -> typed.put(name, Json.strings(json, name))));
    }
    return typed;
  }

  /** Photos are large, so they are sent and written only when they have changed. */
  void keep(String form, Map<String, List<String>> typed) {
    // A form's last keystroke may arrive after the form was saved.
    if (typed.getOrDefault("record", List.of()).contains(settings.text(CLOSED))) {
      return;
    }
    JsonObject fields = new JsonObject();
    typed.forEach((name, values) -> fields.add(name, Json.array(values)));
    JsonElement photos = fields.remove("photo");
    if (fields.remove("photos") != null) {
      settings.set(
          key(PHOTOS, form), Json.of("photo", requireNonNullElse(photos, new JsonArray())));
    }
    settings.set(key(FIELDS, form), fields);
  }

  /** Takes the token of the form that was saved, so that nothing more of it is kept. */
  void forget(String form, String token) {
    settings.remove(key(FIELDS, form));
    settings.remove(key(PHOTOS, form));
    if (!token.isEmpty()) {
      settings.set(CLOSED, token);
    }
  }

  /** What was typed in a drill must not turn up in a real form. */
  private String key(String part, String form) {
    return part + (drill ? ".drill" : "") + form;
  }
}
