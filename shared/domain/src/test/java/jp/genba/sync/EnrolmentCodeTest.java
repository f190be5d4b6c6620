package jp.genba.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jp.genba.office.Hokkaido;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnrolmentCodeTest {
  private static final EnrolmentCode CODE =
      new EnrolmentCode(
          "https://genba.example:8443", "5ec2e7", "ab".repeat(32), Hokkaido.office("01235"));

  @Test
  void aCodeSurvivesBeingWrappedAndQuotedByMail() {
    String mailed = "> 「" + CODE.encode().replaceAll("(.{40})", "$1\r\n> ") + "」";

    assertThat(EnrolmentCode.parse(mailed)).isEqualTo(CODE);
  }

  @Test
  void anyMistypedCharacterAndAnyCutIsNoticed() {
    String code = CODE.encode();
    for (int i = 0; i < code.length(); i++) {
      String cut = code.substring(0, i);
      String mistyped = cut + (code.charAt(i) == 'x' ? 'y' : 'x') + code.substring(i + 1);
      assertThatThrownBy(() -> EnrolmentCode.parse(cut)).hasMessageContaining("whole code");
      assertThatThrownBy(() -> EnrolmentCode.parse(mistyped)).hasMessageContaining("whole code");
    }
  }

  @Test
  void itsSecretCannotSlipIntoALog() {
    assertThat(CODE.toString()).doesNotContain(CODE.secret());
  }

  @ParameterizedTest
  @CsvSource({
    "http://genba.example, not encrypted",
    "http://localhost.genba.example, not encrypted",
    "genba.example, not a server address",
    "https://genba.example:70000, not a server address",
    "https://user@genba.example, not a server address"
  })
  void anAddressMustBeWellFormedAndEncryptedOffLoopback(String url, String cause) {
    assertThatThrownBy(() -> EnrolmentCode.checkUrl(url)).hasMessageContaining(cause);
  }
}
