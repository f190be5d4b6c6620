package jp.genba.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import jp.genba.text.Digests;
import org.junit.jupiter.api.Test;

/** The parts that come into play only in a long file. */
class LongFileAidsTest {
  @Test
  void compressedTextsComeBackWhetherTheyArePackedWaitingOrOpen() {
    CompressedTexts texts = new CompressedTexts();
    for (int i = 0; i < 2_000; i++) {
      String text = "花川北" + i;
      assertThat(texts.add(() -> text)).isEqualTo(i);
      assertThat(texts.get(i / 2)).isEqualTo("花川北" + i / 2);
    }
    for (int i = 1_999; i >= 0; i--) {
      assertThat(texts.get(i)).isEqualTo("花川北" + i);
    }
  }

  @Test
  void aHeldKeyIsNeverRuledOutAndMostOthersAreOnceManyWereAskedFor() {
    List<String> held = IntStream.range(0, 30_000).mapToObj(n -> Digests.uuid("held" + n)).toList();
    HeldKeys keys = new HeldKeys(held::forEach);
    assertThat(held).allMatch(keys::mayHold);
    assertThat(IntStream.range(0, 1_000).filter(n -> keys.mayHold(Digests.uuid("new" + n))).count())
        .isLessThan(10);
  }

  @Test
  void keyNumbersAgreeWithAPlainMap() {
    KeyNumbers numbers = new KeyNumbers();
    Map<String, Integer> plain = new HashMap<>();
    Random random = new Random(1);
    for (int i = 1; i <= 20_000; i++) {
      String key = "row" + random.nextInt(8_000);
      assertThat(numbers.merge(key, i, Integer::sum)).isEqualTo(plain.merge(key, i, Integer::sum));
    }
  }
}
