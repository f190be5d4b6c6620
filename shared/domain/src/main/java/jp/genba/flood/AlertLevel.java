package jp.genba.flood;

import jp.genba.text.Text;

/** The national alert levels (警戒レベル) that a plan's clauses call for. */
public final class AlertLevel {
  private AlertLevel() {}

  /** The order that goes with level 3, 4 or 5, such as 避難指示. */
  public static Text order(int level) {
    return Text.of("flood.order." + level);
  }

  /** The number and the word, which always go together. */
  public static Text label(int level) {
    return Text.of("flood.level", level, order(level));
  }
}
