package jp.genba.office;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import jp.genba.text.Refusal;
import org.junit.jupiter.api.Test;

class BureauNamesTest {
  @Test
  void aBureauIsKnownByItsShortNames() {
    assertThat(List.of("kushiro", "釧路", "釧路振興局", "釧路総合振興局"))
        .extracting(name -> Hokkaido.bureau(name).id())
        .containsOnly("kushiro");
    assertThat(Hokkaido.bureau("石狩").id()).isEqualTo("ishikari");
  }

  @Test
  void aTownOfTheSameNameIsNoBureau() {
    assertThatThrownBy(() -> Hokkaido.bureau("釧路町")).isInstanceOf(Refusal.class);
  }
}
