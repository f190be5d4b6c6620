package jp.genba.demo.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import jp.genba.client.HttpLink;
import jp.genba.field.app.FieldApp;
import jp.genba.field.store.Device;
import jp.genba.field.sync.Enrolment;
import jp.genba.server.access.Devices;
import jp.genba.server.http.ListenOptions;
import jp.genba.server.http.Tls;
import jp.genba.server.http.WebServer;
import jp.genba.web.http.Request;
import okhttp3.tls.HeldCertificate;
import org.junit.jupiter.api.Test;

/** No waiting mends a changed certificate, so it must not look like a lost signal. */
class ChangedCertificateTest extends SyncTestBase {
  @Test
  void theAppSaysThatSyncHasStoppedAndWhyAndANewCodeMendsIt() throws Exception {
    Device device = kept(Device.at(folder.resolve("phone")));
    device.setUp(ISHIKARI, "巡視員A");
    save(device, HOUSE);
    int port;
    try (WebServer before = serveWithANewCertificate(0)) {
      enrol(device, before);
      port = before.port();
    }

    try (WebServer after = serveWithANewCertificate(port);
        FieldApp app = new FieldApp(device, () -> null)) {
      assertThat(pageOnceItSays(app, "証明書"))
          .contains("同期停止", "新しい登録コード", "記録は端末に残っています")
          .doesNotContain("オフライン", "つながれば自動で送ります");

      enrol(device, after);
      app.syncNow();
      assertThat(pageOnceItSays(app, "オンライン")).doesNotContain("証明書");
      assertThat(device.status().unsent()).isZero();
    }
  }

  @Test
  void aLinkThatDropsDuringTheHandshakeIsNotBlamedOnTheCertificate() throws Exception {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        HttpLink link = new HttpLink("https://127.0.0.1:" + server.getLocalPort(), "token", "")) {
      Thread dropper = new Thread(() -> hangUp(server));
      dropper.start();

      assertThatThrownBy(() -> link.download("0", 0, 1)).hasMessageStartingWith("Cannot reach");
      dropper.join();
    }
  }

  private static void hangUp(ServerSocket server) {
    try (Socket caller = server.accept()) {
      caller.shutdownOutput();
      caller.getInputStream().readAllBytes();
    } catch (IOException callerLeft) {
      // The caller's side of it is what is checked.
    }
  }

  private WebServer serveWithANewCertificate(int port) throws IOException {
    HeldCertificate held = new HeldCertificate.Builder().build();
    Tls tls =
        Tls.given(
            Files.writeString(folder.resolve("cert.pem"), held.certificatePem()),
            Files.writeString(folder.resolve("key.pem"), held.privateKeyPkcs8Pem()));
    installation.database().writeWithoutResult(tls::markServed);
    return new WebServer(
        installation.database(), new ListenOptions("127.0.0.1", port, tls, false), none -> {});
  }

  private void enrol(Device device, WebServer server) {
    Enrolment.enrol(
        device,
        installation
            .database()
            .write(
                transaction -> Tls.invite(transaction, ISHIKARI, server.url(), Devices.CODE_LIFE)));
  }

  /** The app syncs in the background, so its page is asked for until it has news. */
  private static String pageOnceItSays(FieldApp app, String words) throws InterruptedException {
    Instant giveUp = Instant.now().plus(Duration.ofSeconds(60));
    while (!page(app).contains(words) && Instant.now().isBefore(giveUp)) {
      Thread.sleep(50);
    }
    assertThat(page(app)).contains(words);
    return page(app);
  }

  private static String page(FieldApp app) {
    Request request =
        new Request("GET", "/sync", null, name -> null, InputStream.nullInputStream());
    return new String(app.answer(request).body(), UTF_8);
  }
}
