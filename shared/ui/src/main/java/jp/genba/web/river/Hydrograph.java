package jp.genba.web.river;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import gg.jte.generated.web.JteHydrographGenerated;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import jp.genba.flood.GaugeState;
import jp.genba.record.Amount;
import jp.genba.rule.Gauge;
import jp.genba.rule.Observation;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import jp.genba.web.view.Out;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** The water level over the last day, against the plan's marks. */
public final class Hydrograph implements View {
  /**
   * Something drawn at a place. A mark's words may stand a little off its line, to stay legible.
   */
  public record Spot(int x, int y, int wordsY, Text words, String css) {}

  public static final int LEFT = 6;
  public static final int RIGHT = 196;
  public static final int BOTTOM = 150;
  private static final int TOP = 10;
  private static final int LINE_HEIGHT = 13;
  private static final Duration LONGEST = Duration.ofHours(24);
  private static final Duration SHORTEST = Duration.ofHours(3);

  private final Gauge gauge;
  private final Instant now;
  private final Instant start;
  private final List<Observation> readings;
  private final List<Gauge.Mark> marks;
  private final double low;
  private final double high;

  public Hydrograph(GaugeState state, Instant now) {
    this.gauge = state.gauge();
    // A device that has lost the time may hold readings later than its guess.
    this.now = state.readings().last().map(Observation::at).filter(now::isBefore).orElse(now);
    this.readings =
        state.readings().all().stream()
            .filter(each -> each.age().compareTo(LONGEST) <= 0)
            .collect(toList());
    this.start =
        Collections.min(
            List.of(now.minus(SHORTEST), readings.isEmpty() ? now : readings.get(0).at()));
    DoubleSummaryStatistics range =
        readings.stream().mapToDouble(each -> each.rank().doubleValue()).summaryStatistics();
    // Marks far overhead would flatten the curve, so only the next two are drawn.
    long passed =
        gauge.marks().stream()
            .filter(mark -> mark.metres().doubleValue() <= range.getMax())
            .count();
    this.marks = gauge.marks().stream().limit(passed + 2).collect(toList());
    marks.forEach(mark -> range.accept(mark.metres().doubleValue()));
    this.low = range.getMin() - 0.2;
    this.high = range.getMax() + 0.1;
  }

  public Text description() {
    return Text.of("river.hydrograph", gauge.name());
  }

  public List<Spot> readings() {
    return readings.stream()
        .map(each -> new Spot(x(each.at()), y(each.rank()), 0, each.shown(), ""))
        .collect(toList());
  }

  public String curve() {
    return readings().stream().map(spot -> spot.x() + "," + spot.y()).collect(joining(" "));
  }

  public List<Spot> marks() {
    List<Spot> spots = new ArrayList<>();
    int free = 0;
    for (int i = marks.size() - 1; i >= 0; i--) {
      Gauge.Mark mark = marks.get(i);
      int wordsY = Math.max(y(mark.metres()) + 4, free);
      spots.add(
          new Spot(
              RIGHT + 4,
              y(mark.metres()),
              wordsY,
              Text.of("text.pair", Amount.grouped(mark.metres(), 2), mark.name()),
              Tone.ofLevel(mark.stage()).css()));
      free = wordsY + LINE_HEIGHT;
    }
    return spots;
  }

  /** A few full hours along the foot. */
  public List<Spot> hours() {
    Duration step = Duration.ofHours(Duration.between(start, now).toHours() / 5 + 1);
    List<Spot> spots = new ArrayList<>();
    for (Instant hour = now.truncatedTo(ChronoUnit.HOURS);
        x(hour) > LEFT + 10;
        hour = hour.minus(step)) {
      spots.add(new Spot(x(hour), TOP, BOTTOM + 14, Text.plain(JapanTime.clock(hour)), ""));
    }
    return spots;
  }

  private int x(Instant at) {
    return LEFT
        + (int)
            ((RIGHT - LEFT - 4)
                * Duration.between(start, at).toMillis()
                / Duration.between(start, now).toMillis());
  }

  private int y(BigDecimal level) {
    return (int) Math.round(BOTTOM - (BOTTOM - TOP) * (level.doubleValue() - low) / (high - low));
  }

  @Override
  public void write(Out out) {
    if (!readings.isEmpty()) {
      JteHydrographGenerated.render(out.html(), null, out, this);
    }
  }
}
