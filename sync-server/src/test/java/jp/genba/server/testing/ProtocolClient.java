package jp.genba.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import jp.genba.office.Office;
import jp.genba.server.local.LocalServer;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;

/**
 * A device as the server meets it: a token, and the requests of the sync protocol. It stores
 * nothing.
 */
public record ProtocolClient(String url, String token) {
  private static final OkHttpClient CLIENT =
      new OkHttpClient.Builder().proxy(java.net.Proxy.NO_PROXY).build();

  public static ProtocolClient enrol(LocalServer server, String inspector, Office office) {
    ProtocolClient client = new ProtocolClient(server.url(), newToken());
    client.post("enrol", enrolment(server.invite(office).secret(), office, inspector));
    return client;
  }

  public static String newToken() {
    return Digests.sha256(UUID.randomUUID().toString());
  }

  /** The request to join with the secret of an enrolment code. */
  public static JsonObject enrolment(String secret, Office office, String inspector) {
    return Json.of("secret", secret, "office", office.id(), "name", inspector);
  }

  /** One exchange, which pushes these changes. */
  public SyncAnswer send(JsonObject... changes) {
    SyncRequest request =
        new SyncRequest(Instant.now(), 0, "", List.of(), "t", 100, List.of(changes), List.of());
    return SyncAnswer.fromJson(post("sync", request.toJson()));
  }

  private JsonObject post(String route, JsonObject body) {
    Request request =
        new Request.Builder()
            .url(url + "/api/v1/" + route)
            .header("Authorization", "Bearer " + token)
            .post(RequestBody.create(body.toString().getBytes(UTF_8)))
            .build();
    try (Response response = CLIENT.newCall(request).execute()) {
      String answer = response.body().string();
      assertThat(response.code()).as(answer).isEqualTo(200);
      return Json.object(answer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
