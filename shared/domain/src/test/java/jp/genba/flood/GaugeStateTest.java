package jp.genba.flood;

import static org.assertj.core.api.Assertions.assertThat;

import jp.genba.duty.Desk;
import jp.genba.plan.Plans;
import org.junit.jupiter.api.Test;

class GaugeStateTest {
  private final Desk desk = new Desk("01235");

  private String outlookAt(long minute) {
    return Desk.ja(
        new TownAdvice(Plans.bundled(), desk.office, desk.records, Desk.at(minute), false)
            .find("shinoro")
            .orElseThrow()
            .gauges()
            .get(0)
            .outlook()
            .orElseThrow());
  }

  @Test
  void anEstimateWhoseTimeHasPassedAsksForANewReading() {
    desk.add(-60, "gauge gauge=shinoro level=3.9");
    desk.add(0, "gauge gauge=shinoro level=4.4");
    assertThat(outlookAt(1)).contains("この上昇が続けば 12:").doesNotContain("測り直して");
    assertThat(outlookAt(60)).contains("到達済み", "測り直してください");
  }
}
