package jp.genba.demo.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import jp.genba.client.HttpLink;
import jp.genba.client.LinkFailure;
import jp.genba.client.RetryTimer;
import jp.genba.client.SyncClient;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.field.sync.Enrolment;
import jp.genba.office.Office;
import jp.genba.server.access.Devices;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.access.FailedAttempts;
import jp.genba.server.http.ListenOptions;
import jp.genba.server.http.Tls;
import jp.genba.server.http.WebServer;
import jp.genba.server.store.ServerDatabase;
import jp.genba.store.SqliteFile;
import jp.genba.sync.EnrolmentCode;
import jp.genba.text.Digests;
import okhttp3.tls.HeldCertificate;
import org.junit.jupiter.api.Test;

/** Enrolment, secrets, failed attempts and TLS. */
class AccessTest extends SyncTestBase {
  private Device newDevice(Office office) {
    Device device = kept(Device.at(folder.resolve(UUID.randomUUID().toString())));
    device.setUp(office, "巡視員A");
    return device;
  }

  @Test
  void aCodeEnrolsOneDeviceWhichMayAskAgainIfTheAnswerWasLost() {
    EnrolmentCode code = installation.invite(ISHIKARI);
    Device device = newDevice(ISHIKARI);

    Enrolment.enrol(device, code);
    Enrolment.enrol(device, code);

    assertThatThrownBy(() -> Enrolment.enrol(newDevice(ISHIKARI), code))
        .hasMessageContaining("has been used");
    assertThat(installation.database().<List<EnrolledDevice>>read(all -> new Devices(all).all()))
        .hasSize(1);
  }

  @Test
  void theServerStoresNeitherCodesNorTokensNorCourierKeys() throws IOException {
    EnrolmentCode code = installation.invite(ISHIKARI);
    Device device = newDevice(ISHIKARI);
    Enrolment.enrol(device, code);
    LocalInstallation.sync(device);
    String token = device.database().read(transaction -> transaction.settings().text("token"));
    String key = device.database().read(transaction -> transaction.settings().text("key"));

    assertThat(bytesIn(installation.serverFolder()))
        .contains(Digests.sha256(token))
        .doesNotContain(code.secret(), token, key);
  }

  @Test
  void failedAttemptsAreThrottledForAWhileButAGoodDeviceAtThatAddressIsNot() {
    Device good = installation.enrol("巡視員A", ISHIKARI);
    Device unknown = copyOf(good);
    unknown
        .database()
        .writeWithoutResult(transaction -> transaction.settings().set("token", "0".repeat(40)));
    for (int i = 0; i < FailedAttempts.MOST; i++) {
      assertThatThrownBy(() -> LocalInstallation.sync(unknown))
          .hasMessageContaining("does not know");
    }

    assertThatThrownBy(() -> LocalInstallation.sync(unknown))
        .hasMessageContaining("Too many attempts")
        .matches(failure -> ((LinkFailure) failure).retryAfter().equals(FailedAttempts.WINDOW));
    save(good, HOUSE);
    assertThat(LocalInstallation.sync(good).sent()).isEqualTo(1);
    try (ServerDatabase later = serverAt(Clock.offset(Clock.systemUTC(), FailedAttempts.WINDOW));
        WebServer server = new WebServer(later, ListenOptions.loopback(0), config -> {})) {
      assertThatThrownBy(() -> syncAt(unknown, server.url())).hasMessageContaining("does not know");
    }
  }

  @Test
  void theServersOwnCertificateIsPinnedThroughTheCodeAndNoOtherIsTrusted() throws Exception {
    Device device = newDevice(ISHIKARI);
    save(device, HOUSE);
    try (WebServer server = secure(installation.database().write(Tls::own))) {
      Enrolment.enrol(device, inviteTo(server));
      assertThat(server.url()).startsWith("https:");
      assertThat(LocalInstallation.sync(device).sent()).isEqualTo(1);
    }

    save(device, HOUSE);
    try (WebServer other = secure(given(new HeldCertificate.Builder()))) {
      assertThatThrownBy(() -> syncAt(device, other.url())).hasMessageContaining("is not trusted");
    }
    assertThat(device.status().unsent()).isEqualTo(1);
  }

  @Test
  void aGivenCertificateIsServedAndPinned() throws Exception {
    Tls tls = given(new HeldCertificate.Builder().rsa2048());
    installation.database().writeWithoutResult(tls::markServed);
    Device device = newDevice(ISHIKARI);
    save(device, HOUSE);

    try (WebServer server = secure(tls)) {
      Enrolment.enrol(device, inviteTo(server));
      assertThat(LocalInstallation.sync(device).sent()).isEqualTo(1);
    }
  }

  private ServerDatabase serverAt(Clock clock) {
    return new ServerDatabase(
        new SqliteFile(ServerDatabase.file(installation.serverFolder())), clock, new Random());
  }

  private Tls given(HeldCertificate.Builder builder) throws IOException {
    HeldCertificate held = builder.addSubjectAlternativeName("127.0.0.1").build();
    return Tls.given(
        Files.writeString(folder.resolve("cert.pem"), held.certificatePem().strip()),
        Files.writeString(folder.resolve("key.pem"), held.privateKeyPkcs8Pem()));
  }

  private WebServer secure(Tls tls) {
    return new WebServer(
        installation.database(), new ListenOptions("127.0.0.1", 0, tls, false), none -> {});
  }

  private EnrolmentCode inviteTo(WebServer server) {
    return installation
        .database()
        .write(transaction -> Tls.invite(transaction, ISHIKARI, server.url(), Devices.CODE_LIFE));
  }

  private static void syncAt(Device device, String url) {
    try (HttpLink link = device.server().link(url)) {
      new SyncClient(device.server(), link, RetryTimer.REAL).run(Duration.ZERO, progress -> {});
    }
  }
}
