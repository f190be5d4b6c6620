package jp.genba.server.console.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.office.Municipality;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Role;
import jp.genba.server.report.TotalsCheck;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleTestBase;
import jp.genba.text.Json;
import jp.genba.web.http.Url;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

/** 第4号様式, the list for certificates, and what a survey does to a submitted report. */
class NationalFormsTest extends ConsoleTestBase {
  private String address(String path, String town, String form) {
    return Url.of(path, "town", town, "for", incident.id(), "form", form);
  }

  private FieldRecord house(Object... fields) {
    return enter(
        RecordType.BUILDING,
        Stream.concat(Stream.of("municipality", "01303", "use", "dwelling"), Stream.of(fields))
            .toArray());
  }

  /** A workbook's cells that are not empty, row after row. */
  private static String cells(ConsoleClient.Answer workbook) throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(workbook.bytes()))) {
      return book.getFirstSheet().read().stream()
          .flatMap(Row::stream)
          .filter(Objects::nonNull)
          .map(Cell::getText)
          .filter(text -> !text.isEmpty())
          .collect(joining("|"));
    }
  }

  private String submittedWorkbook(ConsoleClient client, ConsoleClient.Answer answer)
      throws IOException {
    assertThat(answer.status()).as(answer.text()).isEqualTo(303);
    return cells(client.get("/paper" + answer.headers().get("Location") + "&format=xlsx"));
  }

  @Test
  void whatIsNotKnownReadsSoAndOnlyStaffCanSayZero() throws IOException {
    ConsoleClient officer = as(Role.MUNICIPAL, "01303");
    enter(RecordType.CASUALTY, "municipality", "01303", "condition", "injured", "count", 2);
    enter(RecordType.CASUALTY, "municipality", "01303", "condition", "minor");
    String form = address("/national", "01303", "national-1");

    assertThat(
            submittedWorkbook(
                officer,
                officer.fill(form, "outline", "=1+1", "figure-injured", "9", "figure-half", "４")))
        .contains(
            "災害概況即報（第1報）",
            "当別町",
            "死者|未確認",
            "負傷者|3|",
            "計|3 以上",
            "半壊|4|",
            "全壊|未確認",
            "災害の概況|=1+1",
            "応急対策の状況|未確認",
            "現行の様式");
    assertThat(
            as(Role.BUREAU, "ishikari").get(address("/national", "ishikari", "national-2")).text())
        .contains("記録にない数字を報告しています: 半壊 4 棟");
    assertThat(officer.get("/paper/supplement").text()).contains("負傷（程度不明）");
    assertThat(officer.get(form).text()).contains("name=\"figure-half\" value=\"4\"", "=1+1");
    assertThat(submittedWorkbook(officer, officer.fill(form, "zero-people", "true")))
        .contains("第2報", "死者|0|", "計|3|", "全壊|未確認");
    assertThat(officer.fill(form, "figure-dead", "多数").text()).contains("死者", "整数");
  }

  @Test
  void aBureausSecondPartAddsItsTownsAndStaysAsItWasSubmitted() throws IOException {
    ConsoleClient bureau = as(Role.BUREAU, "ishikari");
    house("survey", "flood", "force", false, "depthCm", 120, "households", 1, "persons", 3);
    house("grade", "destroyed");
    enter(
        RecordType.CASUALTY, "municipality", "01235", "condition", "dead", "disasterRelated", true);
    enter(
        RecordType.DAMAGE, "municipality", "01235", "item", "civil.prefecture.road", "quantity", 2);
    enter(RecordType.DAMAGE, "municipality", "01303", "item", "civil.municipal.road");
    enter(
        RecordType.DAMAGE,
        "municipality",
        "01303",
        "item",
        "farm.paddy.submerged",
        "quantity",
        1.25);

    ConsoleClient.Answer submitted =
        bureau.fill(address("/national", "ishikari", "national-2"), "zero-dwellings", "true");
    house("grade", "half");
    assertThat(bureau.get("/reports").text()).contains("第1報の提出後に、数字が変わっています");
    assertThat(submittedWorkbook(bureau, submitted))
        .contains(
            "被害状況即報（第1報）",
            "死者|1|",
            "うち災害関連死|1|",
            "半壊|1|棟",
            "道路|3|",
            "田 冠水|1.25|",
            "一部破損|0|",
            "未確認|世帯",
            "り災者数|3|",
            "被害総額|省略",
            "未確認です: 札幌市")
        .doesNotContain("程度不明", "被害認定調査の結果により");
  }

  @Test
  void submittingOffersToTickOffTheDutyThatItFulfils() {
    ConsoleClient officer = as(Role.MUNICIPAL, "01303");
    enter(RecordType.SIGNAL, "municipality", "01303", "signal", "intensity", "value", "6弱");
    assertThat(officer.get("/duties").text()).contains("form=national-1");

    String page =
        officer.fill(address("/national", "01303", "national-1")).headers().get("Location");
    Matcher offer =
        Pattern.compile("href=\"(/entry[^\"]*duty=first-report[^\"]*)\"")
            .matcher(officer.get(page).text());
    assertThat(offer.find()).isTrue();
    officer.fill(offer.group(1).replace("&amp;", "&"), "duty", "first-report", "means", "fax");

    assertThat(all(RecordType.DUTY_DONE)).hasSize(1);
    assertThat(officer.get(page).text()).doesNotContain("duty=first-report");
    assertThat(
            officer
                .get(officer.fill(address("/submit", "01303", "flash")).headers().get("Location"))
                .text())
        .contains("duty=report-quake");
  }

  @Test
  void theDifferenceFromASubmittedReportSaysWhatASurveyMoved() {
    ConsoleClient officer = as(Role.MUNICIPAL, "01303");
    FieldRecord house = house("grade", "destroyed");
    officer.fill(address("/submit", "01303", "flash"));

    bureauRecords()
        .write(recorder -> recorder.edit(house.id(), Json.of("certifiedGrade", "large-half")));

    assertThat(officer.get("/reports").text())
        .containsSubsequence("全壊", "うち被害認定調査で -1", "半壊", "うち被害認定調査で +1");
    assertThat(officer.get("/records?row=grade.large-half").text()).contains(house.id());
  }

  @Test
  void aHouseholderIsAsPersonalAsACasualty() throws IOException {
    FieldRecord house =
        house(
            "certifiedGrade",
            "semi-half",
            "flooding",
            "above-floor",
            "place",
            "白樺町5",
            "serial",
            "0012",
            "householder",
            "世帯主A",
            "householderAddress",
            "白樺町5-1");
    house("grade", "half");

    assertThat(cells(as(Role.MUNICIPAL, "01303").get("/paper/certificates?format=xlsx")))
        .contains(
            "整理番号|世帯主氏名|世帯主住所|罹災原因|所在地|被害の程度|浸水区分",
            "0012|世帯主A|白樺町5-1|大雨|当別町白樺町5|準半壊|床上浸水",
            "待っている住家が 1 棟");
    assertThat(audited(Audit.Action.SAW_PERSONAL)).containsExactly(house.id());
    ConsoleClient viewer = as(Role.VIEWER, "ishikari");
    for (String page :
        List.of("/survey/sheet?id=" + house.id(), Url.record(house.id()), "/records/export")) {
      assertThat(viewer.get(page).text()).contains("準半壊").doesNotContain("世帯主A", "白樺町5-1");
    }
  }

  @Test
  void totalsThatAnEarlierVersionStoredAreCountedAfresh() {
    house("grade", "destroyed", "certifiedGrade", "half");
    serverDatabase()
        .writeWithoutResult(
            transaction -> {
              transaction.sql().update("UPDATE tally SET slot = 'dwelling.destroyed'");
              transaction.settings().remove("totals.rules");
            });
    assertThat(serverDatabase().<List<Municipality>>read(TotalsCheck::wrong)).hasSize(1);

    try (ServerDatabase reopened = ServerDatabase.open(installation.serverFolder())) {
      assertThat(reopened.<List<Municipality>>read(TotalsCheck::wrong)).isEmpty();
    }
  }
}
