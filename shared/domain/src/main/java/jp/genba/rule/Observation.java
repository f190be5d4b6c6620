package jp.genba.rule;

import com.google.gson.JsonElement;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One value that a verdict rests on.
 *
 * @param input the id of the gauge or signal, or {@code finding}
 * @param rank the value's place on its scale; for a water level, the metres
 * @param stale whether it is too old to rule anything out
 */
public record Observation(
    FieldRecord record,
    String input,
    Text name,
    Text value,
    BigDecimal rank,
    Instant at,
    Duration age,
    boolean stale) {
  /** By time, and of several at one instant the gravest last. */
  public static final Comparator<Observation> LATEST =
      Comparator.comparing(Observation::at)
          .thenComparing(Observation::rank)
          .thenComparing(each -> each.record().id());

  /** The place of a field's value on its scale; null when it is absent or not on it. */
  static @Nullable BigDecimal rankOf(FieldRecord record, String field) {
    JsonElement value = record.fields().get(field);
    Field declared = RecordType.field(record.type(), field);
    return value == null || declared == null
        ? null
        : declared.kind().within(record.fields()).rank(value);
  }

  Observation outdated() {
    return new Observation(record, input, name, value, rank, at, age, true);
  }

  public boolean doubtful() {
    return record.timeDoubtful();
  }

  public boolean isAbove(Observation other) {
    return rank.compareTo(other.rank) > 0;
  }

  /** The input, its value and its age, in words. */
  public Text shown() {
    // A recent value is stale only where its age cannot be trusted, or news of it may be missing.
    Text when = stale && age.toHours() < 1 ? Text.plain(JapanTime.clock(at)) : JapanTime.ago(age);
    if (doubtful()) {
      when = Text.of("rule.doubtful", when);
    } else if (stale) {
      when = Text.of("rule.stale", when);
    }
    return Text.of("rule.observation", name, value, when);
  }
}
