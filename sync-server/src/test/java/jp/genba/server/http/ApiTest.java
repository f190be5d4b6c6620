package jp.genba.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import jp.genba.change.Change;
import jp.genba.server.testing.ProtocolClient;
import jp.genba.server.testing.ServerTestBase;
import jp.genba.sync.ChangeKey;
import jp.genba.sync.Limits;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.Wire;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** The HTTP interface as another client meets it: its routes, and its limits. */
class ApiTest extends ServerTestBase {
  private record Reply(int status, String body) {}

  private ProtocolClient device;

  @BeforeEach
  void enrol() {
    device = ProtocolClient.enrol(installation, "巡視員A", ISHIKARI);
  }

  @Test
  void theOpenApiFileDescribesExactlyTheRoutesThatAreServed() throws IOException {
    Map<String, Map<String, Map<String, Object>>> file =
        new Yaml()
            .load(Files.readString(Path.of(System.getProperty("genba.root"), "docs/openapi.yaml")));
    List<String> described = new ArrayList<>();
    file.get("paths")
        .forEach(
            (path, item) ->
                item.keySet().stream()
                    .filter(key -> !key.equals("parameters"))
                    .forEach(
                        method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path)));

    assertThat(installation.server().routes())
        .filteredOn(route -> route.matches("\\w+ /(health|api/.*)"))
        .containsExactlyInAnyOrderElementsOf(described);
  }

  @Test
  void theRequestInTheProtocolsDocumentIsAccepted() throws IOException {
    String page = Files.readString(Path.of(System.getProperty("genba.root"), "docs/protocol.md"));
    String example = page.substring(page.indexOf("## The exchange")).split("```(json)?")[1];

    Reply reply = post(example.getBytes(UTF_8), false);

    assertThat(SyncAnswer.fromJson(Json.object(reply.body())).accepted()).hasSize(1);
    assertThat(count("dwelling.above-floor")).isEqualTo(1);
  }

  @Test
  void aBodyThatInflatesPastTheLimitIsRefused() throws IOException {
    assertRefused(post(Wire.compress(new byte[Limits.INFLATED_BYTES + 1]), true), 413, "32 MB");
  }

  @Test
  void aBodyPastTheLimitIsRefusedBeforeItIsSent() throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), installation.server().port())) {
      socket.setSoTimeout(20_000);
      String head =
          "POST /api/v1/sync HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
              + ("Authorization: Bearer " + device.token() + "\r\n")
              + ("Content-Length: " + (Limits.BODY_BYTES + 1) + "\r\n\r\n{");
      socket.getOutputStream().write(head.getBytes(UTF_8));

      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 413")
          .contains("16 MB");
    }
  }

  @Test
  void tooManyChangesAreRefused() throws IOException {
    String body = "{\"clock\":0,\"cursor\":0,\"limit\":0,\"changes\":[{}%s]}";

    assertRefused(
        post(body.formatted(",{}".repeat(Limits.CHANGES)).getBytes(UTF_8), false), 413, "50000");
  }

  @Test
  void whatIsNotTheProtocolIsRefusedWithTheCause() throws IOException {
    assertRefused(post(("{\"a\":" + "[".repeat(5_000)).getBytes(UTF_8), false), 400, "too deeply");
    assertRefused(post("{}".getBytes(UTF_8), false), 400, "clock");
    assertRefused(post("{}".getBytes(UTF_8), true), 400, "damaged");
    assertRefused(post("{\"clock\":1e999999}".getBytes(UTF_8), false), 400, "digits");
  }

  @Test
  void aTextPastTheLimitIsRefusedAlone() {
    String set =
        "{'at':'2026-08-20T10:00:00+09:00','municipality':'01235','use':'other','note':'%s'}";
    JsonObject[] changes =
        IntStream.of(10_000, 10_001)
            .mapToObj(length -> set.formatted("あ".repeat(length)))
            .map(each -> change(UUID.randomUUID().toString(), "building", ISHIKARI, each))
            .toArray(JsonObject[]::new);

    SyncAnswer answer = device.send(changes);

    assertThat(answer.accepted()).containsExactly(ChangeKey.of(new Change(changes[0])));
    assertThat(answer.rejected().get(ChangeKey.of(new Change(changes[1]))).in(Language.EN))
        .contains("note", "10000");
  }

  @Test
  void everyDeviceRouteNeedsAToken() throws IOException {
    String file = "files/" + "0".repeat(64) + "?offset=0&length=1";
    RequestBody empty = RequestBody.create(new byte[0]);

    assertRefused(call(to("sync").post(empty)), 401, "does not know");
    assertRefused(call(to(file).put(empty)), 401, "does not know");
    assertRefused(call(to(file)), 401, "does not know");
  }

  private static void assertRefused(Reply reply, int status, String cause) {
    assertThat(reply.status()).isEqualTo(status);
    assertThat(
            Text.fromJson(Json.requiredObject(Json.object(reply.body()), "error")).in(Language.EN))
        .contains(cause);
  }

  private Request.Builder to(String path) {
    return new Request.Builder().url(installation.url() + "/api/v1/" + path);
  }

  private Reply post(byte[] body, boolean compressed) throws IOException {
    return call(
        to("sync")
            .header("Authorization", "Bearer " + device.token())
            .header("Content-Encoding", compressed ? "gzip" : "identity")
            .post(RequestBody.create(body)));
  }

  private static Reply call(Request.Builder request) throws IOException {
    OkHttpClient client = new OkHttpClient.Builder().proxy(java.net.Proxy.NO_PROXY).build();
    try (Response response = client.newCall(request.build()).execute()) {
      return new Reply(response.code(), response.body().string());
    }
  }
}
