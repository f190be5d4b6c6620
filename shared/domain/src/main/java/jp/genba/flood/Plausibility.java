package jp.genba.flood;

import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import jp.genba.compatibility.Internal;
import jp.genba.record.Amount;
import jp.genba.record.FieldRecord;
import jp.genba.record.GaugeReading;
import jp.genba.rule.Observation;
import jp.genba.rule.Verdict;
import jp.genba.text.Text;

/** Catches a typing mistake, such as 46.2 for 4.62. It asks, and never refuses. */
public final class Plausibility {
  private static final BigDecimal OVER_THE_TOP = BigDecimal.valueOf(3);
  private static final BigDecimal UNDER_THE_BED = BigDecimal.TEN;
  private static final BigDecimal LEAP = BigDecimal.valueOf(2);

  // In the Tokachi flood of August 2016, fewer than one hourly step in 2,000 fell faster.
  private static final BigDecimal FALL_IN_AN_HOUR = new BigDecimal("0.5");
  private static final BigDecimal RIPPLE = new BigDecimal("0.1");

  private Plausibility() {}

  /** Why a reading that is not yet among the records is unlikely at this place, if it is. */
  @Internal
  public static Optional<Text> doubt(GaugeReading typed, SiteAdvice place) {
    FieldRecord reading = typed.record();
    BigDecimal level = typed.level();
    for (GaugeState state : place.gauges()) {
      if (level != null && state.gauge().id().equals(typed.gauge())) {
        Optional<Text> slip = doubt(level, state);
        return slip.isPresent()
            ? slip
            : state
                .latest()
                .filter(
                    last ->
                        !reading.timeDoubtful()
                            && fellTooFast(last, level, reading.at())
                            && lowers(place, last, reading))
                .map(last -> Text.of("flood.fast-fall", typed.shownLevel(), last.shown()));
      }
    }
    return Optional.empty();
  }

  private static boolean fellTooFast(Observation last, BigDecimal level, Instant at) {
    Duration since = Duration.between(last.at(), at);
    BigDecimal hours = BigDecimal.valueOf(since.toMinutes() / 60.0);
    return !since.isNegative()
        && last.rank().subtract(level).compareTo(RIPPLE.add(FALL_IN_AN_HOUR.multiply(hours))) > 0;
  }

  /**
   * Whether the last reading reaches a clause that decides the advice, and the new one does not.
   */
  private static boolean lowers(SiteAdvice place, Observation last, FieldRecord reading) {
    return place.verdicts().telling().stream()
        .map(Verdict::clause)
        .anyMatch(clause -> clause.isReachedBy(last.record()) && !clause.isReachedBy(reading));
  }

  /** Why this level is unlikely at the gauge, if it is. */
  public static Optional<Text> doubt(BigDecimal level, GaugeState state) {
    Text typed = Amount.METRES.show(new JsonPrimitive(level));
    Optional<Observation> last = state.latest().filter(reading -> reading.age().toHours() < 6);
    if (last.isPresent()) {
      return last.filter(reading -> level.subtract(reading.rank()).abs().compareTo(LEAP) > 0)
          .map(reading -> Text.of("flood.far-from-last", typed, reading.shown()));
    }
    // Many gauges read in metres above sea level, where a depth would look like a dry river.
    Optional<Text> tooLow =
        state.gauge().marks().stream()
            .findFirst()
            .filter(lowest -> lowest.metres().subtract(level).compareTo(UNDER_THE_BED) > 0)
            .map(lowest -> Text.of("flood.far-under-marks", typed, lowest.shown()));
    return tooLow.isPresent()
        ? tooLow
        : state.gauge().marks().stream()
            .reduce((lower, higher) -> higher)
            .filter(top -> level.subtract(top.metres()).compareTo(OVER_THE_TOP) > 0)
            .map(top -> Text.of("flood.far-over-top", typed, top.shown()));
  }
}
