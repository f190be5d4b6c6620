package jp.genba.web.qr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QrPartsTest {
  private static byte[] file(int size) {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    return bytes;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 337, 338, 5_000})
  void partsAreJoinedInAnyOrderEvenIfScannedTwiceWithNothingBetweenThem(int size) {
    List<String> scanned = new ArrayList<>(QrParts.split(file(size)));
    scanned.add(scanned.get(0));
    Collections.shuffle(scanned, new Random(1));

    assertThat(QrParts.join(String.join("", scanned))).containsExactly(file(size));
  }

  @Test
  void thePartsOfTwoFilesAreKeptApart() {
    List<String> one = QrParts.split(file(400));
    List<String> other = QrParts.split(file(500));

    assertThat(QrParts.join(String.join("\n", one.get(0), other.get(1), one.get(1), other.get(0))))
        .containsExactly(file(400), file(500));
  }

  @Test
  void aMissingPartIsNamed() {
    List<String> parts = QrParts.split(file(1_000));

    assertThatThrownBy(() -> QrParts.join(parts.get(0) + parts.get(2)))
        .hasMessageContaining("Of 3 codes, these are still missing: 2.");
  }

  @Test
  void anotherKindOfCodeIsRefused() {
    assertThatThrownBy(() -> QrParts.join("4901234567894"))
        .hasMessageContaining("no Genba QR code");
  }
}
