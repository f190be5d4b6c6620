package jp.genba.files;

import static jp.genba.files.LedgerDesk.answers;
import static jp.genba.files.LedgerDesk.text;
import static jp.genba.files.LedgerDesk.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import jp.genba.importing.Imported;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever could bear on a count is understood, or becomes a question. */
class LedgerQuestionsTest {
  private static final String HEADER = "被災日,住所,用途,被害程度,世帯数";
  private static final String HOUSE = "2026/8/20,字幾寅1,住家,全壊,1";

  private final LedgerDesk town = new LedgerDesk("01462");

  /** A slash and a space end a row. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          H,土砂流入 / R,○ | column:土砂流入 | ignore
          H,二次調査 / R,半壊 | column:二次調査 | ignore
          H,数 / R,3 | column:数 | ignore
          H,被害額 / R,9800 | unit:被害額 | 千円
          （単位：千円） / H,被害額 / R,9800 / ※金額は円 | unit:被害額 | 千円
          H / R / 2026/8/20,字幾寅2,住家,,1 | blank:被害程度 | above
          H / R / 2026/8/20,字幾寅2,,半壊,1 | blank:用途 | above
          H / R / ,字幾寅2,住家,半壊,1 | blank:被災日 | above
          H / R / 2026/8/20,字幾寅2,住家,調査中,1 | value:被害程度:調査中 | empty
          H / R / 計,,,,2 | total:3 | accept
          H / 計,,,,2 / R | total:2 | accept
          H / R / 計,2棟 | total:3 | accept
          H / R / ,,,,7 | row:3 | skip
          H / R / 2026/8/20,○○町1-1,住家,全壊,1 | row:3 | skip
          H,備考 / R, / 2026/8/20,字幾寅2,住家,半壊,1,誤報のため取消 | row:3 | skip
          H,申請者 / R,住民A / R,住民B | row:3 | skip
          H / R / 2026/8/20,清水町2丁目,住家,半壊,1 | town:清水町 | district
          市町村,H / 占冠村,R / ,2026/8/20,字中央2,住家,半壊,1 | blank:市町村 | above
          市町村コード,市町村名,H / 016969,泊村,R | town:016969 | 01403
          住所,用途,被害程度 / 字幾寅1,住家,全壊 | missing:at | 2026/8/20
          被災日,住所,用途,全壊,半壊 / 2026/8/20,字幾寅1,住家,○,○ | cell:2:grade | half
          被災日,住所,用途,半壊,床上 / 2026/8/20,字幾寅1,住家,1,1 | marks | one
          被災日,地区,用途,半壊,床上,計 / 2026/8/20,幾寅,住家,0,1,2 | total:2 | accept
          日時,地区,死者,軽傷 / 2026/8/20,幾寅,不明,2 | value:死者:不明 | empty
          日時,被害項目,箇所数 / 2026/8/20,田 冠水,3 | unit:箇所数:ha | ha
          日時,被害項目,場所 / 2026/8/20,田 冠水,幾寅 | missing:quantity | 2.5
          甲,乙 / 幾寅,3 | type | skip
          日時,地区,断水戸数 / 2026/8/20 9:00,幾寅, | blank:断水戸数 | 30
          H,ほか / R,2～3 | column:ほか | ignore
          H,備考 / R,同様の被害ほか3棟 | cell:2:count | 4
          日時,氏名,程度 / 2026/8/20,住民A、住民B,軽傷 | cell:2:count | 2
          H,被害額(円) / R,9800 / ※金額の単位は千円 | unit:被害額 | 千円
          H,被害の有無 / R,有 | column:被害の有無 | ignore
          H / R / 合計 全壊3棟 | total:3 | accept
          H / R /  / 字幾寅2の住家は半壊 | row:4 | skip
          住家被害 / 被災日,住所,被害程度,備考 / 2026/8/20,字幾寅1,全壊,物置 | row:3 | skip
          日時,地区,停電戸数 / 2026/8/20 9:00,幾寅,100 / 2026/8/20 9:00,全町,100 | row:3 | skip
          """)
  void itAsksThisAloneAndTheAnswerSettlesIt(String rows, String question, String answer) {
    InputFile file = text(rows.replace("H", HEADER).replace("R", HOUSE).replace(" / ", "\n"));
    assertThat(town.asks(file)).containsExactly(question);
    assertThatThrownBy(() -> town.save(file)).hasMessageContaining("--answer '" + question + "=");
    assertThat(town.records()).isEmpty();
    assertThat(town.preview(file, answers(question + "=" + answer)).obstacles()).isEmpty();
  }

  @Test
  void anOfficesAnswersHoldForTomorrowsFileOfThatLayoutAndCanBeChanged() {
    String ledger = "被災日,住所,用途,被害,被害額\n8/20,字幾寅1,母屋,全壊,9800\n";
    town.save(text(ledger), "column:被害=grade", "unit:被害額=千円", "value:用途:母屋=住家", "year=recent");

    Imported next = town.save(text(ledger + "8/21,字幾寅2,母屋,半壊,200\n"));
    assertThat(words(next.notes())).contains("Earlier answers");
    assertThat(town.report()).containsExactly("dwelling.destroyed 1 ¥9800", "dwelling.half 1 ¥200");
    assertThat(new LedgerDesk("01462").asks(text(ledger))).contains("unit:被害額");
    assertThat(town.asks(text(ledger.replace("住所", "所在地")))).contains("unit:被害額");

    town.save(text(ledger.replace("幾寅1", "落合1")), "unit:被害額=万円");
    town.save(text(ledger.replace("幾寅1", "金山1")));
    assertThat(town.held("place", "lossYen")).contains("字落合1 98000000", "字金山1 98000000");
  }

  @Test
  void anAnswerThatCouldLoseTomorrowsRowsIsAskedAgain() {
    String sheet = (HEADER + "\nhide:" + HOUSE + "\n8/20,字幾寅2,住家,半壊,1").replace(',', '|');
    town.save(Books.of("台帳", sheet), "hidden=skip", "year=2026");
    assertThat(town.asks(Books.of("台帳", sheet.replace("幾寅", "落合"))))
        .containsExactly("hidden", "year");
  }

  @Test
  void aFileReadAgainWithOtherAnswersGainsTheRowsThatWereLeftOut() {
    InputFile file =
        Books.of("台帳", (HEADER + "\nhide:" + HOUSE + "\n2026/8/20,字幾寅2,住家,半壊,1").replace(',', '|'));
    town.save(file, "hidden=skip");
    assertThat(town.save(file, "hidden=read").counts())
        .isEqualTo(new Imported.Counts(1, 0, 1, 0, 0));
    assertThat(town.report()).containsExactly("dwelling.destroyed 1 1/0", "dwelling.half 1 1/0");
  }

  @Test
  void aTallySentAgainWithMoreHousesAddsOnlyThose() {
    String tally = "令和8年8月20日 住家被害\nNo,地区,床上,床下\n1,幾寅,%d,%d\n";
    town.save(text(tally.formatted(2, 3)), "buildings=split");
    town.save(text(tally.formatted(4, 3)));
    assertThat(town.report()).containsExactly("dwelling.above-floor 4", "dwelling.below-floor 3");
  }

  @Test
  void aFigureMergedOverSeveralRowsIsCountedOnce() {
    town.save(Books.of("台帳", "被災日|住所|用途|被害程度|被害額(千円)\n2026/8/20|字幾寅1|住家|全壊|9800\n^|字幾寅2|^|^|^"));
    assertThat(town.report()).containsExactly("dwelling.destroyed 2 ¥9800");
  }

  @Test
  void tablesSideBySideAndCaptionsBetweenRowsAreRead() {
    town.save(
        text(
            """
            令和8年8月20日 大雨
            【住家】,,,【非住家】
            住所,被害程度,,住所,被害程度
            字幾寅1,半壊,,字幾寅7,全壊
            字幾寅2,半壊
            """));
    town.save(text("被災日,住所,被害程度\n【住家】\n2026/8/20,字落合1,床上\n【非住家】\n2026/8/20,字落合2,半壊\n"));
    assertThat(town.report())
        .containsExactly(
            "dwelling.above-floor 1",
            "dwelling.half 2",
            "non-dwelling.destroyed.other 1",
            "non-dwelling.half.other 1");
  }

  @Test
  void theGainIsWhatTheReportComesToMoreThanBefore() {
    String ledger = "整理番号," + HEADER + "\n1," + HOUSE + "\n";
    town.save(text(ledger.replace("全壊", "半壊")));
    assertThat(town.preview(text(ledger), new Options()).findings().gains())
        .extracting(gain -> gain.text().in(Language.JA))
        .containsExactly("住家被害 全壊: +1 棟、+1 世帯、金額未定 +1 件", "住家被害 半壊: -1 棟、-1 世帯、金額未定 -1 件");
  }

  @Test
  void aWordThatIsStruckOutWithinACellIsNotRead() throws IOException {
    byte[] corrected =
        ExcelWorkbooksTest.repacked(
            Books.of("台帳", (HEADER + "\n" + HOUSE).replace(',', '|').replace("全壊", "XX")).bytes(),
            part ->
                part.replaceFirst(
                    "<t[^>]*>XX</t>", "<r><rPr><strike/></rPr><t>半壊</t></r><r><t>全壊</t></r>"));
    town.save(new InputFile("book", corrected));
    assertThat(town.held("grade")).containsExactly("destroyed");
  }

  @Test
  void aRosterNeedsNoDateAndKnowsItsMembersAgain() {
    String roster = "職員番号,氏名,所属,職名,携帯番号\n101,職員A,総務課,課長,090-0000-0001\n102,職員B,%s,主事,09000000002\n";
    town.save(text(roster.formatted("建設課")));
    town.save(text(roster.formatted("水道課")));
    assertThat(town.held("type", "member", "section", "phone"))
        .containsExactlyInAnyOrder("roster 職員A 総務課 090-0000-0001", "roster 職員B 水道課 09000000002");
  }

  @Test
  void aListOfOpenSheltersGivesBothTheirStateAndTheirCounts() {
    town.save(
        text(
            """
            避難所開設状況（令和8年8月20日 18:00現在）
            避難所名,開設状況,開設日時,収容人数,世帯数,避難者数,必要物資
            町民体育館,満員,8/20 9:00,120,50,120,毛布
            落合会館,未開設,,40,0,0,
            計,,,160,50,120,
            """));
    assertThat(town.held("type", "at", "shelter", "persons", "opening", "capacity", "needs"))
        .containsExactlyInAnyOrder(
            "headcount 2026-08-20T18:00:00+09:00 町民体育館 120",
            "headcount 2026-08-20T18:00:00+09:00 落合会館 0",
            "shelter-state 2026-08-20T18:00:00+09:00 町民体育館 full 120 毛布",
            "shelter-state 2026-08-20T18:00:00+09:00 落合会館 closed 40");
  }

  @Test
  void aTallyWithAColumnForEachDistrictIsRightOnceItsColumnsAreNamed() {
    town.save(
        text("令和8年8月20日 住家被害\n区分,幾寅,落合,計\n全壊,1,2,3\n半壊,2,0,2\n計,3,2,5\n"),
        "type=building",
        "column:区分=grade",
        "column:幾寅=district",
        "column:落合=district",
        "buildings=split");
    assertThat(town.held("place", "grade"))
        .containsExactlyInAnyOrder(
            "幾寅 destroyed", "落合 destroyed", "落合 destroyed", "幾寅 half", "幾寅 half");
  }

  @Test
  void aRowThatIsOfSeveralCountsThemAll() {
    town.save(text(HEADER + ",備考\n" + HOUSE + ",ほか3棟"), "cell:2:count=4");
    town.save(text("被災日,住所,住家,,非住家,\n,,全壊,半壊,全壊,半壊\n2026/8/20,字落合1,,○,○,\n合計 半壊1棟、全壊1棟"));
    assertThat(town.report())
        .containsExactly(
            "dwelling.destroyed 4 1/0", "dwelling.half 1", "non-dwelling.destroyed.other 1");
  }

  @Test
  void aStationsColumnMayHaveExponentsAndDashesUnderItsHeading() {
    town.save(text("観測日時,幾寅,備考\n-,-,-\n2026/8/20 9:00,3.545E+02,\n"));
    assertThat(town.held("type", "level")).containsExactly("gauge 354.5");
  }
}
