package jp.genba.rule;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.genba.record.Signal;
import jp.genba.text.Text;

/**
 * There is a risk that the river will rise further (引き続き水位上昇のおそれ).
 *
 * <p>Flat or falling readings cannot rule that out. Only a person's fresh judgement, no older than
 * the latest reading, can.
 */
public record Rising() implements Condition {
  private static final String RISING = "rising";

  @Override
  public Outcome judge(Scene scene) {
    List<Series> gauges = scene.gauges().stream().map(scene.facts()::readings).collect(toList());
    List<Outcome> grounds = new ArrayList<>();
    for (Observation trend : candidates(scene, Signal.TREND)) {
      if (RISING.equals(trend.record().text("value"))) {
        grounds.add(because("rule.rise-judged", trend));
      }
    }
    for (Series gauge : gauges) {
      for (Observation latest : gauge.candidates()) {
        gauge.before(latest).stream()
            .filter(latest::isAbove)
            .findFirst()
            .ifPresent(earlier -> grounds.add(because("rule.rise-observed", latest, earlier)));
      }
    }
    List<Observation> latest = latestReadings(gauges);
    for (Observation peak : candidates(scene, Signal.FORECAST_PEAK)) {
      latest.stream()
          .filter(peak::isAbove)
          .findFirst()
          .ifPresent(reading -> grounds.add(because("rule.rise-forecast", peak, reading)));
    }
    return grounds.isEmpty() ? withoutGrounds(scene, latest) : Outcome.anyOf(grounds);
  }

  private Outcome withoutGrounds(Scene scene, List<Observation> latest) {
    for (Series trends : scene.series(Signal.TREND)) {
      Optional<Observation> calm =
          trends
              .standing()
              .filter(
                  trend ->
                      !trend.stale()
                          && latest.stream()
                              .noneMatch(reading -> reading.at().isAfter(trend.at())));
      if (calm.isPresent()) {
        return Outcome.no(List.of(calm.get()));
      }
    }
    return Outcome.unknown(List.of(), new Question(Signal.TREND.id(), Signal.TREND, describe()));
  }

  /** The site's latest sure reading, and any doubtful ones, which might be later. */
  private static List<Observation> latestReadings(List<Series> gauges) {
    List<Observation> all =
        gauges.stream().flatMap(gauge -> gauge.candidates().stream()).collect(toList());
    List<Observation> latest = new ArrayList<>();
    all.stream()
        .filter(reading -> !reading.doubtful())
        .max(Observation.LATEST)
        .ifPresent(latest::add);
    all.stream().filter(Observation::doubtful).forEach(latest::add);
    return latest;
  }

  private static List<Observation> candidates(Scene scene, Signal signal) {
    return scene.series(signal).stream()
        .flatMap(series -> series.candidates().stream())
        .collect(toList());
  }

  private static Outcome because(String reason, Observation... used) {
    return new Outcome(Truth.TRUE, false, List.of(used), List.of(), List.of(Text.of(reason)));
  }

  @Override
  public Text describe() {
    return Text.of("rule.rising");
  }
}
