package jp.genba.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void aJapaneseCharacterTakesTwoCellsAndNumbersAreFlushRight() {
    Table table = new Table(1).row("市町村", "棟").rule().row("Ebetsu", "1200").row("ｲｼｶﾘ", "7");

    assertThat(table.lines())
        .containsExactly("市町村    棟", "------------", "Ebetsu  1200", "ｲｼｶﾘ       7");
  }

  @Test
  void aCellStaysOnItsLineAndAShortRowHasNoTrailingSpace() {
    assertThat(new Table().row("a\nb", "c").row("d").lines()).containsExactly("a b  c", "d");
  }
}
