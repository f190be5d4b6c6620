package jp.genba.server.console.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleTestBase;
import jp.genba.web.http.Url;
import org.junit.jupiter.api.Test;

class ReplayTest extends ConsoleTestBase {
  private static byte[] levels(String gauge, String level) {
    return ("観測所,日時,水位(m)\n"
            + gauge
            + ",2020/08/01 02:00,"
            + level
            + "\nみほん橋,2020/08/01 02:00,1.00\n")
        .getBytes(UTF_8);
  }

  @Test
  void aReplayIsMarkedAsADrillAndStoresNothing() {
    ConsoleClient staff = as(Role.MUNICIPAL, "01235");
    assertThat(staff.get("/admin/incidents").text()).contains("/replay");
    assertThat(staff.upload("/replay", levels("篠路", "4.95")).text())
        .contains("【訓練】", "警戒レベル4", "<svg", "市町村の計画", "みほん橋")
        .doesNotContain("標準の基準");
    assertThat(all(RecordType.GAUGE)).isEmpty();
    assertThat(staff.upload("/replay?municipality=01217", levels("篠路", "4.95")).text())
        .doesNotContain("<svg");
  }

  @Test
  void aNameOfTwoGaugesIsAskedAboutAndThenJudgedByTheStandardCriteria() {
    ConsoleClient staff = as(Role.MUNICIPAL, "01234");
    assertThat(staff.upload("/replay", levels("輪厚", "9.90")).text())
        .contains("g0025700400021", "g2075700400085")
        .doesNotContain("警戒レベル4");
    assertThat(
            staff
                .upload(Url.of("/replay", "gauge", "輪厚=g2075700400085"), levels("輪厚", "9.90"))
                .text())
        .contains("警戒レベル4", "標準の基準（北広島市の計画ではありません）");
  }

  @Test
  void aMissingTownAndABadRowAreNamed() {
    ConsoleClient bureau = as(Role.ADMINISTRATOR, "ishikari");
    assertThat(bureau.upload("/replay", levels("篠路", "4.95")).text()).contains("市町村を選んでください");
    assertThat(bureau.upload("/replay?municipality=01235", levels("篠路", "高い")).text())
        .contains("高い")
        .doesNotContain("<svg");
  }
}
