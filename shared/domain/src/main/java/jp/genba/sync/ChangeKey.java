package jp.genba.sync;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import jp.genba.change.Change;
import jp.genba.compatibility.Internal;
import jp.genba.text.Json;

/** Names a change. Its id need only be unique within its record. */
public record ChangeKey(String record, String id) {
  public static ChangeKey of(Change change) {
    return new ChangeKey(change.record(), change.id());
  }

  /** What a change says that it is, before it has been checked. */
  @Internal
  public static ChangeKey claimedBy(JsonObject change) {
    return new ChangeKey(
        requireNonNullElse(Json.string(change, "record"), ""),
        requireNonNullElse(Json.string(change, "id"), ""));
  }

  static ChangeKey parse(String written) {
    String[] parts = written.split("/", 2);
    return new ChangeKey(parts[0], parts.length > 1 ? parts[1] : "");
  }

  @Override
  public String toString() {
    return record + "/" + id;
  }
}
