package jp.genba.relief;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jp.genba.damage.Report;
import jp.genba.duty.Desk;
import jp.genba.office.Municipality;
import jp.genba.plan.ReliefScale;
import jp.genba.text.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReliefMeterTest {
  @ParameterizedTest
  @CsvSource({
    "4999,30,15",
    "5000,40,20",
    "14999,40,20",
    "15000,50,25",
    "30000,60,30",
    "50000,80,40",
    "100000,100,50",
    "299999,100,50",
    "300000,150,75"
  })
  void theThresholdFollowsThePopulation(int population, int alone, int withPrefecture) {
    ReliefScale.Band band = ReliefScale.ofHokkaido().band(population);
    assertThat(List.of(band.alone(), band.withPrefecture())).containsExactly(alone, withPrefecture);
  }

  @ParameterizedTest
  @CsvSource({
    "39,1,1,39.8,BELOW",
    "39,0,3,40.0,WITH_PREFECTURE",
    "79,1,1,79.8,WITH_PREFECTURE",
    "78,2,3,80.0,ALONE"
  })
  void halvesAndThirdsAddUpExactly(
      int destroyed, int half, int flooded, String lost, ReliefMeter.State state) {
    Desk desk = new Desk("01235");
    desk.add(0, "building use=dwelling grade=destroyed households=" + destroyed);
    desk.add(0, "building use=dwelling grade=half persons=1 households=" + half);
    desk.add(0, "building use=dwelling flooding=above-floor persons=1 households=" + flooded);
    desk.add(0, "building use=dwelling flooding=below-floor households=500");
    ReliefMeter meter =
        ReliefMeter.of(
            (Municipality) desk.office, Report.count(desk.records, desk.scope()).total());
    assertThat(Desk.ja(meter.headline())).contains(lost);
    assertThat(meter.state()).isEqualTo(state);
    assertThat(Desk.ja(Text.plain(meter.caveats())))
        .contains("1 棟", "平成25年改正", "3号", "4号", "判定できません");
  }
}
