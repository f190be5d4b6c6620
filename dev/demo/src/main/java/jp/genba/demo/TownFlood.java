package jp.genba.demo;

import static java.util.Comparator.comparing;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.office.Municipality;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.rule.Gauge;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/** Writes the script of a flood at one of a town's gauges, from that gauge's own marks. */
final class TownFlood {
  private static final String READER = "巡視員A";
  private static final String SURVEYOR = "巡視員B";
  private static final int MINUTES_APART = 30;
  private static final int LAST_READING = -20;
  private static final BigDecimal BELOW = new BigDecimal("0.40");
  private static final BigDecimal ABOVE = new BigDecimal("0.05");

  private final Municipality town;
  private final Plan.Site site;
  private final Gauge gauge;
  private final List<JsonObject> steps = new ArrayList<>();

  /** Takes the gauge whose marks go highest. Refuses a town that has none. */
  TownFlood(Municipality town) {
    this.town = town;
    this.site =
        Plans.bundled().of(town).sites().stream()
            .filter(each -> !each.gauges().isEmpty())
            .max(
                comparing((Plan.Site each) -> highestStage(each.gauges().get(0)))
                    .thenComparing(each -> each.gauges().get(0).marks().size()))
            .orElseThrow(() -> new Refusal("demo.no-gauge", town.name()));
    this.gauge = site.gauges().get(0);
    write();
  }

  private static int highestStage(Gauge gauge) {
    return gauge.marks().stream().mapToInt(Gauge.Mark::stage).max().orElse(0);
  }

  List<JsonObject> script() {
    return steps;
  }

  /**
   * From below the lowest mark to just over each, short of overflowing. With no marks, the figures
   * mean nothing.
   */
  private List<BigDecimal> levels() {
    if (gauge.marks().isEmpty()) {
      return Stream.of("1.00", "1.60", "2.30").map(BigDecimal::new).toList();
    }
    return Stream.concat(
            Stream.of(gauge.marks().get(0).metres().subtract(BELOW)),
            gauge.marks().stream()
                .filter(mark -> mark.stage() < 5)
                .map(mark -> mark.metres().add(ABOVE)))
        .distinct()
        .toList();
  }

  private void write() {
    List<BigDecimal> levels = levels();
    int start = LAST_READING - MINUTES_APART * (levels.size() - 1);
    step("enrol", READER, "office", town.id());
    step("enrol", SURVEYOR, "office", town.id());
    say("demo.rain", town.name(), site.name());
    step(
        "headquarters",
        true,
        "minute",
        start - 60,
        "record",
        Json.of(
            "type",
            "incident",
            "title",
            Text.of("demo.incident", town.name()).in(Language.JA),
            "municipalities",
            Json.array(town.codes())));
    step(
        "device",
        READER,
        "minute",
        start - 30,
        "record",
        Json.of("type", "signal", "signal", "rain", "value", "advisory"));
    if (gauge.marks().isEmpty()) {
      say("demo.no-marks", gauge.name());
    }
    read(start, levels.get(0));
    step("sync", true);

    say("demo.cut-off");
    step("server", "down");
    for (int i = 1; i < levels.size(); i++) {
      read(start + MINUTES_APART * i, levels.get(i));
    }
    if (highestStage(gauge) < 4) {
      say("demo.leak", gauge.name());
      step(
          "device",
          READER,
          "minute",
          LAST_READING + 5,
          "advise",
          true,
          "record",
          Json.of("type", "finding", "site", site.id(), "finding", "abnormal-leak"));
    }
    step(
        "device",
        SURVEYOR,
        "minute",
        LAST_READING + 10,
        "record",
        Json.of(
            "type",
            "building",
            "use",
            "住家",
            "flooding",
            "床下浸水",
            "households",
            1,
            "persons",
            3,
            "place",
            Text.of("demo.near", gauge.name()).in(Language.JA)));
    step("sync", true);

    say("demo.restored");
    step("server", "up");
    step("sync", true);
    step("show", "advice", "office", town.id(), "minute", 0);
  }

  private void read(int minute, BigDecimal level) {
    step(
        "device",
        READER,
        "minute",
        minute,
        "advise",
        true,
        "record",
        Json.of("type", "gauge", "gauge", gauge.id(), "level", Json.decimal(level)));
  }

  private void say(String key, Object... arguments) {
    Text words = Text.of(key, arguments);
    step("say", Json.of("ja", words.in(Language.JA), "en", words.in(Language.EN)));
  }

  private void step(Object... members) {
    steps.add(Json.of(members));
  }
}
