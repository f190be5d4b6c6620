package jp.genba.rule;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.compatibility.Internal;
import jp.genba.record.Signal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A condition that is judged by recent signals alone, as shaking calls for clearing the shore only
 * for some hours, or until there is word of the tsunami itself.
 *
 * @param until a signal that ends it, whatever its value
 */
@Internal
public record Recent(Condition condition, Duration span, @Nullable Signal until)
    implements Condition {
  @Override
  public Outcome judge(Scene scene) {
    Instant from = scene.facts().now().minus(span);
    for (Series series : until == null ? List.<Series>of() : scene.series(until)) {
      for (Observation word : series.all()) {
        if (!word.doubtful() && word.at().isAfter(from)) {
          from = word.at();
        }
      }
    }
    return condition.judge(
        new Scene(
            scene.facts().since(from),
            scene.office(),
            scene.site(),
            scene.gauges(),
            scene.findings()));
  }

  @Override
  public Text describe() {
    Text recent =
        Text.of(
            "rule.recent",
            condition.describe(),
            span.toMinutes() % 60 == 0
                ? Text.of("duty.hours", span.toHours())
                : Text.of("duty.minutes", span.toMinutes()));
    return until == null ? recent : Text.of("rule.until", recent, until.label());
  }

  @Override
  public Stream<Condition> leaves() {
    return condition.leaves();
  }
}
