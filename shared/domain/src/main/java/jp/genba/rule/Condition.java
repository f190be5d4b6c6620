package jp.genba.rule;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jp.genba.record.Choice;
import jp.genba.record.FieldRecord;
import jp.genba.record.Flag;
import jp.genba.record.GaugeReading;
import jp.genba.record.RecordType;
import jp.genba.record.Signal;
import jp.genba.text.Text;

/** What a clause asks for. Each kind says what it needs in words, and judges itself. */
public sealed interface Condition
    permits Condition.AllOf,
        Condition.AnyOf,
        Condition.LevelReaches,
        Condition.SignalReaches,
        Condition.Found,
        Coastal,
        Measured,
        Recent,
        Recorded,
        Rising {
  Outcome judge(Scene scene);

  Text describe();

  /** The simple conditions that this one is made of. */
  default Stream<Condition> leaves() {
    return Stream.of(this);
  }

  /** The type of record that can reach this simple condition by itself, if there is one. */
  default Optional<RecordType> reads() {
    return Optional.empty();
  }

  /** Whether this record, whatever its age and place, says what this simple condition asks. */
  default boolean isReachedBy(FieldRecord record) {
    return false;
  }

  /** A かつ B. */
  record AllOf(List<Condition> parts) implements Condition {
    @Override
    public Outcome judge(Scene scene) {
      return Outcome.allOf(parts.stream().map(part -> part.judge(scene)).collect(toList()));
    }

    @Override
    public Text describe() {
      return join("rule.and", parts);
    }

    @Override
    public Stream<Condition> leaves() {
      return parts.stream().flatMap(Condition::leaves);
    }
  }

  /** A または B. */
  record AnyOf(List<Condition> parts) implements Condition {
    @Override
    public Outcome judge(Scene scene) {
      return Outcome.anyOf(parts.stream().map(part -> part.judge(scene)).collect(toList()));
    }

    @Override
    public Text describe() {
      return join("rule.or", parts);
    }

    @Override
    public Stream<Condition> leaves() {
      return parts.stream().flatMap(Condition::leaves);
    }
  }

  /** A gauge's water level is at or over a mark. */
  record LevelReaches(Gauge gauge, Threshold threshold) implements Condition {
    @Override
    public Optional<RecordType> reads() {
      return Optional.of(RecordType.GAUGE);
    }

    @Override
    public boolean isReachedBy(FieldRecord record) {
      return gauge.id().equals(new GaugeReading(record).gauge())
          && threshold.isMetBy(record, "level");
    }

    @Override
    public Outcome judge(Scene scene) {
      return scene
          .facts()
          .readings(gauge)
          .test(
              reading -> threshold.isMetBy(reading.rank()),
              new Question(gauge.id(), null, describe()));
    }

    @Override
    public Text describe() {
      return threshold.describe(Text.of("rule.level-of", gauge.name()));
    }
  }

  /** A signal is at a value or worse; for a bureau, in any of its municipalities. */
  record SignalReaches(Signal signal, Threshold threshold) implements Condition {
    @Override
    public Optional<RecordType> reads() {
      return Optional.of(RecordType.SIGNAL);
    }

    @Override
    public boolean isReachedBy(FieldRecord record) {
      return signal.id().equals(record.text("signal")) && threshold.isMetBy(record, "value");
    }

    @Override
    public Outcome judge(Scene scene) {
      Question question = new Question(signal.id(), signal, describe());
      return Outcome.anyOf(
          scene.series(signal).stream()
              .map(series -> series.test(value -> threshold.isMetBy(value.rank()), question))
              .collect(toList()));
    }

    @Override
    public Text describe() {
      if (signal.kind() instanceof Flag) {
        return signal.label();
      }
      if (!(signal.kind() instanceof Choice scale)
          || threshold.bound() != Threshold.Bound.AT_LEAST) {
        return threshold.describe(signal.label());
      }
      int rank = threshold.rank().intValue();
      boolean top = rank == scale.ids().size() - 1;
      if (rank > 0 && (signal.isGraded() || signal == Signal.TSUNAMI)) {
        Text name = signal.nameOf(new JsonPrimitive(scale.ids().get(rank)));
        return top
            ? Text.of("rule.issued", name)
            : Text.of(signal.isGraded() ? "rule.issued-at-least" : "rule.tsunami-at-least", name);
      }
      return Text.of(top ? "rule.is" : "rule.at-least-grade", signal.label(), threshold.shown());
    }
  }

  /** A finding or an abnormal sign of this kind is open. None on record is false. */
  record Found(String finding, Text label) implements Condition {
    @Override
    public Outcome judge(Scene scene) {
      List<Observation> open =
          scene.findings().stream()
              .filter(each -> finding.equals(each.record().text(each.input())))
              .collect(toList());
      return open.isEmpty() ? Outcome.NO : Outcome.yes(open);
    }

    @Override
    public Text describe() {
      return Text.of("rule.found", label);
    }
  }

  private static Text join(String word, List<Condition> parts) {
    return parts.stream()
        .map(
            part ->
                part.leaves().count() > 1
                    ? Text.of("rule.group", part.describe())
                    : part.describe())
        .reduce((left, right) -> Text.of(word, left, right))
        .orElseThrow(IllegalStateException::new);
  }
}
