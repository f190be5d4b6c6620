package jp.genba.flood;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import jp.genba.record.Amount;
import jp.genba.rule.Gauge;
import jp.genba.rule.Observation;
import jp.genba.rule.Series;
import jp.genba.rule.Verdict;
import jp.genba.text.JapanTime;
import jp.genba.text.Language;
import jp.genba.text.Text;

/** Where the water stands at one gauge, and where it is heading. */
public record GaugeState(Gauge gauge, Series readings) {
  private static final Duration FURTHEST_ESTIMATE = Duration.ofHours(24);

  /** The reading to show: the one in force, unless one of doubtful time is higher. */
  public Optional<Observation> latest() {
    return readings.candidates().stream()
        .max(Comparator.comparing(Observation::rank))
        .map(Optional::of)
        .orElseGet(readings::last);
  }

  /** Whether a lower reading of the same instant disagrees with the one shown. */
  public boolean isDisputed() {
    return latest()
        .filter(
            shown ->
                readings.all().stream()
                    .anyMatch(
                        other ->
                            other.at().equals(shown.at())
                                && shown.rank().compareTo(other.rank()) > 0))
        .isPresent();
  }

  /** The latest reading in words, which say so if another of the same instant disagrees. */
  public Optional<Text> shown() {
    return latest()
        .map(
            reading -> isDisputed() ? Text.of("flood.disputed", reading.shown()) : reading.shown());
  }

  public Optional<Gauge.Mark> reached() {
    return latest().flatMap(reading -> gauge.reached(reading.rank()));
  }

  public Optional<Gauge.Mark> next() {
    return latest().flatMap(reading -> gauge.next(reading.rank()));
  }

  /** Metres an hour between the latest reading and the one that the trend compares it with. */
  public Optional<BigDecimal> rate() {
    return latest()
        .filter(reading -> !reading.doubtful())
        .flatMap(
            reading ->
                readings.before(reading).stream()
                    .filter(earlier -> !earlier.doubtful() && earlier.at().isBefore(reading.at()))
                    .findFirst()
                    .map(earlier -> rate(earlier, reading)));
  }

  private static BigDecimal rate(Observation from, Observation to) {
    return to.rank()
        .subtract(from.rank())
        .multiply(BigDecimal.valueOf(Duration.ofHours(1).toMillis()))
        .divide(
            BigDecimal.valueOf(Duration.between(from.at(), to.at()).toMillis()),
            4,
            RoundingMode.HALF_UP);
  }

  /** When the next mark is reached if the rise goes on. An estimate: it never meets a clause. */
  public Optional<Instant> nextMarkAt() {
    Optional<BigDecimal> rise = rate().filter(rate -> rate.signum() > 0);
    if (!rise.isPresent() || !next().isPresent() || latest().get().stale()) {
      return Optional.empty();
    }
    Duration wait =
        Duration.ofMinutes(
            gap()
                .multiply(BigDecimal.valueOf(60))
                .divide(rise.get(), 0, RoundingMode.DOWN)
                .longValue());
    return wait.compareTo(FURTHEST_ESTIMATE) > 0
        ? Optional.empty()
        : Optional.of(latest().get().at().plus(wait));
  }

  /** The distance to the next mark, with the estimate where there is one. */
  public Optional<Text> outlook() {
    return next()
        .map(
            mark -> {
              Text distance =
                  Text.of(
                      "flood.to-next-mark",
                      mark.shown(),
                      Amount.METRES.show(new JsonPrimitive(gap())));
              return nextMarkAt()
                  .map(
                      time ->
                          Text.of(
                              hasPassed(time) ? "flood.estimate-passed" : "flood.estimate",
                              distance,
                              JapanTime.clock(time)))
                  .orElse(distance);
            });
  }

  private boolean hasPassed(Instant time) {
    return time.isBefore(latest().get().at().plus(latest().get().age()));
  }

  private BigDecimal gap() {
    return next().get().metres().subtract(latest().get().rank());
  }

  JsonObject toJson(Language language) {
    JsonObject json =
        latest().map(reading -> Verdict.toJson(reading, language)).orElseGet(JsonObject::new);
    json.addProperty("input", gauge.id());
    json.addProperty("name", gauge.name().in(language));
    latest().ifPresent(reading -> json.addProperty("stage", gauge.stage(reading.rank())));
    if (isDisputed()) {
      json.addProperty("disputed", true);
    }
    nextMarkAt().ifPresent(time -> json.addProperty("nextMarkEstimate", JapanTime.iso(time)));
    return json;
  }
}
