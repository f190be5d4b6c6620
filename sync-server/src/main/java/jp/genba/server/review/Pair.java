package jp.genba.server.review;

import com.google.gson.JsonObject;
import jp.genba.record.FieldRecord;
import jp.genba.review.Likeness;
import jp.genba.text.Digests;
import jp.genba.text.Json;

/** Two records that may be one thing. */
public record Pair(FieldRecord one, FieldRecord other, Likeness.Reason reason) {
  /** The id of the {@code distinct} record that says these two are different things. */
  static String id(String one, String other) {
    return Digests.uuid(
        one.compareTo(other) < 0 ? "pair " + one + " " + other : "pair " + other + " " + one);
  }

  public JsonObject toJson() {
    return Json.of("one", one.id(), "other", other.id(), "reason", reason.id());
  }
}
