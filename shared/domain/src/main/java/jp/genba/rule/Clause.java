package jp.genba.rule;

import java.util.List;
import jp.genba.record.FieldRecord;
import jp.genba.text.Text;

/**
 * One criterion of a plan.
 *
 * @param level the alert level or tier that it calls for; higher is graver
 * @param source where it stands in the plan's document
 * @param prompt whether it calls for a person's judgement, and so is never met by itself
 */
public record Clause(
    int level, String source, Condition condition, boolean prompt, List<Text> notes) {
  /** Whether this record by itself says what some part of the clause asks. */
  public boolean isReachedBy(FieldRecord record) {
    return condition.leaves().anyMatch(leaf -> leaf.isReachedBy(record));
  }

  public Verdict judge(Scene scene) {
    return new Verdict(this, condition.judge(scene));
  }

  /**
   * How it stood at the moment of a record that reaches it. Where it asks only that there be such a
   * record, no other need be read, and the verdict cites none.
   */
  public Verdict judgeOnReaching(Scene scene) {
    return condition instanceof Recorded ? new Verdict(this, Outcome.yes(List.of())) : judge(scene);
  }
}
