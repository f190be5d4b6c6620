package jp.genba.sync;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jp.genba.change.Change;
import jp.genba.compatibility.Internal;
import jp.genba.text.Json;
import jp.genba.text.Text;

/**
 * What the server answers, after it has committed.
 *
 * @param head the state of the log that holds all that was accepted and all that is handed out
 * @param lost the request's anchors that the log does not have
 * @param photos the hashes of the enclosed photos that the server now has
 */
public record SyncAnswer(
    Instant time,
    String tag,
    Anchor head,
    List<Anchor> lost,
    List<ChangeKey> accepted,
    Map<ChangeKey, Text> rejected,
    Page page,
    @Internal List<String> photos) {

  /** The answer to a request that enclosed no photo. */
  public SyncAnswer(
      Instant time,
      String tag,
      Anchor head,
      List<Anchor> lost,
      List<ChangeKey> accepted,
      Map<ChangeKey, Text> rejected,
      Page page) {
    this(time, tag, head, lost, accepted, rejected, page, List.of());
  }

  /** The changes handed out, and where the next page begins. */
  public record Page(List<Change> changes, long cursor, String scope, boolean more) {}

  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("time", time.toEpochMilli());
    json.addProperty("tag", tag);
    json.addProperty("head", head.toString());
    json.add("lost", Anchor.toJson(lost));
    json.add("accepted", Json.array(accepted, key -> new JsonPrimitive(key.toString())));
    JsonObject reasons = new JsonObject();
    rejected.forEach((key, reason) -> reasons.add(key.toString(), reason.toJson()));
    json.add("rejected", reasons);
    json.add("changes", Json.array(page.changes(), Change::toJson));
    json.addProperty("cursor", page.cursor());
    json.addProperty("scope", page.scope());
    json.addProperty("more", page.more());
    if (!photos.isEmpty()) {
      json.add("photos", Json.array(photos));
    }
    return json;
  }

  public static SyncAnswer fromJson(JsonObject json) {
    JsonObject reasons = Json.requiredObject(json, "rejected");
    Map<ChangeKey, Text> rejected = new LinkedHashMap<>();
    for (String key : reasons.keySet()) {
      rejected.put(ChangeKey.parse(key), Text.fromJson(Json.requiredObject(reasons, key)));
    }
    return new SyncAnswer(
        Instant.ofEpochMilli(Json.requiredLong(json, "time")),
        Json.requiredString(json, "tag"),
        Anchor.parse(Json.requiredString(json, "head")),
        Anchor.list(json, "lost"),
        Json.strings(json, "accepted").stream().map(ChangeKey::parse).collect(toList()),
        rejected,
        new Page(
            Json.objects(json, "changes").stream().map(Change::new).collect(toList()),
            Json.requiredLong(json, "cursor"),
            Json.requiredString(json, "scope"),
            Json.isTrue(json.get("more"))),
        Json.strings(json, "photos"));
  }
}
