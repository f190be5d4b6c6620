package jp.genba.field.sync;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import jp.genba.change.Change;
import jp.genba.change.Recorder;
import jp.genba.client.HttpLink;
import jp.genba.client.LinkFailure;
import jp.genba.client.RetryTimer;
import jp.genba.client.SyncClient;
import jp.genba.client.SyncResult;
import jp.genba.field.store.Device;
import jp.genba.field.store.Status;
import jp.genba.office.Hokkaido;
import jp.genba.record.RecordType;
import jp.genba.store.SqliteFile;
import jp.genba.sync.Anchor;
import jp.genba.sync.ChangeKey;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;
import jp.genba.sync.Wire;
import jp.genba.text.Json;
import jp.genba.text.Text;
import okhttp3.mockwebserver.Dispatcher;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.MockWebServer;
import okhttp3.mockwebserver.RecordedRequest;
import okhttp3.mockwebserver.SocketPolicy;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real store and HTTP link, against a server that misbehaves. */
class SyncClientTest {
  private static final String PORTAL = "<html><body>Wi-Fi にログインしてください</body></html>";

  @TempDir Path folder;
  private final MockWebServer server = new MockWebServer();
  private final Deque<UnaryOperator<MockResponse>> faults = new ConcurrentLinkedDeque<>();
  private final List<SyncRequest> requests = new CopyOnWriteArrayList<>();
  private final List<Duration> pauses = new ArrayList<>();
  private Device device;

  @BeforeEach
  void recordOneHouse() throws IOException {
    server.setDispatcher(
        new Dispatcher() {
          @Override
          public MockResponse dispatch(RecordedRequest request) {
            return requireNonNullElse(faults.poll(), UnaryOperator.<MockResponse>identity())
                .apply(acknowledging(request));
          }
        });
    server.start(InetAddress.getLoopbackAddress(), 0);
    device =
        new Device(folder, new SqliteFile(Device.file(folder)), Clock.systemUTC(), new Random(1));
    device.setUp(Hokkaido.office("01235"), "巡視員A");
    device.write(recorder -> recorder.create(RecordType.BUILDING, Json.of("use", "dwelling")));
  }

  @AfterEach
  void close() throws IOException {
    device.close();
    server.close();
  }

  private MockResponse acknowledging(RecordedRequest recorded) {
    SyncRequest request = SyncRequest.fromJson(Wire.read(recorded.getBody().readByteArray(), true));
    requests.add(request);
    SyncAnswer answer =
        new SyncAnswer(
            Instant.now(),
            request.tag(),
            new Anchor(requests.size(), "ab"),
            List.of(),
            request.changes().stream().map(Change::new).map(ChangeKey::of).toList(),
            Map.of(),
            new SyncAnswer.Page(List.of(), requests.size(), "", false));
    return new MockResponse().setBody(answer.toJson().toString());
  }

  private SyncResult sync(Duration patience) {
    RetryTimer timer =
        new RetryTimer() {
          @Override
          public Duration elapsed() {
            return pauses.stream().reduce(Duration.ZERO, Duration::plus);
          }

          @Override
          public void sleep(Duration time) {
            pauses.add(time);
          }
        };
    try (HttpLink link = new HttpLink("http://localhost:" + server.getPort(), "token", "")) {
      return new SyncClient(device.server(), link, timer).run(patience, progress -> {});
    }
  }

  private static Arguments fault(String name, UnaryOperator<MockResponse> fault) {
    return Arguments.of(Named.of(name, fault));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        fault("a captive portal", reply -> reply.setBody(PORTAL)),
        fault("a portal's JSON", reply -> reply.setBody("{\"status\":\"ok\"}")),
        fault("a portal's 403", reply -> reply.setResponseCode(403).setBody(PORTAL)),
        fault("a redirect", reply -> reply.setResponseCode(302).setHeader("Location", "/login")),
        fault("an empty 200", reply -> reply.setBody("")),
        fault(
            "a cut connection",
            reply -> reply.setSocketPolicy(SocketPolicy.DISCONNECT_DURING_RESPONSE_BODY)),
        fault(
            "a cut text",
            reply -> reply.setBody(reply.getBody().readUtf8().replaceFirst(".$", ""))),
        fault(
            "a cached answer",
            reply ->
                reply.setBody(reply.getBody().readUtf8().replace("\"tag\":\"", "\"tag\":\"old"))),
        fault("429", reply -> reply.setResponseCode(429)),
        fault("500", reply -> reply.setResponseCode(500)),
        fault("503", reply -> reply.setResponseCode(503)));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFalseAnswerLeavesTheOutboxUntouchedAndTheSameChangeGoesAgain(
      UnaryOperator<MockResponse> fault) {
    faults.addAll(List.of(fault, fault));
    Status before = device.status();

    assertThatThrownBy(() -> sync(Duration.ZERO)).isInstanceOf(LinkFailure.class);
    assertThat(device.status()).isEqualTo(before);

    assertThat(sync(SyncClient.PATIENCE).sent()).isEqualTo(1);
    assertThat(requests)
        .hasSize(3)
        .extracting(SyncRequest::changes)
        .containsOnly(requests.get(0).changes());
    assertThat(device.status().unsent()).isZero();
  }

  @Test
  void retriesBackOffWithJitterAndStopAfterFifteenSeconds() {
    faults.addAll(Collections.nCopies(50, reply -> reply.setResponseCode(500)));

    assertThatThrownBy(() -> sync(SyncClient.PATIENCE)).hasMessageContaining("HTTP 500");

    List<Long> millis = pauses.stream().map(Duration::toMillis).toList();
    for (int i = 0; i < millis.size(); i++) {
      long longest = Math.min(4_000, 500L << i);
      assertThat(millis.get(i)).isBetween(longest / 2, longest);
    }
    assertThat(millis).doesNotHaveDuplicates();
    assertThat(millis.stream().mapToLong(each -> each).sum()).isBetween(11_000L, 15_000L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"7", "Thu, 20 Aug 2026 03:00:07 GMT"})
  void retryAfterIsObeyed(String header) {
    faults.add(
        reply ->
            reply
                .setResponseCode(503)
                .setHeader("Date", "Thu, 20 Aug 2026 03:00:00 GMT")
                .setHeader("Retry-After", header));

    sync(SyncClient.PATIENCE);

    assertThat(pauses).hasSize(1);
    assertThat(pauses.get(0)).isBetween(Duration.ofSeconds(7), Duration.ofMillis(7_500));
  }

  @Test
  void theServersOwnRefusalIsShownAndNotRetried() {
    String error = Json.of("error", Text.both("失効", "revoked").toJson()).toString();
    faults.add(reply -> reply.setResponseCode(401).setBody(error));

    assertThatThrownBy(() -> sync(SyncClient.PATIENCE)).hasMessage("revoked");
    assertThat(requests).hasSize(1);
  }

  @Test
  void aServerThatTakesNothingDoesNotKeepTheClientGoingForEver() {
    faults.addAll(
        Collections.nCopies(
            50, reply -> reply.setBody(reply.getBody().readUtf8().replace("accepted", "ignored"))));

    assertThatThrownBy(() -> sync(SyncClient.PATIENCE)).hasMessageContaining("does not take");
    assertThat(device.status().unsent()).isEqualTo(1);
  }

  @Test
  void dangerToLifeLeavesInTheFirstSmallRequestFromAmongTenThousand() {
    List<String> urgent =
        device.write(
            recorder -> {
              routine(recorder);
              List<String> ids =
                  List.of(
                      recorder.create(RecordType.CASUALTY, Json.of("condition", "missing")).id(),
                      recorder
                          .create(RecordType.GAUGE, Json.of("gauge", "shinoro", "level", 4.9))
                          .id());
              routine(recorder);
              return ids;
            });

    assertThat(sync(Duration.ZERO).sent()).isEqualTo(10_003);

    assertThat(requests.get(0).changes().stream().map(each -> new Change(each).record()))
        .containsAll(urgent);
    assertThat(Wire.compress(requests.get(0).toJson()).length).isLessThan(2_000);
  }

  private static void routine(Recorder recorder) {
    for (int i = 0; i < 2_500; i++) {
      recorder.create(RecordType.BUILDING, Json.of("use", "dwelling"));
      recorder.create(RecordType.GAUGE, Json.of("gauge", "shinoro", "level", 2));
    }
  }
}
