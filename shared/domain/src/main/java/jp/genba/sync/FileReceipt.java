package jp.genba.sync;

import com.google.gson.JsonObject;
import jp.genba.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * How much of a file the server has.
 *
 * @param head set once it has all of it and the hash is right
 */
public record FileReceipt(long received, @Nullable Anchor head) {
  public JsonObject toJson() {
    return Json.of("received", received, "head", head);
  }

  public static FileReceipt fromJson(JsonObject json) {
    String head = Json.string(json, "head");
    return new FileReceipt(
        Json.requiredLong(json, "received"), head == null ? null : Anchor.parse(head));
  }
}
