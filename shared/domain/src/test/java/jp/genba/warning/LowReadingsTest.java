package jp.genba.warning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import jp.genba.duty.Desk;
import jp.genba.plan.Plan;
import jp.genba.plan.PlanReader;
import jp.genba.plan.Plans;
import jp.genba.record.Signal;
import jp.genba.rule.Truth;
import jp.genba.staffing.Staffing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Criteria that a reading meets by falling. */
class LowReadingsTest {
  private static final String FOG = "「濃霧注意報」の基準に該当";

  private final Desk desk = new Desk("01663");

  private Warnings warnings(long minute) {
    return Warnings.of(Plans.bundled(), desk.office, desk.records, Desk.at(minute), false);
  }

  private List<String> headlines(long minute) {
    return warnings(minute).comparisons().stream().map(each -> Desk.ja(each.headline())).toList();
  }

  @Test
  void aClearStationDoesNotHideAFoggyOne() {
    desk.add(0, "weather measure=visibility reading=150 source=霧多布");
    desk.add(5, "weather measure=visibility reading=2km source=茶内");
    assertThat(headlines(9)).containsExactly(FOG);
    desk.add(10, "weather measure=visibility reading=800 source=霧多布");
    assertThat(headlines(11)).containsExactly("濃霧の基準には達していません");
  }

  @Test
  void ofTwoReadingsAtOneInstantTheLowerStands() {
    desk.add(0, "weather measure=visibility reading=150");
    desk.add(0, "weather measure=visibility reading=900");
    assertThat(headlines(1)).containsExactly(FOG);
  }

  @Test
  void anOldReadingCanMeetACriterionButNotRuleItOut() {
    desk.add(0, "weather measure=visibility reading=900");
    assertThat(headlines(91)).singleElement().asString().contains("古い値");
    desk.add(100, "weather measure=visibility reading=200");
    assertThat(headlines(600)).containsExactly(FOG);
  }

  @Test
  void oneHumidityWithoutTheOtherIsPending() {
    desk.add(0, "weather measure=min-humidity reading=２５％");
    assertThat(headlines(1)).containsExactly("「乾燥注意報」の基準に該当するか要確認", "「火災気象通報」の基準に該当するか要確認");
  }

  @Test
  void aBreezeBringsUpNoMinorHazard() {
    assertThat(headlines(0)).isEmpty();
    desk.add(0, "weather measure=wind reading=9");
    assertThat(warnings(1).comparisons())
        .extracting(Comparison::hazard)
        .containsExactly(Signal.WIND, Signal.SNOWSTORM);
  }

  @Test
  void theColdestStationIsTheOneShown() {
    Desk noPlan = new Desk("旭川市");
    noPlan.add(0, "weather measure=temperature reading=-21 source=江丹別");
    noPlan.add(1, "weather measure=temperature reading=-12 source=市街");
    assertThat(
            Warnings.of(Plans.bundled(), noPlan.office, noPlan.records, Desk.at(2), false)
                .unjudged())
        .extracting(reading -> Desk.ja(reading.value()))
        .containsExactly("-21.0 ℃");
  }

  @ParameterizedTest
  @CsvSource({
    "気温 <= -5, -5, TRUE",
    "気温 <= -5, -4.9, FALSE",
    "気温 < -5, -5, FALSE",
    "気温 < -5, −5.1度, TRUE",
    "気温≦－５℃, －５℃, TRUE",
    "temperature<-5, -6°C, TRUE",
    "気温 >= -5, -5, TRUE",
    "水温 <= 4, -5, UNKNOWN"
  })
  void temperaturesBelowZeroAreReadAsPeopleWriteThem(String when, String reading, Truth truth) {
    String yaml =
        "format: 1\noffice: 01663\ntitle: 計画\ntiers: {1: {name: A, criteria: {when: %s, source: 1}}}";
    desk.add(0, "weather measure=temperature reading=" + reading);
    Plan plan = PlanReader.read("town.yaml", yaml.formatted(when));
    assertThat(Staffing.of(plan, desk.records, Desk.at(1), false).verdicts().all())
        .extracting(verdict -> verdict.outcome().truth())
        .containsExactly(truth);
  }

  @Test
  void everyMinorAdvisoryThatIsRecordedShowsAsInForce() {
    Stream.of(Signal.values())
        .filter(Signal::isMinor)
        .forEach(
            each ->
                desk.add(
                    0,
                    "signal signal=" + each.id() + " value=" + (each.isGraded() ? "注意報" : "あり")));
    assertThat(warnings(1).inForce())
        .extracting(each -> Desk.ja(each.headline()))
        .containsExactly("融雪注意報", "濃霧注意報", "乾燥注意報", "なだれ注意報", "低温注意報", "霜注意報", "着氷注意報", "火災気象通報");
  }
}
