package jp.genba.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.util.Arrays;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import org.junit.jupiter.api.Test;

class CourierFileTest {
  private static final JsonObject MESSAGE = Json.of("name", "住民甲");

  private final byte[] file = CourierFile.seal(false, "0123456789abcdef", "key", MESSAGE);

  @Test
  void onlyItsKeyOpensIt() {
    assertThat(CourierFile.parse(file).open("key")).isEqualTo(MESSAGE);
    assertThatThrownBy(() -> CourierFile.parse(file).open("other")).isInstanceOf(Refusal.class);
  }

  @Test
  void anyAlteredByteAndAnyCutIsRefused() {
    for (int i = 0; i < file.length; i++) {
      byte[] altered = file.clone();
      altered[i] ^= 1;
      byte[] cut = Arrays.copyOf(file, i);
      assertThatThrownBy(() -> CourierFile.parse(altered).open("key")).isInstanceOf(Refusal.class);
      assertThatThrownBy(() -> CourierFile.parse(cut).open("key")).isInstanceOf(Refusal.class);
    }
  }

  @Test
  void aRequestCannotPassForAnAnswer() {
    file[6] = 'A';

    assertThatThrownBy(() -> CourierFile.parse(file).open("key")).hasMessageContaining("altered");
  }
}
