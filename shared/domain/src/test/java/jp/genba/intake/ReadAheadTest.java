package jp.genba.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.genba.text.Refusal;
import org.junit.jupiter.api.Test;

class ReadAheadTest {
  private static final int HEAVY = 500;

  @Test
  void aSourceOfAnyLengthComesWholeAndInOrder() {
    for (int length = 0; length < 40; length++) {
      List<Integer> all = IntStream.range(0, length).boxed().toList();
      List<Integer> taken = new ArrayList<>();
      new ReadAhead<>(all.iterator(), item -> HEAVY).forEachRemaining(taken::add);
      assertThat(taken).isEqualTo(all);
    }
  }

  @Test
  void aFailureComesAfterEveryItemBeforeIt() {
    for (int length = 0; length < 40; length++) {
      int sound = length;
      Refusal broken = new Refusal("table.bad-quotes");
      Iterator<Integer> source =
          Stream.iterate(0, item -> item + 1)
              .map(
                  item -> {
                    if (item == sound) {
                      throw broken;
                    }
                    return item;
                  })
              .iterator();
      Iterator<Integer> ahead = new ReadAhead<>(source, item -> HEAVY);
      List<Integer> taken = new ArrayList<>();
      assertThatThrownBy(() -> ahead.forEachRemaining(taken::add)).isSameAs(broken);
      assertThat(taken).hasSize(sound);
    }
  }
}
