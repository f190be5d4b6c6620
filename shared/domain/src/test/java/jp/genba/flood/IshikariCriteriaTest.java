package jp.genba.flood;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.office.Hokkaido;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.rule.Gauge;
import jp.genba.trial.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bundled plan against the manual's figures, typed here a second time. */
class IshikariCriteriaTest {
  private static final List<String> MAIN =
      List.of("shinoro", "tengubashi", "tobetsugawashimo", "kabato");
  private static final List<String> SMALL =
      List.of(
          "horo",
          "gunbetsu",
          "hamamasu",
          "gokibiru",
          "atsuta",
          "morai",
          "masarikappu",
          "shiratsukari",
          "kyu-shiratsukari");
  private static final BigDecimal CENTIMETRE = new BigDecimal("0.01");

  static Stream<String> sites() {
    return Stream.concat(MAIN.stream(), SMALL.stream());
  }

  @Test
  void thePlanHasThirteenSitesWithDistrictsAndTwelveGauges() {
    Plan plan = Plans.bundled().of(Hokkaido.office("01235"));

    assertThat(plan.sites().stream().map(Plan.Site::id))
        .containsExactlyInAnyOrderElementsOf(sites().toList());
    assertThat(plan.sites()).noneMatch(site -> site.districts().isEmpty());
    assertThat(plan.gauges()).hasSize(12);
  }

  /** The least reading that meets the level, given the signals, and the level just under it. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          shinoro,          shinoro,          4.60,  3, 0, trend=rising
          shinoro,          shinoro,          4.90,  4, 0,
          shinoro,          shinoro,          5.31,  5, 4,
          tengubashi,       tengubashi,       6.27,  3, 0,
          tengubashi,       tengubashi,       7.32,  4, 3,
          tengubashi,       tengubashi,       5.30,  4, 3, kikikuru=purple
          tengubashi,       tengubashi,       8.51,  5, 4,
          tobetsugawashimo, tobetsugawashimo, 7.20,  3, 0,
          tobetsugawashimo, tobetsugawashimo, 7.40,  4, 3,
          tobetsugawashimo, tobetsugawashimo, 9.21,  5, 4,
          kabato,           kabato,           13.66, 3, 0,
          kabato,           kabato,           12.08, 3, 0, kikikuru=red
          kabato,           kabato,           12.08, 3, 0, upstream-surge=true
          kabato,           kabato,           12.08, 3, 0, upstream-rain=true
          kabato,           kabato,           14.58, 4, 3,
          kabato,           kabato,           14.58, 4, 3, kikikuru=red
          kabato,           kabato,           13.26, 4, 3, kikikuru=purple
          kabato,           kabato,           13.26, 4, 3, upstream-surge=true
          kabato,           kabato,           13.26, 4, 3, upstream-rain=true
          kabato,           kabato,           15.84, 5, 4,
          horo,             horo,             2.50,  4, 3, kikikuru=purple trend=rising
          hamamasu,         hamamasu,         4.44,  3, 0, kikikuru=red trend=rising
          hamamasu,         hamamasu,         5.84,  4, 3, kikikuru=purple trend=rising
          gokibiru,         gokibiru,         2.30,  4, 3, kikikuru=purple trend=rising
          atsuta,           atsuta-bridge,    2.50,  3, 0, kikikuru=red trend=rising
          atsuta,           atsuta-bridge,    3.00,  4, 3, kikikuru=purple trend=rising
          atsuta,           kaiun-bridge,     5.94,  3, 0, kikikuru=red trend=rising
          atsuta,           kaiun-bridge,     6.82,  4, 3, kikikuru=purple trend=rising
          morai,            morai,            1.40,  4, 3, kikikuru=purple trend=rising
          shiratsukari,     shiratsukari,     2.80,  4, 3, kikikuru=purple trend=rising
          kyu-shiratsukari, kyu-shiratsukari, 1.40,  4, 3, kikikuru=purple trend=rising
          """)
  void aMarkIsMetAtItsCentimetreAndNotOneUnder(
      String site, String gauge, BigDecimal mark, int at, int under, String signals) {
    assertThat(given(site, signals).reading(5, gauge, mark).level(site)).isEqualTo(at);
    assertThat(given(site, signals).reading(5, gauge, mark.subtract(CENTIMETRE)).level(site))
        .isEqualTo(under);
  }

  @ParameterizedTest
  @CsvSource({
    "shinoro, 4.90, 3, 0", "shinoro, 5.31, 4, 3",
    "tengubashi, 7.32, 3, 0", "tengubashi, 8.51, 4, 3",
    "tobetsugawashimo, 7.40, 3, 0", "tobetsugawashimo, 9.21, 4, 3"
  })
  void soIsAForecastPeak(String site, BigDecimal peak, int at, int under) {
    assertThat(given(site, "forecast-peak=" + peak).level(site)).isEqualTo(at);
    assertThat(given(site, "forecast-peak=" + peak.subtract(CENTIMETRE)).level(site))
        .isEqualTo(under);
  }

  /** The levels at yellow, red, purple and black, with no reading. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          shinoro,          risk-line,             0345
          shinoro,          kikikuru,              0000
          tobetsugawashimo, risk-line,             0345
          tengubashi,       kikikuru,              0333
          kabato,           kikikuru,              0005
          horo,             kikikuru,              0005
          horo,             trend=rising kikikuru, 0335
          gunbetsu,         trend=rising kikikuru, 0345
          gunbetsu,         trend=steady kikikuru, 0005
          hamamasu,         trend=rising kikikuru, 0005
          gokibiru,         trend=rising kikikuru, 0335
          atsuta,           trend=rising kikikuru, 0005
          morai,            trend=rising kikikuru, 0335
          masarikappu,      trend=rising kikikuru, 0345
          shiratsukari,     trend=rising kikikuru, 0335
          kyu-shiratsukari, trend=rising kikikuru, 0335
          """)
  void coloursMeetTheirLevels(String site, String signal, String levels) {
    assertThat(
            Stream.of("yellow", "red", "purple", "black")
                .map(colour -> String.valueOf(given(site, signal + "=" + colour).level(site)))
                .collect(joining()))
        .isEqualTo(levels);
  }

  @ParameterizedTest
  @MethodSource("sites")
  void findingsAndTownWideSignalsHoldAtEverySite(String site) {
    assertThat(
            Stream.of("minor-leak", "abnormal-leak", "breach-imminent", "overflow", "gate-failure")
                .map(each -> "'site':'%s','finding':'%s'".formatted(site, each))
                .map(fields -> new Case().add("finding", fields).level(site)))
        .containsExactly(3, 4, 5, 5, MAIN.contains(site) ? 5 : 0);
    assertThat(
            Stream.of("night-storm=0", "night-storm=3", "night-storm=4", "typhoon-gale=true")
                .map(signal -> given("", signal).level(site)))
        .containsExactly(0, 3, 4, 4);
    assertThat(given("", "rain=emergency").advice(site))
        .isEqualTo(MAIN.contains(site) ? "0/5" : "5/0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"shinoro", "tengubashi", "tobetsugawashimo", "kabato"})
  void floodForecastsHoldAtTheMainGauges(String site) {
    assertThat(
            Stream.of("caution", "warning", "danger", "occurred")
                .map(value -> given(site, "flood-forecast=" + value).level(site)))
        .containsExactly(0, 3, 4, 5);
  }

  @ParameterizedTest
  @CsvSource({"2.49, 0/0", "2.50, 0/3", "2.99, 0/3", "3.00, 0/4"})
  void atsutaBridgeAloneIsAPromptThatIsNeverMet(String level, String advice) {
    assertThat(given("atsuta", "kikikuru=none").reading(5, "atsuta-bridge", level).advice("atsuta"))
        .isEqualTo(advice);
  }

  @ParameterizedTest
  @CsvSource({
    "shinoro, 2.90", "tengubashi, 5.29", "tobetsugawashimo, 6.30",
    "kabato, 13.25", "hamamasu, 4.44", "kaiun-bridge, 5.94"
  })
  void theCautionLevelIsStageTwo(String id, BigDecimal mark) {
    Gauge gauge =
        Plans.bundled().of(Hokkaido.office("01235")).gauges().stream()
            .filter(each -> each.id().equals(id))
            .findFirst()
            .orElseThrow();

    assertThat(gauge.stage(mark)).isEqualTo(2);
    assertThat(gauge.stage(mark.subtract(CENTIMETRE))).isLessThan(2);
  }

  private static Case given(String site, String signals) {
    Case example = new Case();
    for (String signal : signals == null ? new String[0] : signals.split(" ")) {
      example.signal(site, signal.split("=")[0], signal.split("=")[1]);
    }
    return example;
  }
}
