package jp.genba.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import javax.net.SocketFactory;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.MockWebServer;
import okhttp3.mockwebserver.SocketPolicy;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Which network a request takes when the device has several. */
class NetworksTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final MockResponse FILE =
      new MockResponse().setHeader("ETag", "\"a\"").setBody("x");
  private static final MockResponse CUT =
      new MockResponse()
          .setSocketPolicy(SocketPolicy.DISCONNECT_DURING_RESPONSE_BODY)
          .setBody("xx");

  private final MockWebServer server = new MockWebServer();
  private final Networks networks = new Networks();
  private final List<String> tried = new ArrayList<>();

  @BeforeEach
  void start() throws IOException {
    server.start(LOOPBACK, 0);
    networks.alsoTry(() -> List.of(network("cable", false), network("wifi", true)));
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
  }

  private Networks.Network network(String name, boolean reaches) {
    return new Networks.Network(
        name,
        SocketFactory.getDefault(),
        host -> {
          tried.add(name);
          if (!reaches) {
            throw new UnknownHostException(host);
          }
          return List.of(LOOPBACK);
        });
  }

  private byte[] download(MockResponse... answers) {
    List.of(answers).forEach(server::enqueue);
    try (HttpLink link = new HttpLink("http://localhost:" + server.getPort(), "t", "", networks)) {
      return link.download("a", 0, 1);
    }
  }

  @Test
  void theNetworkThatWorkedGoesFirstUntilItIsGone() {
    assertThat(download(CUT, FILE)).asString().isEqualTo("x");
    assertThat(download(FILE)).asString().isEqualTo("x");
    networks.alsoTry(List::of);
    assertThat(download(FILE)).asString().isEqualTo("x");

    assertThat(tried).containsExactly("cable", "wifi", "wifi");
  }

  @Test
  void anAnswerIsNotAskedForAgainOverAnotherNetwork() {
    assertThatThrownBy(() -> download(new MockResponse().setResponseCode(502)))
        .hasMessageContaining("HTTP 502");

    assertThat(tried).isEmpty();
  }

  @Test
  void whenNoneWorksTheServerIsUnreachable() {
    assertThatThrownBy(() -> download(CUT, CUT)).hasMessageStartingWith("Cannot reach");

    assertThat(tried).containsExactly("cable", "wifi");
  }
}
