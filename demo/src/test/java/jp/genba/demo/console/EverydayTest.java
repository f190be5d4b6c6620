package jp.genba.demo.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Devices;
import jp.genba.server.access.Role;
import jp.genba.server.backup.AfterRestore;
import org.junit.jupiter.api.Test;

/** What staff must be able to do or see without knowing how the program works. */
class EverydayTest extends AtHeadquarters {
  @Test
  void aTownWithNoTiersOnFileTypesItsOwnAndNoTierIsChosenForAnOffice() {
    assertThat(as(Role.MUNICIPAL, "01235").get("/entry?type=tier").text())
        .contains("<input type=\"text\" name=\"tier\"");
    assertThat(as(Role.BUREAU, "ishikari").get("/entry?type=tier").text())
        .containsPattern("<select name=\"tier\">\\s*<option value=\"\" selected>");
  }

  @Test
  void safetyThatWasNotAnsweredReadsAsUnknown() {
    assertThat(as(Role.MUNICIPAL, "01235").get("/entry?type=check-in").text())
        .containsPattern("name=\"safety\" value=\"\" checked[^>]*><span>未確認");
  }

  @Test
  void theThirtyMinuteClockHeadsTheDuties() {
    Instant earlier = Instant.now().minus(Duration.ofHours(5));
    enter(RecordType.CASUALTY, "municipality", "01235", "condition", "minor", "at", earlier);
    enter(RecordType.SIGNAL, "municipality", "01235", "signal", "intensity", "value", "6-");

    assertThat(as(Role.MUNICIPAL, "01235").get("/duties").text())
        .containsSubsequence("第1報を道と消防庁の両方に入れる", "人的被害を振興局に報告する");
  }

  @Test
  void afterARestoreTheDutyOfficerIsAskedToCheckTheOrders() {
    Clerk officer = as(Role.MUNICIPAL, "01235");
    assertThat(officer.get("/").text()).doesNotContain("復元されました");
    stage
        .installation()
        .transact(
            ledger -> {
              new AfterRestore(ledger).begin();
              return true;
            });
    assertThat(as(Role.BUREAU, "ishikari").get("/").text()).contains("発令中の避難情報と");
  }

  @Test
  void theAuditLogNamesARevokedDevice() {
    String id = stage.installation().look(ledger -> new Devices(ledger).all()).get(0).id();
    as(Role.ADMINISTRATOR, "ishikari").post("/admin/devices/revoke?id=" + id);

    assertThat(audited(Audit.Action.DEVICE)).containsExactly("取り消し: 石狩市 巡視員A");
  }
}
