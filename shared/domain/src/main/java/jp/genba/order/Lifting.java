package jp.genba.order;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import jp.genba.flood.GaugeState;
import jp.genba.flood.SiteAdvice;
import jp.genba.record.Signal;
import jp.genba.rule.Facts;
import jp.genba.rule.Gauge;
import jp.genba.rule.Observation;
import jp.genba.rule.Series;
import jp.genba.rule.Verdict;
import jp.genba.text.Text;

/** Whether the facts suggest lifting an order. Only fresh ones can, and only a person lifts it. */
public final class Lifting {
  private static final BigDecimal CLEARLY_FALLING = new BigDecimal("-0.05");
  private static final int DECISION_STAGE = 3;
  private static final int DANGER_STAGE = 4;

  private Lifting() {}

  /**
   * The grounds, with what the officer must still confirm; nothing while lifting is not suggested.
   */
  public static Optional<Text> suggested(Order order, SiteAdvice site, Facts facts) {
    boolean ruledOut =
        site.verdicts().all().stream()
            .filter(verdict -> verdict.clause().level() >= order.level())
            .noneMatch(
                verdict ->
                    verdict.state() == Verdict.State.MET
                        || verdict.state() == Verdict.State.PENDING);
    if (!ruledOut || site.site() == null) {
      return Optional.empty();
    }
    List<GaugeState> main = site.gauges().stream().filter(Lifting::isMain).collect(toList());
    if (main.isEmpty()) {
      return colourHasFallen(order, facts.atSite(site.key(), Signal.KIKIKURU), facts)
          ? Optional.of(Text.of("order.lift-small"))
          : Optional.empty();
    }
    boolean dry =
        fresh(facts.atSite(site.key(), Signal.UPSTREAM_RAIN), facts)
            .filter(rain -> rain.rank().signum() == 0)
            .isPresent();
    return dry && main.stream().allMatch(gauge -> isReceding(gauge, facts))
        ? Optional.of(Text.of("order.lift-main"))
        : Optional.empty();
  }

  /** A river with its own 避難判断水位 and 氾濫危険水位 is a forecast or notified river. */
  private static boolean isMain(GaugeState state) {
    return state.gauge().marks().stream()
        .map(Gauge.Mark::stage)
        .collect(toSet())
        .containsAll(List.of(DECISION_STAGE, DANGER_STAGE));
  }

  private static boolean isReceding(GaugeState state, Facts facts) {
    return state
            .latest()
            .filter(
                reading ->
                    facts.isFresh(reading) && state.gauge().stage(reading.rank()) < DANGER_STAGE)
            .isPresent()
        && state.rate().filter(rate -> rate.compareTo(CLEARLY_FALLING) <= 0).isPresent();
  }

  /** It has fallen if it is now below the colour at the time of the order, or below any since. */
  private static boolean colourHasFallen(Order order, Series colours, Facts facts) {
    Instant issued = order.record().at();
    Instant since =
        colours.all().stream()
            .map(Observation::at)
            .filter(at -> !at.isAfter(issued))
            .max(Comparator.naturalOrder())
            .orElse(issued);
    return fresh(colours, facts)
        .filter(
            now ->
                colours.all().stream()
                    .anyMatch(
                        earlier ->
                            !earlier.at().isBefore(since)
                                && earlier.at().isBefore(now.at())
                                && earlier.isAbove(now)))
        .isPresent();
  }

  /** The gravest value that may be in force, if it is sure and recent. */
  private static Optional<Observation> fresh(Series series, Facts facts) {
    return series.candidates().stream().max(comparing(Observation::rank)).filter(facts::isFresh);
  }
}
