package jp.genba.sync;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.List;
import jp.genba.text.Json;
import jp.genba.text.Refusal;

/**
 * What a device sends in an exchange.
 *
 * @param clock the machine's own clock, uncorrected
 * @param scope names the audiences that {@code cursor} was reached with
 * @param tag comes back in the answer, to show which state of the device it answers
 * @param limit the most changes to pull
 * @param changes unchecked, so that one bad change blocks no other
 * @param refill changes that a server had acknowledged and then lost
 */
public record SyncRequest(
    Instant clock,
    long cursor,
    String scope,
    List<Anchor> anchors,
    String tag,
    int limit,
    List<JsonObject> changes,
    List<JsonObject> refill) {

  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("clock", clock.toEpochMilli());
    json.addProperty("cursor", cursor);
    json.addProperty("scope", scope);
    json.add("anchors", Anchor.toJson(anchors));
    json.addProperty("tag", tag);
    json.addProperty("limit", limit);
    json.add("changes", Json.array(changes, change -> change));
    json.add("refill", Json.array(refill, change -> change));
    return json;
  }

  public static SyncRequest fromJson(JsonObject json) {
    SyncRequest request =
        new SyncRequest(
            Instant.ofEpochMilli(Json.requiredLong(json, "clock")),
            Math.max(0, Json.requiredLong(json, "cursor")),
            requireNonNullElse(Json.string(json, "scope"), ""),
            Anchor.list(json, "anchors"),
            Refusal.quote(requireNonNullElse(Json.string(json, "tag"), "")),
            (int) Math.max(0, Math.min(Limits.CHANGES, Json.requiredLong(json, "limit"))),
            Json.objects(json, "changes"),
            Json.objects(json, "refill"));
    if (request.size() > Limits.CHANGES || request.anchors.size() > Limits.ANCHORS) {
      throw new TooLarge("sync.too-many", Limits.CHANGES, Limits.ANCHORS);
    }
    return request;
  }

  public int size() {
    return changes.size() + refill.size();
  }
}
