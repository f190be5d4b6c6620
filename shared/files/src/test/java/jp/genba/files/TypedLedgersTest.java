package jp.genba.files;

import static jp.genba.files.LedgerDesk.fixture;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import jp.genba.intake.InputFile;
import org.junit.jupiter.api.Test;

/** Ten ledgers in the styles of ten desks. Each asks just these questions, and is then right. */
class TypedLedgersTest {
  private final LedgerDesk town = new LedgerDesk("01462");

  /** Answers what is asked, round by round, and fails on a question or an answer too many. */
  private void answer(InputFile file, String... answers) {
    List<String> left = new ArrayList<>(List.of(answers));
    List<String> given = new ArrayList<>();
    for (List<String> asked = town.asks(file);
        !asked.isEmpty();
        asked = town.asks(file, given.toArray(String[]::new))) {
      for (String key : asked) {
        String answer =
            left.stream()
                .filter(each -> each.startsWith(key + "="))
                .findFirst()
                .orElseThrow(() -> new AssertionError("It asks " + key));
        left.remove(answer);
        given.add(answer);
      }
    }
    assertThat(left).as("never asked").isEmpty();
    town.save(file, answers);
  }

  @Test
  void aTallyByDistrict() {
    answer(fixture("typed/01-district-tally.csv"), "buildings=split");
    assertThat(town.report())
        .containsExactly(
            "dwelling.above-floor 6 7/14", "dwelling.below-floor 20 21/46", "dwelling.half 1 1/3");
  }

  @Test
  void theTaxDesksBookOfCertificates() {
    answer(fixture("typed/02-reception-book.csv"), "value:建物の種類:農機具庫=other", "row:6=skip");
    assertThat(town.report())
        .containsExactly(
            "dwelling.below-floor 1 0/1",
            "dwelling.half 1 0/3",
            "dwelling.partial 1 0/2",
            "non-dwelling.destroyed.other 1");
    assertThat(town.held("at")).containsOnly("2026-08-20T00:00:00+09:00");
  }

  @Test
  void theWorksDepartmentsListWithSubtotals() {
    answer(
        fixture("typed/03-civil-works.csv"),
        "column:延長=ignore",
        "value:工種:道路=civil.municipal.road",
        "value:工種:河川=civil.municipal.river",
        "value:工種:橋梁=civil.municipal.bridge");
    assertThat(town.report())
        .containsExactly(
            "civil.municipal.bridge 1",
            "civil.municipal.river 1 ¥31000",
            "civil.municipal.road 2 ¥12200");
  }

  @Test
  void theFireStationsListOfPatients() {
    answer(
        fixture("typed/04-fire-service.csv"),
        "column:覚知=time",
        "value:年齢:80代=empty",
        "value:傷病程度:中等症=injured");
    assertThat(town.held("at", "condition"))
        .containsExactlyInAnyOrder(
            "2026-08-20T09:42:00+09:00 severe",
            "2026-08-20T10:15:00+09:00 minor",
            "2026-08-20T11:03:00+09:00 dead",
            "2026-08-20T13:30:00+09:00 injured");
  }

  @Test
  void aShelterLogWithAColumnForEachTime() {
    answer(fixture("typed/05-shelter-log.csv"));
    assertThat(town.held("at", "shelter", "persons"))
        .hasSize(11)
        .contains("2026-08-20T18:00:00+09:00 町民体育館 120", "2026-08-21T12:00:00+09:00 金山小学校 0");
  }

  @Test
  void theWaterworksReport() {
    answer(
        fixture("typed/06-waterworks.csv"),
        "column:給水区域=area",
        "column:給水戸数=ignore",
        "column:原因=note",
        "column:応急給水=ignore",
        "blank:断水開始=skip");
    assertThat(town.report()).containsExactly("other.water 405");
    assertThat(town.held("area", "count")).containsExactlyInAnyOrder("幾寅 310", "幾寅 0", "落合 95");
  }

  @Test
  void theFarmCooperativesListInAresAndTensOfThousands() {
    answer(fixture("typed/07-farm.csv"), "value:区分:畑の流失=farm.field.washed-out");
    assertThat(town.report())
        .containsExactly(
            "farm.crop.field 20.5 ¥4655",
            "farm.crop.paddy 3 ¥600",
            "farm.field.washed-out 0.45 ¥2000");
  }

  @Test
  void aTickedFormWithThreeRowsOfHeadings() {
    answer(TypedBooks.tickedForm(), "row:被害調査票!10=read", "struck=skip", "hidden=read");
    assertThat(town.report())
        .containsExactly(
            "dwelling.above-floor 1 1/3",
            "dwelling.below-floor 1 2/5",
            "dwelling.half 1 1/2",
            "non-dwelling.destroyed.other 1");
  }

  @Test
  void aSheetForEachDayAndASummary() {
    answer(
        TypedBooks.runningReports(),
        "table:8.20速報=skip",
        "table:8.21=read",
        "table:集計=skip",
        "column:被害=grade");
    assertThat(town.report()).containsExactly("dwelling.below-floor 2 2/5", "dwelling.half 1 1/2");
  }

  @Test
  void aPaperForTheMeetingWithThreeTablesOnOneSheet() {
    answer(TypedBooks.allOnOneSheet(), "column:計@3=persons");
    assertThat(town.report()).containsExactly("casualty.minor 2", "casualty.severe 1");
    assertThat(town.held("route", "resolved", "shelter", "persons"))
        .contains("町道東1号線", "道道みほん線 true", "町民体育館 120", "落合会館 14");
  }
}
