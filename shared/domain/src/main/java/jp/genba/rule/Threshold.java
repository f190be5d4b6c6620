package jp.genba.rule;

import java.math.BigDecimal;
import jp.genba.record.FieldRecord;
import jp.genba.text.Text;

/**
 * A value to compare an input with.
 *
 * @param rank its place on the input's scale
 */
public record Threshold(BigDecimal rank, Bound bound, Text shown) {
  /** Which side of the value meets it, and whether the value itself does. */
  public enum Bound {
    AT_LEAST("rule.at-least"),
    OVER("rule.over"),
    AT_MOST("rule.at-most"),
    UNDER("rule.under");

    private final String words;

    Bound(String words) {
      this.words = words;
    }

    /** Whether it is the low values that meet it. */
    public boolean isLow() {
      return this == AT_MOST || this == UNDER;
    }
  }

  public boolean isMetBy(BigDecimal value) {
    int side = value.compareTo(rank);
    return switch (bound) {
      case AT_LEAST -> side >= 0;
      case OVER -> side > 0;
      case AT_MOST -> side <= 0;
      case UNDER -> side < 0;
    };
  }

  boolean isMetBy(FieldRecord record, String field) {
    BigDecimal value = Observation.rankOf(record, field);
    return value != null && isMetBy(value);
  }

  Text describe(Text input) {
    return Text.of(bound.words, input, shown);
  }
}
