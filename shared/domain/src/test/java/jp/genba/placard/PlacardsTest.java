package jp.genba.placard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jp.genba.damage.Report;
import jp.genba.duty.Desk;
import jp.genba.record.FieldRecord;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;

class PlacardsTest {
  private final Desk desk = new Desk("01236");

  private Placards placards() {
    return Placards.of(desk.records, desk.scope());
  }

  private FieldRecord judge(long minute, String colour, FieldRecord previous) {
    return desk.add(
        minute, "placard structure=wood judgement=" + colour + " previous=" + previous.id());
  }

  @Test
  void aNewJudgementReplacesTheOldInTheTallyAndKeepsItsHistoryPlaceAndAsbestos() {
    FieldRecord first =
        desk.add(0, "placard judgement=red structure=wood place=中央1丁目 asbestos=true");
    FieldRecord second = judge(60, "yellow", first);
    assertThat(Desk.ja(placards().tally())).contains("1 棟（危険 0、要注意 1、調査済 0、うち石綿の露出 1）");
    Placard placard = placards().find(first.id()).orElseThrow();
    assertThat(placard.history()).containsExactly(first, second);
    assertThat(Json.string(placard.rejudge(), "place")).isEqualTo("中央1丁目");
    assertThat(Json.string(placard.rejudge(), "previous")).isEqualTo(second.id());
  }

  @Test
  void ofTwoJudgementsMadeUnawareOfEachOtherTheGraverShows() {
    FieldRecord first = desk.add(0, "placard judgement=yellow structure=wood place=中央1丁目");
    judge(10, "red", first);
    judge(20, "green", first);
    assertThat(placards().all()).extracting(Placard::colour).containsExactly("red");
  }

  @Test
  void withdrawingAJudgementInTheMiddleLeavesOneBuilding() {
    FieldRecord middle =
        judge(10, "yellow", desk.add(0, "placard judgement=red structure=wood place=中央1丁目"));
    FieldRecord last = judge(20, "green", middle);
    desk.set(middle, "withdrawn");
    assertThat(placards().all()).extracting(Placard::colour).containsExactly("green");
    desk.set(last, "withdrawn");
    assertThat(placards().all()).extracting(Placard::colour).containsExactly("red");
  }

  @Test
  void twoBuildingsAtOneAddressAreTwoAndNeitherFeedsTheDamageForm() {
    desk.add(0, "placard judgement=red structure=wood place=中央1丁目");
    desk.add(5, "placard judgement=green structure=steel place=中央1丁目");
    assertThat(placards().all()).hasSize(2);
    assertThat(Report.count(desk.records, desk.scope()).total().rows()).isEmpty();
  }

  @Test
  void aPlacardMustSayWhichBuilding() {
    assertThatThrownBy(() -> desk.add(0, "placard judgement=red structure=wood"))
        .hasMessageContaining("which building");
  }
}
