package jp.genba.field.app;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jp.genba.store.Settings;
import jp.genba.text.Digests;
import jp.genba.text.Json;

/**
 * What has been typed into forms and not yet saved. It survives a crash, like a record. A form has
 * one draft: that of the page which was typed into last, where several tabs have it open.
 */
record Drafts(Settings settings, boolean drill) {
  private static final String FIELDS = "draft.fields";
  private static final String PHOTOS = "draft.photos";
  private static final String CLOSED = "draft.closed";
  private static final String PAGE = "page";

  /** The draft's values, and as {@code revision} a name for this very state of it. */
  Map<String, List<String>> find(String form) {
    Map<String, List<String>> typed = new HashMap<>();
    JsonObject fields = stored(FIELDS, form);
    if (fields.isEmpty()) {
      return typed;
    }
    fields.keySet().forEach(name -> typed.put(name, Json.strings(fields, name)));
    JsonObject photos = stored(PHOTOS, form);
    if (Json.strings(photos, PAGE).equals(Json.strings(fields, PAGE))) {
      typed.put("photo", Json.strings(photos, "photo"));
    }
    typed.put("revision", List.of(revision(fields)));
    return typed;
  }

  /** Photos are large, so they are sent and written only when they have changed. */
  void keep(String form, Map<String, List<String>> typed) {
    // A page's last keystroke may arrive after its form was saved.
    if (typed.getOrDefault(PAGE, List.of()).contains(settings.text(CLOSED))) {
      return;
    }
    JsonObject fields = new JsonObject();
    typed.forEach((name, values) -> fields.add(name, Json.array(values)));
    JsonElement photos = fields.remove("photo");
    if (fields.remove("photos") != null) {
      settings.set(
          key(PHOTOS, form),
          Json.of(
              "photo",
              requireNonNullElse(photos, new JsonArray()),
              PAGE,
              requireNonNullElse(fields.get(PAGE), new JsonArray())));
    }
    settings.set(key(FIELDS, form), fields);
  }

  /**
   * Forgets the draft of a page that was saved, and leaves alone what another tab has typed.
   *
   * @param restored the revision that the page was filled from
   */
  void saved(String form, String page, String restored) {
    JsonObject fields = stored(FIELDS, form);
    if (String.join("", Json.strings(fields, PAGE)).equals(page)
        || revision(fields).equals(restored)) {
      forget(form);
    }
    if (!page.isEmpty()) {
      settings.set(CLOSED, page);
    }
  }

  void forget(String form) {
    settings.remove(key(FIELDS, form));
    settings.remove(key(PHOTOS, form));
  }

  private JsonObject stored(String part, String form) {
    return Json.object(settings.find(key(part, form)).orElse("{}"));
  }

  private static String revision(JsonObject fields) {
    return Digests.sha256(fields.toString()).substring(0, 12);
  }

  /** What was typed in a drill must not turn up in a real form. */
  private String key(String part, String form) {
    return part + (drill ? ".drill" : "") + form;
  }
}
