package jp.genba.warning;

import static jp.genba.duty.Desk.at;
import static jp.genba.duty.Desk.ja;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jp.genba.duty.Desk;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;

class WarningsTest {
  private final Desk desk = new Desk("01235");

  private Warnings warnings(long minute) {
    return Warnings.of(Plans.bundled(), desk.office, desk.records, at(minute), false);
  }

  @Test
  void whatIsInForceComesWithTheAlertLevelThatItEquals() {
    desk.add(0, "signal signal=wind value=advisory");
    desk.add(0, "signal signal=landslide value=土砂災害警戒情報");
    desk.add(0, "signal signal=flood-forecast value=warning site=shinoro");
    desk.add(0, "signal signal=snow value=warning");
    desk.add(5, "signal signal=snow value=none");
    assertThat(warnings(9).inForce())
        .extracting(each -> ja(each.headline()))
        .containsExactly("土砂災害危険警報（警戒レベル4相当）", "レベル3氾濫警報（警戒レベル3相当）", "強風注意報");
  }

  @Test
  void aReadingMeetsACriterionButPutsNoWarningInForce() {
    desk.add(0, "weather measure=tide reading=140cm");
    assertThat(warnings(1).comparisons())
        .extracting(each -> ja(each.headline()))
        .containsExactly("「高潮警報」の基準に該当");
    assertThat(warnings(1).inForce()).isEmpty();
  }

  @Test
  void anOldLowReadingDoesNotSayThatAllIsWell() {
    desk.add(0, "weather measure=tide reading=0.5");
    assertThat(ja(warnings(90).comparisons().get(0).headline())).contains("達していません");
    assertThat(ja(warnings(91).comparisons().get(0).headline())).contains("古い値");
  }

  @Test
  void aCalmStationDoesNotHideAStormyOneAndSnowstormNeedsItsSnow() {
    desk.add(0, "weather measure=wind reading=18 source=厚田");
    desk.add(5, "weather measure=wind reading=3 source=花川");
    assertThat(warnings(9).comparisons())
        .extracting(each -> ja(each.headline()))
        .containsExactly("「暴風警報」の基準に該当", "「暴風雪警報」の基準に該当するか要確認", "「火災気象通報」の基準に該当するか要確認");
  }

  @Test
  void aReadingWithNoCriterionIsShownAsSuch() {
    desk.add(0, "weather measure=basin-index reading=99 river=無名川");
    assertThat(warnings(1).unjudged())
        .singleElement()
        .matches(reading -> ja(reading.shown()).contains("無名川"));
    assertThatThrownBy(() -> desk.add(0, "weather measure=basin-index reading=9"))
        .hasMessageContaining("Give the river");
  }

  @Test
  void oneAuthoritysLiftingLeavesTheOthersCallStanding() {
    desk.add(0, "flood-call river=当別川 call=turn-out issuer=state");
    desk.add(1, "flood-call river=当別川 call=prepare issuer=prefecture");
    desk.add(2, "flood-call river=当別川 call=lifted issuer=prefecture");
    assertThat(warnings(3).notices())
        .extracting(each -> ja(each.title()))
        .containsExactly("水防警報 当別川 出動");
    desk.add(4, "flood-call river=当別川 call=lifted");
    assertThat(warnings(5).notices()).isEmpty();
  }

  @Test
  void aDamReleaseNamesWhomToTellAndATsunamiWarningIsAStandBy() {
    desk.add(0, "dam-release dam=当別 release=releasing");
    desk.add(0, "signal signal=tsunami value=advisory");
    assertThat(warnings(1).notices())
        .singleElement()
        .satisfies(
            notice ->
                assertThat(notice.tell())
                    .hasSize(7)
                    .extracting(Plan.Contact::phone)
                    .contains("0133-23-2330"));
    desk.add(2, "dam-release dam=当別ダム release=ended");
    desk.add(2, "signal signal=tsunami value=warning");
    assertThat(warnings(3).notices())
        .singleElement()
        .matches(notice -> ja(notice.title()).contains("待機"));
  }

  @Test
  void theLogHasEachChangeButNotWhatATelegramRepeats() {
    desk.add(0, "signal signal=snow value=none source=電文");
    desk.add(0, "signal signal=rain value=warning source=電文");
    desk.add(10, "signal signal=rain value=warning source=電文");
    desk.add(15, "signal signal=tsunami value=advisory sender=振興局 means=phone handling=課長へ連絡");
    desk.add(20, "signal signal=rain value=none source=電文");
    assertThat(Receipt.log(desk.office, desk.records, null, at(30), false))
        .extracting(slip -> ja(slip.kind()) + "/" + slip.sender() + "/" + slip.handling())
        .containsExactly("大雨警報/電文/", "津波注意報/振興局/課長へ連絡", "大雨 発表なし/電文/");
  }

  @Test
  void everyIntensityIsDescribedInBothLanguages() {
    assertThat(Shaking.table())
        .hasSize(10)
        .allSatisfy(
            row -> {
              assertThat(row.people().in(Language.EN)).isNotEqualTo(ja(row.people()));
              assertThat(row.surroundings().in(Language.EN)).isNotEqualTo(ja(row.surroundings()));
            });
  }
}
