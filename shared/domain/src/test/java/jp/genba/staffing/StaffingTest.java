package jp.genba.staffing;

import static jp.genba.duty.Desk.at;
import static jp.genba.duty.Desk.ja;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jp.genba.duty.Desk;
import org.junit.jupiter.api.Test;

class StaffingTest {
  private final Desk desk = new Desk("01663");

  private Staffing staffing(long minute) {
    return Staffing.of(desk.handbook().plan(), desk.records, at(minute), false);
  }

  private Muster muster(long minute) {
    return Muster.of(desk.handbook(), desk.records, at(minute), false);
  }

  @Test
  void theDeclaredTierStandsBesideTheOneCalledFor() {
    desk.add(0, "signal signal=intensity value=5-");
    desk.add(1, "tier tier=第1非常配備");
    assertThat(staffing(2).isBehind()).isTrue();
    desk.add(3, "tier tier=2");
    assertThat(staffing(4).isBehind()).isFalse();
    desk.add(5, "tier tier=第9配備");
    assertThat(ja(staffing(6).declared().headline())).contains("第9配備", "計画にありません");
  }

  @Test
  void allStaffMusterAtTierTwoOnlyForATsunamiWarning() {
    desk.add(0, "signal signal=intensity value=5-");
    assertThat(staffing(1).musters()).isNotEmpty().noneMatch(who -> ja(who).contains("全職員"));
    desk.add(2, "signal signal=tsunami value=warning");
    assertThat(staffing(3).musters()).anyMatch(who -> ja(who).contains("全職員"));
  }

  @Test
  void eachHeadquartersShowsAsItLastWas() {
    desk.add(0, "headquarters body=alert state=set-up");
    desk.add(5, "headquarters body=alert state=closed");
    desk.add(6, "headquarters body=response state=set-up");
    assertThat(staffing(9).declared().headquarters())
        .extracting(each -> ja(Declared.describe(each)))
        .containsExactly("災害警戒本部 廃止（2026-08-20 12:05）", "災害対策本部 設置（2026-08-20 12:06）");
  }

  @Test
  void aPersonCountsOnceAsTheyLastSaidAndSilenceIsNotSafety() {
    desk.add(5, "check-in attendance=arrived");
    desk.add(0, "check-in attendance=on-the-way safety=not-safe section=水門班");
    desk.add(0, "check-in attendance=on-the-way member=職員B");
    Muster.Section total = muster(9).total();
    assertThat(
            List.of(
                total.count("arrived"),
                total.count("on-the-way"),
                total.notSafe(),
                total.safetyUnknown()))
        .containsOnly(1L);
    assertThat(muster(9).sections())
        .filteredOn(section -> !section.members().isEmpty())
        .extracting(section -> ja(section.name()))
        .containsExactly("水門班", "班の記入なし");
  }

  @Test
  void theMusterLastsWhileATierStandsAndEndsWithTheStandDown() {
    long week = 7 * 24 * 60;
    desk.add(0, "check-in attendance=arrived");
    assertThat(muster(week).total().members()).isEmpty();
    desk.add(10, "tier tier=3");
    assertThat(muster(week).total().members()).hasSize(1);
    desk.add(20, "tier tier=解除");
    assertThat(muster(30).total().members()).isEmpty();
  }
}
