package jp.genba.flood;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import jp.genba.text.Json;
import jp.genba.trial.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How observations are read: their age, their order, the trend, and what is not known. */
class FloodAdviceTest {
  private static final int DAY = 24 * 60;

  @ParameterizedTest
  @CsvSource({
    "-1, 0, unobserved",
    "0, 4, fresh",
    "90, 4, fresh",
    "91, 4, stale",
    "1440, 4, stale",
    "1441, 0, stale"
  })
  void aHighReadingHoldsForADayAndSaysWhenItIsStale(int age, int level, String status) {
    Case example = new Case().reading(age, "shinoro", 4.9);

    assertThat(example.level("shinoro")).isEqualTo(level);
    assertThat(example.site("shinoro").get("status").getAsString()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({"90, 0/0", "91, 0/4"})
  void anOldValueThatFailsAConditionNoLongerRulesItOut(int age, String advice) {
    Case example = new Case().reading(5, "horo", 2.55).signal(age, "horo", "kikikuru", "yellow");

    assertThat(example.advice("horo")).isEqualTo(advice);
  }

  @Test
  void findingsForecastsAndWarningsStandUntilChanged() {
    String leak = "'site':'horo','finding':'minor-leak'";

    assertThat(new Case().add(9 * DAY, "finding", leak).level("horo")).isEqualTo(3);
    assertThat(new Case().add("finding", leak + ",'resolved':true").level("horo")).isZero();
    assertThat(new Case().signal(9 * DAY, "kabato", "flood-forecast", "danger").level("kabato"))
        .isEqualTo(4);
    assertThat(new Case().signal(9 * DAY, "", "rain", "emergency").level("horo")).isEqualTo(5);
    assertThat(new Case().signal(DAY + 1, "horo", "kikikuru", "black").level("horo")).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "9, 4.50, 0/3",
    "10, 4.50, 3/0",
    "180, 4.50, 3/0",
    "181, 4.50, 0/3",
    "30, 4.62, 0/3",
    "30, 4.70, 0/3"
  })
  void aRiseIsSeenAgainstAReadingTenMinutesToThreeHoursBefore(
      int gap, String earlier, String advice) {
    Case example = new Case().reading(5 + gap, "shinoro", earlier).reading(5, "shinoro", 4.62);

    assertThat(example.advice("shinoro")).isEqualTo(advice);
  }

  @Test
  void onlyAFreshTrendNoOlderThanTheReadingRulesOutARise() {
    assertThat(atShinoro(5).signal(5, "shinoro", "trend", "steady").advice("shinoro"))
        .isEqualTo("0/0");
    assertThat(atShinoro(5).signal(6, "shinoro", "trend", "falling").advice("shinoro"))
        .isEqualTo("0/3");
    assertThat(atShinoro(100).signal(91, "shinoro", "trend", "falling").advice("shinoro"))
        .isEqualTo("0/3");
  }

  @Test
  void aForecastPeakAboveTheReadingIsARise() {
    assertThat(atShinoro(5).signal("shinoro", "forecast-peak", 4.63).level("shinoro")).isEqualTo(3);
    assertThat(atShinoro(5).signal("shinoro", "forecast-peak", 4.62).level("shinoro")).isZero();
  }

  @Test
  void aRiseAloneMakesNothingPending() {
    assertThat(new Case().signal("gunbetsu", "trend", "rising").advice("gunbetsu"))
        .isEqualTo("0/0");
  }

  @Test
  void theLatestReadingStandsWhateverTheOrderOfArrival() {
    assertThat(new Case().reading(5, "shinoro", 3).reading(30, "shinoro", 5).level("shinoro"))
        .isZero();
  }

  @Test
  void ofTwoReadingsAtOneInstantTheHigherStandsAndIsMarkedDisputed() {
    Case example = new Case().reading(5, "shinoro", 4.9).reading(5, "shinoro", 3);

    assertThat(example.level("shinoro")).isEqualTo(4);
    assertThat(example.site("shinoro").toString()).contains("\"disputed\":true");
    assertThat(atShinoro(5).reading(5, "shinoro", 4.62).site("shinoro").toString())
        .doesNotContain("disputed");
  }

  @ParameterizedTest
  @CsvSource({"4.8949, 0", "4.895, 4"})
  void finerInputIsRoundedHalfUpToACentimetre(String level, int expected) {
    assertThat(new Case().reading(5, "shinoro", level).level("shinoro")).isEqualTo(expected);
  }

  @Test
  void aReadingOfDoubtfulTimeRaisesButNeverLowers() {
    String doubtful = "'gauge':'shinoro','timeDoubtful':true,'level':";

    assertThat(
            new Case().reading(30, "shinoro", 4.9).add(5, "gauge", doubtful + 2).level("shinoro"))
        .isEqualTo(4);
    assertThat(
            new Case().reading(5, "shinoro", 2).add(30, "gauge", doubtful + 4.9).level("shinoro"))
        .isEqualTo(4);
  }

  @Test
  void withdrawnAndDrillRecordsAndAnotherTownsWarningsMeetNothing() {
    Case example =
        new Case()
            .add("gauge", "'gauge':'shinoro','level':6,'withdrawn':true")
            .add("gauge", "'gauge':'shinoro','level':6,'drill':true")
            .add("signal", "'signal':'typhoon-gale','value':true,'municipality':'01217'");

    assertThat(example.advice("shinoro")).isEqualTo("0/0");
  }

  @Test
  void aFindingAtNoSiteIsJudgedByItsPlaceEvenInATownWithNoPlan() {
    JsonObject triggers =
        new Case()
            .add("finding", "'finding':'overflow','place':'排水路'")
            .result("01202")
            .getAsJsonObject("triggers");

    assertThat(triggers.asMap().values()).singleElement().asString().contains("\"level\":5", "排水路");
  }

  @Test
  void aVerdictNamesItsClauseItsObservationsTheirAgeAndWhatIsMissing() {
    JsonObject pending =
        Json.objects(new Case().reading(20, "horo", 2.55).site("horo"), "clauses").stream()
            .filter(clause -> clause.get("level").getAsInt() == 4)
            .filter(clause -> clause.get("state").getAsString().equals("pending"))
            .findFirst()
            .orElseThrow();

    assertThat(pending.get("source").getAsString()).isNotBlank();
    assertThat(pending.get("observations").toString()).contains("2.55", "\"ageMinutes\":20");
    assertThat(pending.get("missing").toString()).contains("kikikuru");
  }

  private static Case atShinoro(int minutesAgo) {
    return new Case().reading(minutesAgo, "shinoro", 4.62);
  }
}
