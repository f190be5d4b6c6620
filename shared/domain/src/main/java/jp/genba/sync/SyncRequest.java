package jp.genba.sync;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.List;
import jp.genba.compatibility.Internal;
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
 * @param advice which edition of the advice the device gives
 * @param relayed changes that another server of the installation has accepted, and whose times it
 *     has checked
 * @param photos the content of photos, in a courier file
 */
public record SyncRequest(
    Instant clock,
    long cursor,
    String scope,
    List<Anchor> anchors,
    String tag,
    int limit,
    List<JsonObject> changes,
    List<JsonObject> refill,
    int advice,
    @Internal List<JsonObject> relayed,
    @Internal List<EnclosedPhoto> photos) {
  /** The edition of a device that names none: it advises only on the rivers of a written plan. */
  @Internal public static final int FIRST_ADVICE = 1;

  /** This version's edition, which has the standard criteria, the catalogue and every hazard. */
  @Internal public static final int CURRENT_ADVICE = 2;

  /** A request that names no edition of the advice. */
  public SyncRequest(
      Instant clock,
      long cursor,
      String scope,
      List<Anchor> anchors,
      String tag,
      int limit,
      List<JsonObject> changes,
      List<JsonObject> refill) {
    this(clock, cursor, scope, anchors, tag, limit, changes, refill, FIRST_ADVICE);
  }

  /** A request that relays nothing and encloses no photo. */
  public SyncRequest(
      Instant clock,
      long cursor,
      String scope,
      List<Anchor> anchors,
      String tag,
      int limit,
      List<JsonObject> changes,
      List<JsonObject> refill,
      int advice) {
    this(clock, cursor, scope, anchors, tag, limit, changes, refill, advice, List.of(), List.of());
  }

  @Internal
  public SyncRequest enclosing(List<EnclosedPhoto> enclosed) {
    return new SyncRequest(
        clock, cursor, scope, anchors, tag, limit, changes, refill, advice, relayed, enclosed);
  }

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
    if (advice != FIRST_ADVICE) {
      json.addProperty("advice", advice);
    }
    if (!relayed.isEmpty()) {
      json.add("relayed", Json.array(relayed, change -> change));
    }
    if (!photos.isEmpty()) {
      json.add("photos", Json.array(photos, EnclosedPhoto::toJson));
    }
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
            Json.objects(json, "refill"),
            adviceIn(json),
            Json.objects(json, "relayed"),
            Json.objects(json, "photos").stream().map(EnclosedPhoto::fromJson).collect(toList()));
    if (request.size() > Limits.CHANGES || request.anchors.size() > Limits.ANCHORS) {
      throw new TooLarge("sync.too-many", Limits.CHANGES, Limits.ANCHORS);
    }
    return request;
  }

  /** It is only shown to people, so a value that makes no sense holds up no record. */
  private static int adviceIn(JsonObject json) {
    String written = json.has("advice") ? json.get("advice").toString() : "";
    return written.matches("[1-9][0-9]{0,8}") ? Integer.parseInt(written) : FIRST_ADVICE;
  }

  public int size() {
    return changes.size() + refill.size() + relayed.size();
  }
}
