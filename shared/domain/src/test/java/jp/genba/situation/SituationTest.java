package jp.genba.situation;

import static jp.genba.duty.Desk.at;
import static jp.genba.duty.Desk.ja;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import jp.genba.damage.Report;
import jp.genba.duty.Desk;
import jp.genba.record.FieldRecord;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import org.junit.jupiter.api.Test;

class SituationTest {
  private final Desk desk = new Desk("01235");

  private Situation situation() {
    return Situation.of(Report.count(desk.records, desk.scope()), desk.records, at(60));
  }

  @Test
  void theRecordsFillTheirBoxesAndTheRestStayEmpty() {
    desk.add(0, "weather measure=rain-1h reading=42");
    desk.add(0, "gauge gauge=shinoro level=4.62");
    desk.add(0, "closure way=road route=国道231号");
    desk.set(desk.add(0, "closure way=rail route=札沼線"), "resolved");
    desk.add(0, "outage service=power area=花川 count=900");
    desk.add(9, "outage service=power area=花川 count=300");
    desk.add(0, "headquarters body=response state=set-up");
    desk.add(0, "help-request helper=sdf progress=requested");
    Situation form = situation();
    assertThat(ja(form.box(Item.RAIN))).isEqualTo("石狩市 1時間雨量 42.0 mm（2026-08-20 12:00）");
    assertThat(ja(form.box(Item.RIVERS))).contains("篠路 4.62 m");
    assertThat(ja(form.box(Item.POWER))).isEqualTo("花川 電気の停止 300 戸（2026-08-20 12:09）");
    assertThat(form.boxes())
        .containsOnlyKeys(
            Item.RECEIVING_OFFICE,
            Item.RAIN,
            Item.RIVERS,
            Item.ROADS,
            Item.POWER,
            Item.HEADQUARTERS,
            Item.SDF);
    assertThat(form.turnout()).isEmpty();
  }

  @Test
  void fireCrewsCountOnceFromTheDamageFormsRows() {
    desk.add(0, "damage item=turnout.fire-corps quantity=45");
    FieldRecord staff = desk.add(0, "turnout crew=staff persons=20");
    desk.add(1, "turnout crew=staff persons=20 duplicateOf=" + staff.id());
    desk.add(9, "turnout crew=staff persons=5");
    assertThat(situation().turnout()).isEqualTo(Map.of("staff", 25L, "fire-corps", 45L));
    assertThatThrownBy(() -> desk.add(0, "turnout crew=fire-corps persons=45"))
        .isInstanceOf(Refusal.class);
  }

  @Test
  void aShelterCountsOnceAndALiftedDistrictDropsOut() {
    desk.add(0, "order action=issued alertLevel=4 districts=本町,生振 about=shinoro");
    desk.add(20, "order action=lifted alertLevel=4 districts=本町 about=shinoro");
    desk.add(30, "headcount shelter=花川小 persons=80 basis=ordered");
    desk.add(10, "headcount shelter=花川小 persons=50 basis=voluntary");
    assertThat(situation().evacuations())
        .extracting(line -> ja(line.district()) + line.shelter() + line.persons())
        .containsExactly("生振null", "花川小80");
  }

  @Test
  void whatStaffCompletedComesBackFromASubmissionUnchanged() {
    desk.add(0, "building use=dwelling grade=half households=1 persons=2");
    desk.add(0, "order action=issued alertLevel=3 districts=本町");
    desk.add(0, "headcount shelter=花川小 persons=8");
    desk.add(0, "signal signal=rain value=warning");
    Situation form =
        situation()
            .with(Item.OUTLOOK, "夜半まで {0} \"警戒\"\n<b>継続</b>")
            .withTurnout(Map.of("others", 3L));
    FieldRecord frozen =
        desk.save(
            Json.of(
                "type",
                "submission",
                "form",
                "information",
                "number",
                1,
                "content",
                form.toJson().toString()));
    desk.add(5, "headcount shelter=花川小 persons=90");
    Situation read = Situation.fromJson(Json.object(frozen.text("content")));
    assertThat(read).isEqualTo(form).isNotEqualTo(situation());
    assertThat(ja(read.box(Item.OUTLOOK))).isEqualTo("夜半まで {0} \"警戒\"\n<b>継続</b>");
    assertThat(read.affected()).hasSize(1);
  }

  @Test
  void aBoxLeftAsItWasKeepsItsTranslationAndOneClearedIsEmpty() {
    assertThat(
            situation()
                .with(Item.RECEIVING_OFFICE, "石狩振興局")
                .box(Item.RECEIVING_OFFICE)
                .in(Language.EN))
        .isEqualTo("Ishikari Bureau");
    assertThat(situation().with(Item.RECEIVING_OFFICE, " ").boxes()).isEmpty();
  }

  @Test
  void householdsThatAreNotKnownDoNotReadAsNone() {
    desk.add(0, "building use=dwelling grade=destroyed");
    assertThat(ja(situation().affected().get(0).district())).contains("調査中 1 棟");
  }

  @Test
  void aBureausOwnStaffAreNotMunicipalStaff() {
    Desk bureau = new Desk("ishikari");
    bureau.add(0, "turnout crew=staff persons=7");
    bureau.add(0, "turnout crew=staff persons=20 municipality=01235");
    assertThat(
            Situation.of(Report.count(bureau.records, bureau.scope()), bureau.records, at(60))
                .turnout())
        .isEqualTo(Map.of("staff", 20L, "others", 7L));
  }
}
