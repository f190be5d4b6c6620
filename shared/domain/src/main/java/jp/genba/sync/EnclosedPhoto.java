package jp.genba.sync;

import com.google.gson.JsonObject;
import java.util.Base64;
import jp.genba.compatibility.Internal;
import jp.genba.text.Json;
import jp.genba.text.Refusal;

/** A photo's content inside a request, for a courier file, which has no way to upload it. */
@Internal
public record EnclosedPhoto(String hash, String record, byte[] bytes) {
  JsonObject toJson() {
    return Json.of(
        "hash", hash, "record", record, "data", Base64.getEncoder().encodeToString(bytes));
  }

  static EnclosedPhoto fromJson(JsonObject json) {
    try {
      return new EnclosedPhoto(
          Json.requiredString(json, "hash"),
          Json.requiredString(json, "record"),
          Base64.getDecoder().decode(Json.requiredString(json, "data")));
    } catch (IllegalArgumentException e) {
      throw new Refusal("text.bad-member", "data");
    }
  }
}
