package jp.genba.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Devices;
import jp.genba.server.access.Role;
import jp.genba.server.backup.AfterRestore;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleTestBase;
import org.junit.jupiter.api.Test;

/** What staff must be able to do or see without knowing how the program works. */
class EverydayTest extends ConsoleTestBase {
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
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    assertThat(officer.get("/").text()).doesNotContain("復元されました");
    installation
        .database()
        .write(
            transaction -> {
              new AfterRestore(transaction).begin();
              return true;
            });
    assertThat(as(Role.BUREAU, "ishikari").get("/").text()).contains("発令中の避難情報と");
  }

  @Test
  void theAuditLogNamesARevokedDevice() {
    String id =
        installation.database().read(transaction -> new Devices(transaction).all()).get(0).id();
    as(Role.ADMINISTRATOR, "ishikari").post("/admin/devices/revoke?id=" + id);

    assertThat(audited(Audit.Action.DEVICE)).containsExactly("取り消し: 石狩市 巡視員A");
  }

  @Test
  void undoingTheMergeOfTwoReadingsBringsTheDroppedOneBack() {
    Instant at = Instant.now().minusSeconds(60);
    FieldRecord low =
        enter(
            RecordType.GAUGE, "municipality", "01235", "gauge", "shinoro", "level", 4.0, "at", at);
    FieldRecord high =
        enter(
            RecordType.GAUGE, "municipality", "01235", "gauge", "shinoro", "level", 5.0, "at", at);
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    for (String field : List.of("duplicateOf", "withdrawn")) {
      officer.post("/review/merge?one=" + low.id() + "&other=" + high.id());
      assertThat(all(RecordType.GAUGE)).hasSize(1);
      officer.post("/record/set?field=" + field + "&id=" + high.id());
      assertThat(all(RecordType.GAUGE))
          .hasSize(2)
          .allMatch(each -> each.text("duplicateOf") == null);
    }
  }

  @Test
  void aNewJudgementCanSayThatTheAsbestosIsGone() {
    FieldRecord first =
        enter(
            RecordType.PLACARD,
            "municipality",
            "01235",
            "judgement",
            "red",
            "structure",
            "steel",
            "place",
            "花畔",
            "asbestos",
            true,
            "at",
            Instant.now().minusSeconds(600));
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    officer.fill(
        "/entry?type=placard&asbestos=true&previous=" + first.id(),
        "judgement",
        "green",
        "structure",
        "steel",
        "place",
        "花畔");
    assertThat(officer.get("/placards").text()).contains("調査済 1、うち石綿の露出 0");
  }

  @Test
  void theShopOfADwellingStaysInItsMunicipalityAndIncident() {
    FieldRecord house =
        enter(
            RecordType.BUILDING,
            "municipality",
            "01303",
            "use",
            "dwelling",
            "grade",
            "half",
            "incident",
            incident.id());
    assertThat(as(Role.BUREAU, "ishikari").get("/saved?id=" + house.id()).text())
        .containsPattern(
            "business.commerce[^\"]*municipality=01303[^\"]*incident=" + incident.id());
  }

  @Test
  void anImportPreviewShowsTheFiguresAndDoesNotCallAFaultyFileEmpty() {
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    Function<String, String> preview =
        grade ->
            officer
                .upload(
                    "/intake/file?name=a.csv",
                    ("日時,場所,用途,損壊,世帯,人数\n2026-08-20 04:00,花畔1,住家," + grade + ",2,5\n")
                        .getBytes(UTF_8))
                .text();
    assertThat(preview.apply("半壊")).contains("2 世帯", "5 人");
    assertThat(preview.apply("はんぶん")).contains("はんぶん").doesNotContain("1件もありません");
  }
}
