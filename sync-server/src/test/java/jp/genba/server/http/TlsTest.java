package jp.genba.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import okhttp3.tls.HeldCertificate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TlsTest {
  @TempDir Path folder;

  @Test
  void aKeyThatIsNotTheCertificatesIsRefused() throws IOException {
    Path pem =
        Files.writeString(
            folder.resolve("mixed.pem"),
            new HeldCertificate.Builder().build().certificatePem()
                + new HeldCertificate.Builder().build().privateKeyPkcs8Pem());

    assertThatThrownBy(() -> Tls.given(pem, pem)).hasMessageContaining("its own private key");
  }

  @Test
  void offLoopbackPlainHttpNeedsAProxy() {
    assertThatThrownBy(() -> new ListenOptions("0.0.0.0", 0, null, false))
        .hasMessageContaining("not encrypted");
    assertThat(new ListenOptions("0.0.0.0", 0, null, true).isSecure()).isTrue();
  }
}
