package jp.genba.demo.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.plan.StaffGauges;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;

/** From a warning on a device, through the overview, to an order and its texts. */
class HazardOrdersTest extends ConsoleTestBase {
  private void signal(String signal, String value) {
    device.write(
        recorder -> recorder.create(RecordType.SIGNAL, Json.of("signal", signal, "value", value)));
    LocalInstallation.sync(device);
  }

  @Test
  void aTsunamiWarningAwaitsAnOrderThatHasNoAlertLevel() {
    signal("landslide", "danger");
    signal("tsunami", "warning");
    ConsoleClient staff = as(Role.MUNICIPAL, "01235");
    String form = "/order/new?town=01235&site=hazard%3Atsunami";
    assertThat(staff.get("/").text())
        .containsSubsequence("石狩市 津波: 基準に該当していますが", "石狩市 土砂災害: 基準に該当していますが");
    assertThat(staff.get(form).text()).contains("value=\"津波浸水想定区域\"");

    staff.fill(form, "decision", "issued", "level", "4", "other", "津波浸水想定区域");

    FieldRecord order = all(RecordType.ORDER).get(0);
    assertThat(order.text("hazard")).isEqualTo("tsunami");
    assertThat(order.text("evidence")).contains("津波警報", "標準の基準");
    assertThat(staff.get("/order?id=" + order.id()).text())
        .contains("「避難指示」を出しました", "高台", "理由：津波警報が発表されました")
        .doesNotContain("警戒レベル4 避難指示", "警戒レベル4、");
    assertThat(staff.get("/").text())
        .doesNotContain("石狩市 津波: 基準に該当していますが")
        .contains("石狩市 土砂災害: 基準に該当していますが");
  }

  @Test
  void theDraftsNameTheGradeThatStoodWhenTheOrderWasMade() {
    ConsoleClient staff = as(Role.MUNICIPAL, "01235");
    signal("tsunami", "advisory");
    staff.fill(
        "/order/new?town=01235&site=hazard%3Atsunami",
        "decision", "issued", "level", "4", "other", "海岸");
    signal("tsunami", "emergency");

    assertThat(staff.get("/order?id=" + all(RecordType.ORDER).get(0).id()).text())
        .contains("津波注意報が発表されました");
    assertThat(
            staff
                .post(
                    "/order/preview?town=01235&site=hazard%3Atsunami",
                    "decision", "issued", "level", "4", "other", "本町")
                .text())
        .contains("大津波警報が発表されました");
  }

  @Test
  void theFormOffersOnlyRealTsunamiGradesAndNumbersTheOthers() {
    ConsoleClient staff = as(Role.MUNICIPAL, "01235");
    assertThat(staff.get("/entry?type=signal&signal=tsunami").text())
        .contains("大津波警報")
        .doesNotContain("危険警報");
    assertThat(staff.get("/entry?type=signal&signal=landslide").text())
        .contains("注意報（レベル2）", "危険警報（レベル4）");
  }

  @Test
  void aStaffGaugeAndItsReadingReachHeadquarters() {
    device.write(
        recorder -> {
          recorder.create(
              RecordType.GAUGE_POSITION, StaffGauges.adding(ISHIKARI, "北の橋", new JsonObject()));
          return recorder.create(RecordType.GAUGE, Json.of("gauge", "北の橋", "level", "1.25"));
        });
    LocalInstallation.sync(device);

    assertThat(as(Role.BUREAU, "ishikari").get("/").text()).contains("北の橋の水位のグラフ", "水位では判定できません");
  }
}
