package jp.genba.server.access;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import jp.genba.office.Office;
import jp.genba.sync.SyncRequest;
import jp.genba.text.Json;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A device as the server knows it.
 *
 * @param heardAt its last exchange, to within a minute
 * @param isServer whether it is an office's own server, which may decide and read personal details
 * @param advice the edition of the advice that it had then
 */
public record EnrolledDevice(
    String id,
    Office office,
    String name,
    Instant enrolledAt,
    @Nullable Instant heardAt,
    @Nullable Instant revokedAt,
    int advice,
    boolean isServer) {
  /** Whether it lacked some of this version's advice when last heard. False if it never was. */
  public boolean givesOldAdvice() {
    return revokedAt == null && heardAt != null && advice < SyncRequest.CURRENT_ADVICE;
  }

  /** When it was last heard, or that it is revoked. */
  public Text state() {
    if (revokedAt != null) {
      return Text.of("access.revoked-at", revokedAt);
    }
    return heardAt == null ? Text.of("access.never-heard") : Text.of("access.heard-at", heardAt);
  }

  public JsonObject toJson() {
    JsonObject json =
        Json.of(
            "id",
            id,
            "office",
            office.id(),
            "name",
            name,
            "enrolledAt",
            enrolledAt,
            "heardAt",
            heardAt,
            "revokedAt",
            revokedAt);
    if (isServer) {
      json.addProperty("server", true);
    }
    return json;
  }

  /**
   * A linked server syncs every few seconds, so ten minutes of silence mean that its line is down.
   */
  public static boolean isSilent(@Nullable Instant heard, Instant now) {
    return heard == null || Duration.between(heard, now).compareTo(Duration.ofMinutes(10)) > 0;
  }
}
