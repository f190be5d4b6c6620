package jp.genba.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import jp.genba.office.Hokkaido;
import jp.genba.server.local.FreePort;
import jp.genba.server.store.ServerDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StopTest {
  @TempDir Path folder;

  @Test
  void aRequestThatOutlastsTheWaitDoesNotFailTheStop() throws Exception {
    CountDownLatch begun = new CountDownLatch(1);
    try (ServerDatabase database = ServerDatabase.at(folder)) {
      database.setUp(Hokkaido.bureau("hidaka"), transaction -> {});
      WebServer server =
          new WebServer(
              database,
              ListenOptions.loopback(FreePort.pick()),
              config ->
                  config.routes.get(
                      "/slow",
                      context -> {
                        begun.countDown();
                        Thread.sleep(1_000);
                      }));
      int port = server.port();
      try (Socket client = new Socket(InetAddress.getLoopbackAddress(), port)) {
        client
            .getOutputStream()
            .write("GET /slow HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n".getBytes(UTF_8));
        assertThat(begun.await(30, TimeUnit.SECONDS)).isTrue();

        server.stop(Duration.ofMillis(50));
      }
      assertThatThrownBy(() -> new Socket(InetAddress.getLoopbackAddress(), port).close())
          .isInstanceOf(ConnectException.class);
    }
  }
}
