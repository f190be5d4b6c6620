package jp.genba.rule;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import jp.genba.text.Resources;
import jp.genba.text.Text;

/**
 * The municipality has a coast (沿岸); for a bureau, any of its municipalities. The table lists the
 * inland ones, so that a municipality which was left out by mistake counts as coastal.
 */
public record Coastal() implements Condition {
  private static final Set<String> INLAND =
      Resources.table("plan/inland.tsv").stream().map(row -> row.get(0)).collect(toSet());

  /** Having a coast is no sign of danger, so it makes no criterion pending. */
  private static final Outcome YES =
      new Outcome(Truth.TRUE, false, List.of(), List.of(), List.of());

  @Override
  public Outcome judge(Scene scene) {
    return INLAND.containsAll(scene.office().codes()) ? Outcome.NO : YES;
  }

  @Override
  public Text describe() {
    return Text.of("rule.coastal");
  }
}
