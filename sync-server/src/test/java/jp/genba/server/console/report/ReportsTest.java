package jp.genba.server.console.report;

import static java.util.Comparator.comparingInt;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.genba.record.FieldRecord;
import jp.genba.record.FormRow;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Role;
import jp.genba.server.paper.Dates;
import jp.genba.server.report.ReportSnapshot;
import jp.genba.server.report.Submission;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleTestBase;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.web.http.Url;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

/** Numbered, frozen reports, and the sheets that they are sent on. */
class ReportsTest extends ConsoleTestBase {
  private String form(String kind) {
    return Url.of("/submit", "town", "01235", "for", incident.id(), "form", kind);
  }

  private void house(String town, int yen) {
    enter(
        RecordType.BUILDING,
        "municipality",
        town,
        "use",
        "dwelling",
        "grade",
        "half",
        "households",
        1,
        "persons",
        2,
        "lossYen",
        yen);
  }

  private List<Submission> submitted() {
    return all(RecordType.SUBMISSION).stream()
        .map(Submission::new)
        .sorted(comparingInt(Submission::number))
        .toList();
  }

  private static List<Row> sheet(byte[] workbook, String name) throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
      return book.findSheet(name).orElseThrow().read();
    }
  }

  private static BigDecimal figure(Row row, int column) {
    return row.getOptionalCell(column)
        .filter(cell -> cell.getType() == CellType.NUMBER)
        .map(Cell::asNumber)
        .orElse(BigDecimal.ZERO);
  }

  @Test
  void whatIsFrozenIsWhatWasPreviewedAndAFormPostedTwiceSubmitsOnce() {
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    house("01235", 1_500);
    List<String> previewed = officer.get(form("flash")).hidden();
    house("01235", 1_500);

    assertThat(officer.post(form("flash"), previewed).status()).isEqualTo(303);
    assertThat(officer.post(form("flash"), previewed).text()).contains("次は第2報");
    List<String> altered =
        officer.get(form("interim")).hidden().stream()
            .map(value -> value.replace("\"count\":2", "\"count\":1"))
            .toList();
    assertThat(officer.post(form("interim"), altered).status()).isEqualTo(400);
    officer.fill(form("final"));
    assertThat(
            submitted().stream()
                .map(each -> each.snapshot().report().total().all())
                .map(all -> all.count() + " " + all.amount()))
        .containsExactly("1 0", "2 3");
  }

  @Test
  void afterARestoreTheNumberIsTypedOnceAndTheDevicesAreRechecked() {
    as(Role.MUNICIPAL, "01235").fill(form("flash"));
    installation.storage().backUp(folder.resolve("backup"));
    installation.restore(folder.resolve("backup"));
    ConsoleClient administrator = as(Role.ADMINISTRATOR, "ishikari");

    assertThat(administrator.fill(form("interim")).text()).contains("報告番号");
    assertThat(administrator.fill(form("interim"), "number", "1").text()).contains("次は第2報");
    administrator.fill(form("interim"), "number", "４");
    administrator.fill(form("final"));
    assertThat(submitted()).extracting(Submission::number).containsExactly(1, 4, 5);
    assertThat(administrator.get("/").text()).contains("端末の一覧を確かめてください");
    administrator.post("/admin/devices/checked");
    assertThat(administrator.get("/").text()).doesNotContain("端末の一覧を確かめてください");
  }

  @Test
  void theTableAddsUpAcrossAndEqualsTheSheetsAttachedToIt() throws IOException {
    Random random = new Random(5);
    for (String town : List.of("01235", "01303", "01217")) {
      house(town, 1_499 + random.nextInt(900_000));
      FormRow.all().stream()
          .filter(FormRow::isItem)
          .forEach(
              row ->
                  enter(
                      RecordType.DAMAGE,
                      "municipality",
                      town,
                      "item",
                      row.key(),
                      "quantity",
                      row.isArea() ? 1.25 : 2,
                      "lossYen",
                      row.priced() ? 500 + random.nextInt(900_000) : null));
    }
    byte[] workbook = as(Role.VIEWER, "ishikari").get("/paper/live?format=xlsx").bytes();
    List<Row> table = sheet(workbook, "集計表");
    for (Row row : table) {
      assertThat(
              IntStream.range(3, 11)
                  .mapToObj(column -> figure(row, column))
                  .reduce(BigDecimal.ZERO, BigDecimal::add))
          .isEqualByComparingTo(figure(row, 11));
    }

    BigDecimal total =
        figure(
            table.stream()
                .filter(row -> row.getCellText(1).equals("被害総額"))
                .findFirst()
                .orElseThrow(),
            8);
    BigDecimal entries = BigDecimal.ZERO;
    BigDecimal printed = BigDecimal.ZERO;
    for (Row row :
        Stream.concat(sheet(workbook, "石狩市 その1").stream(), sheet(workbook, "石狩市 その2").stream())
            .toList()) {
      for (int left : List.of(0, 6)) {
        String label = row.getCellText(left + 1) + row.getCellText(left + 2);
        if (row.getCellText(left).equals("被害総額")) {
          printed = figure(row, left + 5);
        } else if (!label.contains("計")) {
          entries = entries.add(figure(row, left + 5));
        }
      }
    }
    assertThat(total).isPositive().isEqualByComparingTo(printed).isEqualByComparingTo(entries);
  }

  @Test
  void wordsStayWordsAndDatesAreInReiwa() throws IOException {
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    officer.fill(form("flash"), "sender", "=1+1", "receiver", "髙𠮷 <b>係</b>");
    String paper = "/paper/submission?id=" + submitted().get(0).record().id();
    ConsoleClient.Answer workbook = officer.get(paper + "&format=xlsx");
    Row names = sheet(workbook.bytes(), "石狩市 その1").get(5);

    assertThat(names.getCell(2).getType()).isEqualTo(CellType.STRING);
    assertThat(List.of(names.getCellText(2), names.getCellText(8)))
        .containsExactly("=1+1", "髙𠮷 <b>係</b>");
    assertThat(officer.get(paper).text()).contains("髙𠮷 &lt;b&gt;係");
    assertThat(audited(Audit.Action.EXPORTED)).hasSize(2);
    assertThat(Dates.official(Instant.parse("2026-08-19T15:05:00Z")).in(Language.JA))
        .isEqualTo("令和8年8月20日 0時05分");
  }

  @Test
  void noNewsLooksDifferentFromNoDamage() {
    device.send();
    List<String> rows = List.of(as(Role.VIEWER, "ishikari").get("/").text().split("<tr"));

    assertThat(rows)
        .filteredOn(row -> row.contains("/reports?town=01235"))
        .singleElement()
        .asString()
        .contains("通信あり、この災害の被害の記録はまだありません");
    assertThat(rows)
        .filteredOn(row -> row.contains("/reports?town=01303"))
        .singleElement()
        .asString()
        .contains("情報なし");
  }

  private String overviewRow() {
    return Stream.of(as(Role.VIEWER, "ishikari").get("/").text().split("<tr"))
        .filter(row -> row.contains("/reports?town=01235"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aTownWhoseLastReportHasDamageIsNeverShownAsHavingReportedNone() {
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    house("01235", 1_500);
    officer.fill(form("flash"));
    officer.post(
        "/record/set?field=withdrawn&value=true&id=" + all(RecordType.BUILDING).get(0).id());
    assertThat(overviewRow()).contains("提出後に変更あり").doesNotContain("被害の記録なし");
  }

  @Test
  void aBuildingThatAwaitsItsClassIsNotNoDamage() {
    device.send();
    enter(RecordType.BUILDING, "municipality", "01235", "use", "dwelling", "lossYen", 900_000);
    assertThat(overviewRow()).contains("程度が未入力").doesNotContain("被害の記録はまだありません");
  }

  @Test
  void aHeadquartersClosedAfterTheIncidentEndedIsClosedOnItsReports() {
    Instant now = Instant.now().truncatedTo(ChronoUnit.MINUTES);
    BiConsumer<String, Instant> headquarters =
        (state, at) ->
            enter(
                RecordType.HEADQUARTERS,
                "municipality",
                "01235",
                "body",
                "response",
                "state",
                state,
                "at",
                at);
    headquarters.accept("set-up", now.minusSeconds(9000));
    installation
        .headquarters()
        .write(recorder -> recorder.edit(incident.id(), Json.of("until", now.minusSeconds(6000))));
    headquarters.accept("closed", now.minusSeconds(3000));
    headquarters.accept("set-up", now.minusSeconds(60));
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    officer.fill(form("final"));
    assertThat(submitted().get(0).snapshot().headquarters())
        .extracting(ReportSnapshot.Headquarters::closed)
        .containsExactly(now.minusSeconds(3000));
    assertThat(officer.get("/situation").text())
        .contains(JapanTime.display(now.minusSeconds(3000)));
  }

  @Test
  void aPersonNewlyMissingShowsAlthoughAnotherWasFound() {
    FieldRecord found = enter(RecordType.CASUALTY, "municipality", "01235", "condition", "missing");
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    officer.fill(form("flash"));
    assertThat(officer.get("/").text()).doesNotContain("未報告の人的被害");

    installation
        .headquarters()
        .write(recorder -> recorder.edit(found.id(), Json.of("withdrawn", true)));
    enter(
        RecordType.CASUALTY,
        "municipality",
        "01235",
        "condition",
        "missing",
        "at",
        Instant.now().minusSeconds(3_600));

    assertThat(officer.get("/").text()).contains("未報告の人的被害（行方不明");
    officer.fill(form("flash"));
    assertThat(officer.get("/").text()).doesNotContain("未報告の人的被害");
  }

  @Test
  void aMissingPersonFoundDeadShowsAlthoughTheDeadAreNoMore() {
    FieldRecord doubled = enter(RecordType.CASUALTY, "municipality", "01235", "condition", "dead");
    FieldRecord missing =
        enter(RecordType.CASUALTY, "municipality", "01235", "condition", "missing");
    FieldRecord minor = enter(RecordType.CASUALTY, "municipality", "01235", "condition", "minor");
    ConsoleClient officer = as(Role.MUNICIPAL, "01235");
    officer.fill(form("flash"));

    bureauRecords()
        .write(
            recorder ->
                List.of(
                    recorder.edit(doubled.id(), Json.of("withdrawn", true)),
                    recorder.edit(minor.id(), Json.of("note", "\"condition\": 帰宅")),
                    recorder.edit(missing.id(), Json.of("condition", "dead"))));
    enter(
        RecordType.CASUALTY, "municipality", "01235", "condition", "injured", "treatmentDays", 30);

    assertThat(officer.get("/").text()).contains("未報告の人的被害（重傷 1 人、死者）");
    assertThat(officer.get("/paper/supplement").text()).contains("重傷");
  }
}
