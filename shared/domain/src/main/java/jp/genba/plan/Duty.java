package jp.genba.plan;

import java.time.Duration;
import java.util.List;
import jp.genba.rule.Clause;
import jp.genba.rule.Condition;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Something that an office must do when the records say so.
 *
 * @param tell contacts' ids or names
 * @param within the time allowed; zero for at once
 * @param again grounds closer together than this are one occasion
 * @param doneWhen a record that counts as having done it
 * @param marks the water level marks that call for it, if it is a report of gauge readings
 * @param judgement further grounds, which only a person can judge
 */
public record Duty(
    String id,
    Text name,
    List<Clause> clauses,
    List<Text> tell,
    Duration within,
    Duration again,
    @Nullable Condition doneWhen,
    List<String> marks,
    List<Text> judgement) {

  /** In {@link #tell}, it stands for everyone on the list of the river or dam concerned. */
  public static final String LISTED = "listed";

  public boolean isCalled(String written) {
    return Plans.isCalled(written, id, name, List.of());
  }
}
