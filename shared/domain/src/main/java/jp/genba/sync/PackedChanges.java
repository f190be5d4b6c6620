package jp.genba.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import jp.genba.compatibility.Internal;
import jp.genba.text.Json;
import jp.genba.text.JsonText;

/**
 * The changes of a request that is yet to be made, already written and compressed in the {@link
 * ShortForm}. The rest of a request is small, and rests on the answer to the one before it.
 */
@Internal
public final class PackedChanges {
  private final List<List<JsonObject>> lists;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final OutputStream gzip;

  public PackedChanges(
      List<JsonObject> changes, List<JsonObject> refill, List<JsonObject> relayed) {
    this.lists = List.of(changes, refill, relayed);
    JsonObject members =
        Json.of(
            "changes",
            Json.array(changes, change -> change),
            "refill",
            Json.array(refill, change -> change),
            "relayed",
            Json.array(relayed, change -> change));
    byte[] plain = JsonText.of(ShortForm.packed(members)).getBytes(UTF_8);
    // The object is left open for the other members.
    plain[plain.length - 1] = ',';
    try {
      this.gzip = new Wire.Gzip(bytes, plain.length);
      gzip.write(plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public boolean areThoseOf(SyncRequest request) {
    return lists.equals(List.of(request.changes(), request.refill(), request.relayed()));
  }

  /** The whole compressed request. It can be had once. */
  public byte[] complete(SyncRequest request, String mark) {
    JsonObject rest = ShortForm.writeRequest(request, mark, false);
    rest.keySet().removeAll(List.of("changes", "refill", "relayed"));
    try (OutputStream out = gzip) {
      out.write(JsonText.of(rest).substring(1).getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
