package jp.genba.rule;

import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import jp.genba.office.Hokkaido;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.RecordType;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A record of some type exists and is not resolved. None on record is false.
 *
 * @param having what one of its fields must say; null for any record of the type
 */
public record Recorded(RecordType type, @Nullable Having having) implements Condition {
  /** A field has this value or, unless exact, a graver one. */
  public record Having(Field field, Threshold value, boolean exact) {
    boolean isTrueOf(FieldRecord record) {
      BigDecimal rank = Observation.rankOf(record, field.name());
      return rank != null && (exact ? rank.compareTo(value.rank()) == 0 : value.isMetBy(rank));
    }

    Text describe() {
      return exact
          ? Text.of("rule.is", field.label(), value.shown())
          : value.describe(field.label());
    }
  }

  @Override
  public Outcome judge(Scene scene) {
    return scene.facts().recorded(scene.office(), type).stream()
        .filter(this::isReachedBy)
        .reduce((earlier, later) -> later)
        .map(record -> Outcome.yes(List.of(observe(record, scene.facts().now()))))
        .orElse(Outcome.NO);
  }

  private Observation observe(FieldRecord record, Instant now) {
    List<Text> headline =
        type.headline().stream().filter(record.fields()::has).map(record::show).collect(toList());
    return new Observation(
        record,
        type.id(),
        Text.of("text.pair", Hokkaido.nameOf(Owners.of(record)), type.label()),
        Text.plain(headline),
        BigDecimal.ZERO,
        record.at(),
        Duration.between(record.at(), now),
        false);
  }

  @Override
  public Text describe() {
    Text any = Text.of("rule.recorded", type.label());
    return having == null ? any : Text.of("text.aside", any, having.describe());
  }

  @Override
  public Optional<RecordType> reads() {
    return Optional.of(type);
  }

  @Override
  public boolean isReachedBy(FieldRecord record) {
    return record.is(type)
        && !record.flag("resolved")
        && (having == null || having.isTrueOf(record));
  }
}
