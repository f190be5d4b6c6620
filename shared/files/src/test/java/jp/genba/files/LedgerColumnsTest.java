package jp.genba.files;

import static jp.genba.files.LedgerDesk.text;
import static jp.genba.files.LedgerDesk.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import org.junit.jupiter.api.Test;

/** Columns that compete for a field, or that decide what another column means. */
class LedgerColumnsTest {
  private static final String TITLE = "住家被害 令和8年8月20日現在\n";
  private static final String WORKS = "土木被害 令和8年8月20日現在\n管理者,工種,路線名,箇所数\n";

  private final LedgerDesk town = new LedgerDesk("01462");

  @Test
  void householdsAndPersonsUnderEachTimeAreBothRead() {
    town.save(
        Books.of(
            "避難者",
            "避難所別避難者数 令和8年8月20日\n避難所|9時|<|18時|<\n^|世帯|人数|世帯|人数\n体育館|10|25|25|60\n会館|5|11|8|20\n計|15|36|33|80"));
    assertThat(town.held("at", "shelter", "households", "persons"))
        .hasSize(4)
        .contains("2026-08-20T09:00:00+09:00 会館 5 11", "2026-08-20T18:00:00+09:00 体育館 25 60");
  }

  @Test
  void anAnsweredColumnWinsAndTheOtherIsAskedAbout() {
    InputFile file = text(TITLE + "住所,被害区分,人数,世帯人員\n幾寅1,全壊,2,5\n");
    assertThat(town.asks(file)).containsExactly("column:世帯人員");
    assertThat(town.asks(file, "column:世帯人員=persons")).containsExactly("column:人数");
    assertThatThrownBy(() -> town.save(file, "column:世帯人員=persons", "column:人数=persons"))
        .hasMessageContaining("both said");
    town.save(file, "column:世帯人員=persons", "column:人数=ignore");
    assertThat(town.held("persons")).containsExactly("5");
  }

  @Test
  void farmlandIsReadByItsAreaAndAllElseByNumber() {
    town.save(
        text("農業被害 令和8年8月20日現在\n地区,被害項目,面積(ha),件数\n幾寅,畑 冠水,3.5,4\n落合,ビニールハウス,,3\n計,,3.5,7\n"));
    assertThat(town.report())
        .containsExactly("farm.field.submerged 3.5", "farm.private-facility 3");
  }

  @Test
  void theOwnerDecidesTheRow() {
    town.save(text(WORKS + "町,道路,東1号線,2\n道,道路,金山線,1\n北海道,河川,空知川,3\n南富良野町,橋梁,大勝橋,1\n"));
    assertThat(town.report())
        .containsExactly(
            "civil.municipal.bridge 1",
            "civil.municipal.road 2",
            "civil.prefecture.river 3",
            "civil.prefecture.road 1");
  }

  @Test
  void anOwnerThatDoesNotSettleTheRowIsAskedAbout() {
    assertThat(town.asks(text(WORKS + "国,道路,38号,1\n道,町道,東1号線,1\n,河川,松井川,1\n")))
        .containsExactly("value:工種:道路:国", "value:工種:町道:道", "cell:5:item");
    assertThat(town.asks(text(WORKS.replace("管理者", "所管") + "道,町道,東1号線,1\n")))
        .containsExactly("column:所管");
    String unowned = WORKS.replace("管理者,", "");
    town.save(text(unowned + "道路,町道東1号線,1\n"), "value:工種:道路=civil.municipal.road");
    assertThat(town.asks(text(unowned + "道路,道道金山線,1\n"))).containsExactly("value:工種:道路:道道");
  }

  @Test
  void namesakesInARosterStayTwoAndAVacancyIsNobody() {
    InputFile file = text("職員番号,氏名,班\n14,職員A,建設班\n15,職員A,救護班\n16,（欠員）,建設班\n");
    assertThat(town.asks(file)).containsExactly("value:member:職員a:15");
    town.save(file, "value:member:職員a:15=other");
    assertThat(town.held("section")).containsExactlyInAnyOrder("建設班", "救護班");
    assertThat(town.held("member")).doesNotHaveDuplicates();
  }

  @Test
  void householdsOfOneBuildingMakeOneRecordAfterOneQuestionAboutTheColumn() {
    InputFile file =
        text(TITLE + "住所,世帯主,被害,世帯数,人数\n栄町団地1号棟,住民A,床上浸水,1,2\n〃,住民B,〃,1,3\n〃,住民C,〃,1,1\n計,,,3,6\n");
    assertThat(town.asks(file)).containsExactly("column:被害");
    assertThat(town.asks(file, "column:被害=grade")).containsExactly("row:4", "row:5");
    town.save(file, "column:被害=grade", "row:4=same", "row:5=same");
    assertThat(town.report()).containsExactly("dwelling.above-floor 1 3/6");
  }

  @Test
  void casualtiesInALedgerOfHousesAreSaidNotToCount() {
    InputFile file = text(TITLE + "住所,世帯主,被害区分,世帯数,死者\n幾寅1,住民A,全壊,1,1\n");
    assertThatThrownBy(() -> town.save(file, "type=building"))
        .hasMessageContaining("cannot put on the report");
    assertThat(words(town.save(file, "type=building", "column:死者=ignore").notes()))
        .contains("not on the damage report");
  }

  @Test
  void anAddressThatIsOnlyANumberTakesItsDistrict() {
    String ledger = TITLE + "地区,住所,被害区分\n";
    town.save(text(ledger + "幾寅,12番地,全壊\n幾寅,幾寅13,全壊\n"));
    town.save(text(ledger + "落合,12番地,半壊\n"));
    assertThat(town.held("place")).containsExactlyInAnyOrder("幾寅12番地", "幾寅13", "落合12番地");
  }

  @Test
  void buildingsThatOnlyARemarkTellsOfAreAskedAbout() {
    assertThat(
            town.asks(
                text(
                    TITLE
                        + "住所,住家,非住家,被害区分,備考\n幾寅1,○,,半壊,ほか物置2棟全壊\n幾寅2,○,,半壊,ほか2棟\n幾寅3,,○,全壊,その他は無事\n")))
        .containsExactly("cell:3:remark", "cell:4:remark");
  }

  @Test
  void aTickThatHasMovedClearsTheOldClass() {
    String ledger = TITLE + "住所,全壊,半壊,一部損壊,床上浸水\n";
    town.save(text(ledger + "幾寅1,,○,,\n幾寅2,,,,○\n"));
    town.save(text(ledger + "幾寅1,,,,○\n幾寅2,,,○,\n"), new Options().changed("correct"));
    assertThat(town.held("place", "grade", "flooding"))
        .containsExactlyInAnyOrder("幾寅1 above-floor", "幾寅2 partial");
  }

  @Test
  void aWorkbookNeedsNoStyles() throws IOException {
    byte[] plain =
        ExcelWorkbooksTest.repacked(
            Books.of("台帳", TITLE + "住所|被害区分|人数\n幾寅1|全壊|3").bytes(),
            part -> part.replaceAll("<(Override|Relationship) [^>]*styles[^>]*>", ""));
    town.save(new InputFile("book", plain));
    assertThat(town.report()).containsExactly("dwelling.destroyed 1 0/3");
  }
}
