package jp.genba.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;

class FieldRecordTest {
  private final FieldRecord house =
      new FieldRecord(
          "", "building", Json.of("persons", 2, "ofALaterVersion", "x"), "", "", "", Map.of());

  @Test
  void aMisspeltFieldFailsInTests() {
    assertThatThrownBy(() -> house.number("person"))
        .hasMessageContaining("declares the field person");
  }

  @Test
  void aFigureThatWasNotGivenIsUnknownAndALaterVersionsFieldIsRead() {
    assertThat(new Building(house).persons()).isEqualTo(2);
    assertThat(new Building(house).households()).isNull();
    assertThat(house.text("ofALaterVersion")).isEqualTo("x");
  }
}
