package jp.genba.rule;

import static java.util.stream.Collectors.toList;

import java.util.Optional;
import jp.genba.record.FieldRecord;
import jp.genba.record.Measure;
import jp.genba.record.RecordType;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/**
 * A measured value has risen or fallen to a mark at any station; for a bureau, in any of its
 * municipalities.
 *
 * @param river as {@link #key} spells it; empty for a measure that does not go by river
 */
public record Measured(Measure measure, String river, Threshold threshold) implements Condition {
  /** One spelling for 厚田川 and 厚田川流域. */
  public static String key(String river) {
    return Spelling.narrow(river).replaceFirst("[ \\t-\\r]*流域$", "");
  }

  static boolean isOf(FieldRecord record, Measure measure, String river) {
    return measure.id().equals(record.text("measure"))
        && (!measure.isByRiver() || river.equals(key(record.text("river", ""))));
  }

  static Text name(Measure measure, String river) {
    return river.isEmpty() ? measure.label() : Text.of("rule.of-river", river, measure.label());
  }

  @Override
  public Outcome judge(Scene scene) {
    Question question = new Question(measure.id(), null, describe());
    return Outcome.anyOf(
        scene.office().municipalities().stream()
            .map(town -> scene.facts().measured(town, measure, river))
            .map(series -> threshold.bound().isLow() ? series.lowestGravest() : series)
            .map(series -> series.test(value -> threshold.isMetBy(value.rank()), question))
            .collect(toList()));
  }

  @Override
  public Text describe() {
    return threshold.describe(name(measure, river));
  }

  @Override
  public Optional<RecordType> reads() {
    return Optional.of(RecordType.WEATHER);
  }

  @Override
  public boolean isReachedBy(FieldRecord record) {
    return isAbout(record) && threshold.isMetBy(record, "reading");
  }

  /** Whether the record measures what this condition compares. */
  public boolean isAbout(FieldRecord record) {
    return isOf(record, measure, river);
  }
}
