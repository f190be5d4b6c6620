package jp.genba.server.console.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import jp.genba.damage.Scope;
import jp.genba.record.RecordType;
import jp.genba.server.access.Role;
import jp.genba.server.report.Submission;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleTestBase;
import jp.genba.situation.Situation;
import jp.genba.text.Language;
import jp.genba.web.http.Url;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What 別表1 says of shelters and orders, and what staff type into it. */
class SituationScreensTest extends ConsoleTestBase {
  private ConsoleClient officer;

  @BeforeEach
  void signIn() {
    officer = as(Role.MUNICIPAL, "01235");
  }

  private static Instant hoursAgo(int hours) {
    return Instant.now().minus(Duration.ofHours(hours)).truncatedTo(ChronoUnit.MINUTES);
  }

  private void count(String shelter, int persons, int hours) {
    enter(
        RecordType.HEADCOUNT,
        "municipality",
        "01235",
        "shelter",
        shelter,
        "persons",
        persons,
        "at",
        hoursAgo(hours));
  }

  private List<Situation.Evacuation> lines() {
    return serverDatabase()
        .read(
            transaction ->
                Situation.of(
                    transaction.totals().report(Scope.of(ISHIKARI, incident)),
                    transaction,
                    transaction.now()))
        .evacuations();
  }

  private static String pair(String name, String variant) {
    return Url.of(
        "/review/areas", "town", "01235", "name", name, "variant", variant, "shelter", true);
  }

  @Test
  void oneShelterUnderTwoNamesIsCountedOnceWhenStaffSaySo() {
    count("花川小学校", 80, 5);
    count("花川小", 120, 2);
    count("花川中学校", 30, 5);
    count("花川中学校 体育館", 10, 4);
    assertThat(officer.get("/situation").text()).contains("名前の似た避難所が 2 組");
    assertThat(officer.get("/review").text()).contains("「花川小学校」にそろえる");

    officer.post(Url.of(pair("花川小学校", "花川小"), "same", true));
    officer.post(pair("花川中学校 体育館", "花川中学校"));

    assertThat(lines())
        .extracting(line -> line.shelter() + line.persons())
        .containsExactly("花川中学校30", "花川中学校 体育館10", "花川小学校120");
    assertThat(officer.get("/review").text()).doesNotContain("名前の似た");
  }

  @Test
  void aSchoolsFormalNameIsLikeItsUsualOne() {
    List.of("石狩市立花川中学校", "花川中", "北海道立石狩南高等学校", "石狩南高校", "立川小学校", "花川小学校")
        .forEach(name -> count(name, 5, 1));
    assertThat(officer.get("/review").text()).contains("名前の似た避難所（2）", "「石狩市立花川中学校」と「花川中」");
  }

  @Test
  void aClosedShelterHasNobodyUntilPeopleAreCountedThereAgain() {
    count("花川小学校", 80, 5);
    close("花川小学校", 3);
    assertThat(lines()).isEmpty();
    assertThat(officer.get("/shelters").text()).contains("花川小学校").doesNotContain("80人");

    count("花川小学校", 4, 1);
    assertThat(lines()).extracting(Situation.Evacuation::persons).containsExactly(4L);
  }

  @Test
  void aClosedShelterIsNotCountedTwiceWithItsNamesake() {
    count("花川小学校", 80, 5);
    count("花川小", 120, 2);
    assertThat(officer.get("/review").text()).contains("名前の似た避難所（1）");
    close("花川小学校", 3);
    assertThat(officer.get("/review").text()).doesNotContain("名前の似た");
  }

  @Test
  void aShelterThatWasClosedUnderAnotherNameIsAskedAbout() {
    count("石狩市立花川小学校", 120, 5);
    count("花川小", 135, 4);
    count("石狩市総合体育館", 80, 4);
    close("花川小", 2);
    close("総合体育館", 2);
    assertThat(officer.get("/situation").text()).contains("名前の似た避難所が 2 組");

    officer.post(Url.of(pair("石狩市立花川小学校", "花川小"), "same", true));
    officer.post(Url.of(pair("石狩市総合体育館", "総合体育館"), "same", true));
    assertThat(lines()).isEmpty();
    assertThat(officer.get("/review").text()).doesNotContain("名前の似た");
  }

  private void close(String shelter, int hours) {
    enter(
        RecordType.SHELTER_STATE,
        "municipality",
        "01235",
        "shelter",
        shelter,
        "opening",
        "closed",
        "at",
        hoursAgo(hours));
  }

  private void order(String action, int hours) {
    enter(
        RecordType.ORDER,
        "municipality",
        "01235",
        "action",
        action,
        "alertLevel",
        4,
        "hazard",
        "tsunami",
        "districts",
        "浜町",
        "at",
        hoursAgo(hours));
  }

  @Test
  void aTsunamiOrderHasNoLevelAndKeepsItsTimeWhenItIsConfirmed() {
    order("issued", 9);
    order("lifted", 8);
    order("issued", 6);
    order("issued", 2);

    assertThat(lines())
        .singleElement()
        .satisfies(
            line -> {
              assertThat(line.kind().in(Language.JA)).isEqualTo("避難指示（津波）");
              assertThat(line.at()).isEqualTo(all(RecordType.ORDER).get(2).at());
            });
  }

  @Test
  void aSpacePartsTwoDistrictsButNotANameFromItsNumber() {
    officer.fill(
        "/order/new?town=01235&hazard=tsunami", "level", "4", "other", "大通、浜町　築地 花川北 1条,Old Town");
    assertThat(all(RecordType.ORDER).get(0).list("districts"))
        .containsExactlyInAnyOrder("大通", "浜町", "築地", "花川北 1条", "Old Town");
  }

  @Test
  void aCountMayHaveItsWordAndAWrongOneIsNamedAsOnTheForm() {
    String form = Url.of("/situation", "town", "01235", "for", incident.id());
    assertThat(officer.fill(form, "staff", "十数人").text())
        .contains("市町村職員")
        .doesNotContain("「staff」");
    officer.fill(form, "staff", "１２人");
    assertThat(new Submission(all(RecordType.SUBMISSION).get(0)).situation().turnout())
        .containsEntry("staff", 12L);
  }
}
