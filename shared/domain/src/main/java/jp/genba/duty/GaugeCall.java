package jp.genba.duty;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.record.FieldRecord;
import jp.genba.rule.Facts;
import jp.genba.rule.Gauge;
import jp.genba.rule.Observation;
import jp.genba.rule.Timing;
import jp.genba.text.JapanTime;
import jp.genba.text.Language;
import jp.genba.text.Text;

/** A moment at which a gauge's level is to be phoned in: on passing a mark, or on the hour. */
record GaugeCall(String occasion, Instant at, boolean hourly, Text reason, FieldRecord reading) {
  /** The calls of the last day and the next hour. The hourly ones are above the last mark named. */
  static List<GaugeCall> of(Gauge gauge, List<String> names, Facts facts, Timing timing) {
    List<Observation> readings = facts.readings(gauge).all();
    List<GaugeCall> calls = new ArrayList<>();
    for (Gauge.Mark mark : gauge.marks()) {
      int place = names.indexOf(mark.name().in(Language.JA));
      if (place >= 0) {
        calls.addAll(passings(readings, mark, timing));
      }
      if (place >= 0 && place == names.size() - 1) {
        facts
            .readings(gauge)
            .gravest()
            .filter(latest -> side(latest, mark) > 0)
            .ifPresent(latest -> calls.addAll(hours(readings, latest, mark, facts.now())));
      }
    }
    return calls;
  }

  private static List<GaugeCall> passings(
      List<Observation> readings, Gauge.Mark mark, Timing timing) {
    List<GaugeCall> calls = new ArrayList<>();
    boolean reached = false;
    int before = -1;
    for (Observation reading : readings) {
      int side = side(reading, mark);
      boolean passed =
          reached ? side < 0 || (side == 0 && before > 0) : side > 0 || (side == 0 && before < 0);
      reached ^= passed;
      before = side;
      if (passed && reading.age().compareTo(timing.expires()) <= 0) {
        Text reason =
            Text.of(reached ? "duty.reached" : "duty.fell", mark.shown(), reading.shown());
        calls.add(
            new GaugeCall(reading.record().id(), reading.at(), false, reason, reading.record()));
      }
    }
    return calls;
  }

  /** The next full hour, and the last if the level was already over the mark. */
  private static List<GaugeCall> hours(
      List<Observation> readings, Observation latest, Gauge.Mark mark, Instant now) {
    Instant last = now.truncatedTo(ChronoUnit.HOURS);
    boolean overThen =
        readings.stream()
            .filter(reading -> !reading.at().isAfter(last))
            .max(Observation.LATEST)
            .filter(reading -> side(reading, mark) > 0)
            .isPresent();
    return Stream.of(last, last.plus(Duration.ofHours(1)))
        .skip(overThen ? 0 : 1)
        .map(
            hour ->
                new GaugeCall(
                    latest.input() + "@" + JapanTime.iso(hour),
                    hour,
                    true,
                    Text.of("duty.hourly", mark.shown(), latest.shown()),
                    latest.record()))
        .collect(toList());
  }

  private static int side(Observation reading, Gauge.Mark mark) {
    return reading.rank().compareTo(mark.metres());
  }
}
