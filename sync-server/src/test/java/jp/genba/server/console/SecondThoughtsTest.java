package jp.genba.server.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.regex.Pattern;
import jp.genba.change.Author;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleTestBase;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.web.http.Url;
import org.junit.jupiter.api.Test;

/** What changes a report without touching a total still comes before staff. */
class SecondThoughtsTest extends ConsoleTestBase {
  private void edit(FieldRecord record, Object... fields) {
    bureauRecords().write(recorder -> recorder.edit(record.id(), Json.of(fields)));
  }

  @Test
  void aGraverEstimateIsReviewedOnlyIfTheSurveyDidNotKnowOfIt() {
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    FieldRecord house = house("grade", "destroyed");
    edit(house, "survey", "flood", "depthCm", 120, "force", false);
    assertThat(officer.get("/review").text()).doesNotContain("調査の後に");

    edit(house, "grade", "half");
    edit(house, "grade", "destroyed");
    assertThat(officer.get("/review").text()).contains("より重い被害が入力された家（1）");
    assertThat(officer.get("/").text()).contains("確認待ちが 1 件");
    assertThat(officer.get(Url.record(house.id())).text()).contains("調査の後に「全壊」と入力されています");
    assertThat(officer.get("/saved?id=" + house.id()).text()).contains("調査の後に「全壊」と入力されています");
    assertThat(as(Role.MUNICIPAL, "01303").get("/review").text()).doesNotContain("調査の後に");

    edit(house, "depthCm", 130);
    assertThat(officer.get("/review").text()).doesNotContain("調査の後に");
    assertThat(
            installation
                .database()
                .<Boolean>read(
                    transaction ->
                        transaction.settings().find("later-estimate " + house.id()).isPresent()))
        .as("no page reads this house again")
        .isFalse();
  }

  @Test
  void evacueesThatASecondIncidentTakesOverAreListedUntilOneIsChosen() {
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    FieldRecord evacuees =
        enter(
            RecordType.HEADCOUNT,
            "municipality",
            "01235",
            "shelter",
            "花川小学校",
            "persons",
            85,
            "at",
            Instant.now().minus(Duration.ofHours(3)));
    assertThat(officer.get("/shelters").text())
        .as("with no report of its opening")
        .contains("花川小学校", "85");
    house("at", evacuees.at(), "incident", incident.id());
    String page = officer.get("/admin/incidents").text();
    assertThat(page).contains("「大雨」が続いています");
    String offered =
        Pattern.compile("name=\"at\"[^>]*value=\"([^\"]+)")
            .matcher(page)
            .results()
            .toList()
            .get(0)
            .group(1);
    officer.post(
        "/admin/incidents?id=" + UUID.randomUUID(),
        "title",
        "地震",
        "at",
        offered,
        "municipalities",
        "01235");
    assertThat(officer.get("/situation?for=" + incident.id()).text())
        .as("after the form's own start")
        .contains("花川小学校");

    assertThat(officer.get("/").text()).contains("未報告の被害があります: 石狩市（大雨）");

    FieldRecord earthquake = all(RecordType.INCIDENT).get(1);
    edit(earthquake, "at", Instant.now().minus(Duration.ofHours(5)));
    assertThat(officer.get("/review").text()).contains("どの災害のものか未確定（1）", "花川小学校");

    officer.post(
        Url.of("/record/set", "field", "incident", "value", incident.id(), "id", evacuees.id()));
    assertThat(officer.get("/review").text()).doesNotContain("未確定");
    assertThat(officer.get("/situation?for=" + incident.id()).text()).contains("花川小学校");
  }

  private FieldRecord house(Object... more) {
    FieldRecord house =
        enter(
            RecordType.BUILDING,
            "municipality",
            "01235",
            "use",
            "dwelling",
            "place",
            "花畔1丁目20",
            "grade",
            "half");
    edit(house, more);
    return house;
  }

  @Test
  void aMergeNeverSilentlyDropsWhatWasFoundAfterTheSurvey() {
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    FieldRecord surveyed = house("persons", 2);
    installation
        .database()
        .write(
            transaction ->
                new Recorder(
                        transaction,
                        new Author("本部", ISHIKARI.bureau(), true),
                        transaction.ids(),
                        Moment.of(Instant.now().minusSeconds(60)))
                    .edit(
                        surveyed.id(), Json.of("survey", "flood", "depthCm", 20, "force", false)));
    FieldRecord worse = house("grade", "destroyed");
    String keepTheSurvey = Url.of("/review/merge", "one", surveyed.id(), "other", worse.id());

    assertThat(officer.post(keepTheSurvey).text()).contains("全壊", "下がります");
    officer.post(
        Url.of("/review/merge", "one", worse.id(), "other", surveyed.id(), "graver", "carry"));
    assertThat(all(RecordType.BUILDING)).allMatch(each -> each.text("duplicateOf") == null);

    officer.post(Url.of(keepTheSurvey, "graver", "carry"));
    assertThat(all(RecordType.BUILDING))
        .filteredOn(each -> each.text("duplicateOf") != null)
        .hasSize(1);
    assertThat(officer.get("/review").text()).contains("より重い被害が入力された家（1）");
    assertThat(officer.get("/submit?form=interim").text())
        .contains("より重い被害が入力された家が 1 件", "/review?town=01235&amp;for=" + incident.id());
  }

  @Test
  void aLedgerWithOnlyTheFirstDayIsBroughtIntoTheIncident() {
    Instant midnight = JapanTime.parse("2026-08-20T00:00");
    bureauRecords()
        .write(
            recorder -> recorder.edit(incident.id(), Json.of("at", midnight.plusSeconds(11_220))));
    house("at", midnight);
    house("at", midnight.plusSeconds(60), "place", "八幡2丁目");
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    assertThat(officer.get("/submit?form=flash").text()).contains("時刻のない記録が 1 件あり");
    assertThat(officer.get("/review").text()).contains("1 件すべてを「大雨」で数える");

    assertThat(officer.post("/review/first-day?seen=2").status()).isEqualTo(400);
    officer.post("/review/first-day?seen=1");

    assertThat(all(RecordType.BUILDING))
        .extracting(each -> each.text("incident"))
        .containsExactly(incident.id(), null);
    assertThat(officer.get("/review").text()).doesNotContain("時刻のない");
  }
}
