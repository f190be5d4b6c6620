package jp.genba.diary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jp.genba.damage.Scope;
import jp.genba.duty.Desk;
import jp.genba.incident.Incidents;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;

class DiaryTest {
  @Test
  void anIncidentsDiaryHasTheBureausOwnRecordsAndNoCasualtysDetails() {
    Desk desk = new Desk("ishikari");
    desk.add(30, "submission form=flash number=1 content={} municipality=01235");
    desk.add(20, "tier tier=2");
    desk.add(10, "casualty condition=severe name=住民A note=住民Aは入院 municipality=01235");
    desk.add(0, "incident title=台風 municipalities=01235");
    desk.add(-10, "tier tier=1a");
    desk.add(5, "casualty condition=dead municipality=01217");
    desk.add(5, "casualty condition=dead municipality=01235 drill=true");
    Diary diary =
        Diary.of(desk.records, Scope.of(desk.office, Incidents.in(desk.records).all().get(0)));
    assertThat(diary.lines())
        .extracting(line -> line.strand().id() + " " + Desk.ja(line.what()))
        .containsExactly(
            "decision 災害 台風",
            "observation 人的被害 重傷",
            "decision 非常配備 第2非常配備（地方連絡本部）",
            "report 提出した報告 速報 第1報");
    assertThat(diary.lines())
        .noneMatch(line -> line.toJson(Language.JA).toString().contains("住民A"));
  }

  @Test
  void peopleAreCountedWithTheirUnitAndDistrictsStandApart() {
    Desk desk = new Desk("01235");
    desk.add(0, "headcount shelter=花川小 persons=80");
    desk.add(1, "turnout crew=staff persons=20");
    desk.add(2, "order action=issued alertLevel=4 districts=本町,生振 hazard=tsunami");
    List<Diary.Line> lines = Diary.of(desk.records, desk.scope()).lines();
    assertThat(Desk.ja(lines.get(0).what())).endsWith("80 人");
    assertThat(Desk.ja(lines.get(1).what())).endsWith("20 人");
    assertThat(Desk.ja(lines.get(2).what())).contains("津波").doesNotContain("本町");
    assertThat(lines.get(2).place()).isEqualTo("本町、生振");
  }
}
