package jp.genba.sync;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.genba.compatibility.Internal;
import jp.genba.text.Json;
import jp.genba.text.Refusal;

/**
 * The short form of a live exchange, which both sides use once each has shown that it knows it.
 * Changes travel in {@link Columns}, and are acknowledged by their positions in the request.
 *
 * <p>Positions mean nothing without their request. So the request has a mark, which the answer
 * repeats, and an answer with another mark is not believed.
 */
@Internal
public final class ShortForm {
  private static final String MARK = "short";
  private static final String POSITIONS = "acceptedAt";
  private static final Map<String, String> PACKED =
      Map.of(
          "changes",
          "changesInColumns",
          "refill",
          "refillInColumns",
          "relayed",
          "relayedInColumns");

  /** Fewer changes are shorter as they are. */
  private static final int WORTH_PACKING = 8;

  private ShortForm() {}

  /**
   * Writes a request that asks for a short answer.
   *
   * @param mark new for each request
   * @param understood whether this server has given a short answer
   */
  public static JsonObject writeRequest(SyncRequest request, String mark, boolean understood) {
    JsonObject json = request.toJson();
    json.addProperty(MARK, mark);
    return understood ? packed(json) : json;
  }

  /** Answers a request of either form, in the form that it asks for. */
  public static JsonObject answer(JsonObject written, Function<SyncRequest, SyncAnswer> server) {
    SyncRequest request = SyncRequest.fromJson(unpacked(written));
    SyncAnswer answer = server.apply(request);
    JsonObject json = answer.toJson();
    String mark = Json.string(written, MARK);
    if (mark == null) {
      return json;
    }
    json.addProperty(MARK, Refusal.quote(mark));
    json.remove("accepted");
    json.add(POSITIONS, ranges(keys(request), new HashSet<>(answer.accepted())));
    return packed(json);
  }

  public static boolean isShort(JsonObject answer) {
    return answer.has(MARK);
  }

  /** Reads the answer to that request, in either form. */
  public static SyncAnswer readAnswer(JsonObject json, SyncRequest request, String mark) {
    SyncAnswer answer = SyncAnswer.fromJson(unpacked(json));
    if (!isShort(json)) {
      return answer;
    }
    if (!mark.equals(Json.string(json, MARK))) {
      throw new Refusal("text.bad-member", MARK);
    }
    List<ChangeKey> keys = keys(request);
    List<ChangeKey> accepted = new ArrayList<>();
    int reached = 0;
    for (JsonElement each : Columns.array(json.get(POSITIONS))) {
      JsonArray range = Columns.array(each);
      int from = range.size() == 2 ? Columns.position(range.get(0), keys.size()) : -1;
      if (from < reached || Columns.position(range.get(1), keys.size()) <= from) {
        throw new Refusal("text.bad-member", POSITIONS);
      }
      reached = range.get(1).getAsInt();
      accepted.addAll(keys.subList(from, reached));
    }
    return new SyncAnswer(
        answer.time(),
        answer.tag(),
        answer.head(),
        answer.lost(),
        accepted,
        answer.rejected(),
        answer.page(),
        answer.photos());
  }

  private static List<ChangeKey> keys(SyncRequest request) {
    return Stream.of(request.changes(), request.refill(), request.relayed())
        .flatMap(List::stream)
        .map(ChangeKey::claimedBy)
        .collect(toList());
  }

  private static JsonArray ranges(List<ChangeKey> keys, Set<ChangeKey> accepted) {
    JsonArray ranges = new JsonArray();
    int from = 0;
    for (int at = 0; at <= keys.size(); at++) {
      if (at == keys.size() || !accepted.contains(keys.get(at))) {
        if (at > from) {
          ranges.add(Json.array(List.of(from, at), JsonPrimitive::new));
        }
        from = at + 1;
      }
    }
    return ranges;
  }

  static JsonObject packed(JsonObject message) {
    PACKED.forEach(
        (plain, packed) -> {
          List<JsonObject> changes = Json.objects(message, plain);
          if (changes.size() >= WORTH_PACKING) {
            message.remove(plain);
            message.add(packed, Columns.pack(changes));
          }
        });
    return message;
  }

  private static JsonObject unpacked(JsonObject message) {
    PACKED.forEach(
        (plain, packed) -> {
          if (message.has(packed)) {
            if (message.has(plain)) {
              throw new Refusal("text.bad-member", packed);
            }
            message.add(plain, Columns.unpack(Json.requiredObject(message, packed)));
          }
        });
    return message;
  }
}
