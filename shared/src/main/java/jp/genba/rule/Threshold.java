package jp.genba.rule;

import java.math.BigDecimal;
import jp.genba.record.FieldRecord;
import jp.genba.text.Text;

/**
 * A value to reach (到達) or, if strict, to exceed (超過).
 *
 * @param rank its place on the input's scale
 */
public record Threshold(BigDecimal rank, boolean strict, Text shown) {
  public boolean isMetBy(BigDecimal value) {
    return value.compareTo(rank) >= (strict ? 1 : 0);
  }

  boolean isMetBy(FieldRecord record, String field) {
    BigDecimal value = Observation.rankOf(record, field);
    return value != null && isMetBy(value);
  }

  Text describe(Text input) {
    return Text.of(strict ? "rule.over" : "rule.at-least", input, shown);
  }
}
