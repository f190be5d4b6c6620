package jp.genba.rule;

import java.util.List;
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
  public Verdict judge(Scene scene) {
    return new Verdict(this, condition.judge(scene));
  }
}
