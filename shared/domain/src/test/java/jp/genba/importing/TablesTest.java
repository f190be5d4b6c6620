package jp.genba.importing;

import static jp.genba.importing.Desk.file;
import static jp.genba.importing.Desk.fixture;
import static jp.genba.importing.Desk.notes;
import static jp.genba.importing.Desk.read;
import static jp.genba.importing.Desk.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.office.Hokkaido;
import jp.genba.record.Position;
import jp.genba.shelter.Shelters;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  private static final String HEADER = "観測所,日時,水位(m)\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-31j", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
  void anyEncodingSeparatorAndLineEndGiveTheSameRecords(String encoding) {
    String clean = fixture("buildings.csv").replace("\"畳, 家具\"", "畳");
    for (String separator : List.of(",", "\t", ";")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String saved =
            ("被害台帳,,\n\n" + clean + ",,,\n合計,,,,,,3,8,24600,\n")
                .replace(",", separator)
                .replace("\n", end);
        assertThat(
                read(new InputFile("x", saved.getBytes(Charset.forName(encoding))), new Options()))
            .isEqualTo(read(clean));
      }
    }
  }

  @Test
  void aBuildingLedgerIsReadByItsHeadingsAndTheirUnits() {
    assertThat(
            values(
                read(fixture("buildings.csv")),
                "type",
                "municipality",
                "flooding",
                "grade",
                "lossYen",
                "serial"))
        .containsExactly(
            "building 01235 above-floor 1200000 1",
            "building 01235 half 8400000 2",
            "building 01235 destroyed 15000000 3");
  }

  @Test
  void unitsMayStandInARowUnderTheHeadings() {
    assertThat(values(read("観測所,日時,水位\n,,（ｃｍ）\n篠路,2026/8/20 9:00,462\n"), "level"))
        .containsExactly("4.62");
    assertThat(values(read(HEADER + "-,-,m\n篠路,2026/8/20 9:00,4.62\n"), "level"))
        .containsExactly("4.62");
    assertThat(
            values(
                read("日付,用途,被害程度,世帯数,被害額\n,,,世帯,千円\nR8.8.20,住家,半壊,2,1200\n"),
                "households",
                "lossYen"))
        .containsExactly("2 1200000");
    assertThatThrownBy(() -> read(HEADER + ",,cm\n篠路,2026/8/20 9:00,4.62\n"))
        .isInstanceOf(Refusal.class);
  }

  @Test
  void moneyMayEndInManUnlessItsColumnCountsInThousands() {
    String ledger = "日付,被害項目,被害額%s\nR8.8.20,business.commerce,30万\n";
    assertThat(values(read(ledger.replace("%s", "")), "lossYen")).containsExactly("300000");
    assertThat(values(read(ledger.replace("%s", "(円)")), "lossYen")).containsExactly("300000");
    assertThatThrownBy(() -> read(ledger.replace("%s", "(千円)"))).isInstanceOf(Refusal.class);
  }

  @Test
  void aShelterThatANewerListLeavesOutIsNamed() {
    Desk town = new Desk("01235");
    String list = fixture("shelters.csv");
    assertThat(Text.plain(town.save(list).notes()).in(Language.EN))
        .doesNotContain("not in this list");

    Imported newer = town.save(list.replaceAll("(?m)^.*みほん会館.*\n", ""));

    assertThat(Text.plain(newer.notes()).in(Language.EN))
        .contains("1 shelters on record are not in this list (みほん会館)");
  }

  @Test
  void aUnitInTheTitleCountsUnlessTheCellHasItsOwn() {
    String ledger =
        "その他の被害,（単位：千円）\n日付,市町村,被害項目,被害額\nR8.8.20,1235,business.commerce,\"1,200\"\n〃,012351,business.commerce,3万円\n";
    assertThat(values(read(ledger), "at", "municipality", "lossYen"))
        .containsExactly(
            "2026-08-20T00:00:00+09:00 01235 1200000", "2026-08-20T00:00:00+09:00 01235 30000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "令和8年8月20日 9時30分",
        "R8.8.20 9:30",
        "２０２６／８／２０　９：３０",
        "2026年8月20日(木) 午前9時半",
        "46254.3958333333",
        "202608200930",
        "20 Aug 2026 09:30",
        "\"August 20, 2026 9:30 AM\"",
        "8/20/2026 9:30 AM",
        "20.08.2026 09:30",
        "2026-08-20T00:30Z",
        "2026/8/20 9:30:00 JST"
      })
  void everySpellingOfATimeIsTheSameInstant(String time) {
    assertThat(values(read(HEADER + "篠路," + time + ",4.62"), "at"))
        .containsExactly("2026-08-20T09:30:00+09:00");
  }

  @Test
  void dayAndTimeMayHaveAColumnEachAndTwentyFourIsTheNextDay() {
    assertThat(
            values(
                read("水位,時刻,日付,観測所名\n462cm,24:00,2026/8/20,篠路\n▲0.35,午後1時,2026/8/21,篠路"),
                "at",
                "level"))
        .containsExactly("2026-08-21T00:00:00+09:00 4.62", "2026-08-21T13:00:00+09:00 -0.35");
  }

  @Test
  void anAmbiguousDateNamesTheOptionThatSettlesIt() {
    String table = HEADER + "篠路,1/2/26 9:00,4.62";
    assertThatThrownBy(() -> read(table)).hasMessageContaining("--dates");
    assertThat(
            Stream.of("ymd", "mdy", "dmy", "reiwa")
                .map(
                    order ->
                        values(read(file(table), new Options().dates(order)), "at")
                            .get(0)
                            .substring(0, 10)))
        .containsExactly("2001-02-26", "2026-01-02", "2026-02-01", "2019-02-26");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "篠路,2026/8/20 9:00,462",
        "篠路,2026/8/20 9:00,462.5",
        "みほん橋,2026/8/20 9:00,4.6\nみほん橋,2026/8/20 9:10,462"
      })
  void aLevelThatMayBeCentimetresNamesTheOptionThatSettlesIt(String rows) {
    String table = "観測所,日時,水位\n" + rows;
    assertThatThrownBy(() -> read(table)).hasMessageContaining("--level-unit");
    assertThat(values(read(file(table), new Options().levelUnit("cm")), "level"))
        .last()
        .asString()
        .startsWith("4.6");
  }

  @Test
  void aWholeLevelAmongDecimalOnesIsMetres() {
    assertThat(
            values(read("観測所,日時,水位\nみほん橋,2026/8/20 9:00,120\nみほん橋,2026/8/20 9:10,120.2"), "level"))
        .containsExactly("120", "120.2");
  }

  @Test
  void anExponentIsReadUnlessItHidesDigitsAndAPointIsNeverTakenForAComma() {
    assertThat(values(read(HEADER + "篠路,2026/8/20 9:00,-3.5E-01"), "level"))
        .containsExactly("-0.35");
    assertThatThrownBy(() -> read(fixture("buildings.csv").replace("8400", "1.23457E+07")))
        .hasMessageContaining("column I");
    assertThatThrownBy(() -> read(fixture("buildings.csv").replace("8400", "8.400")))
        .hasMessageContaining("point");
  }

  @Test
  void whatWasLeftOutIsNamed() {
    assertThat(notes("観測所,日時,水位(m),天気\n篠路,2026/8/20 9:00,欠測,雨\n篠路,2026/8/20 9:10,4.6,雨\n計,,4.6,"))
        .contains("column D (天気)", "1 readings with no level", "1 rows of totals");
  }

  @Test
  void everyFaultIsListedByRowAndColumn() {
    assertThatThrownBy(
            () ->
                read(
                    HEADER
                        + "篠路,2026/8/20,4.6\n\n篠路,2026/8/20 9:00,高い\n篠路,2026/8/20 9:00,4,62\n篠路,2026/8/20 9:00"))
        .hasMessageContainingAll(
            "line 2 column B (日時)",
            "line 4 column C (水位(m))",
            "line 5: There is \"62\"",
            "line 6: level");
  }

  @Test
  void aMissingColumnCanBeGivenByOption() {
    String ledger = "被災日,住所,被害程度\n2026/8/20,八幡1,全壊";
    assertThatThrownBy(() -> read(ledger)).hasMessageContaining("--set use=");
    assertThat(values(read(file(ledger), new Options().set("use", "住家")), "use", "grade"))
        .containsExactly("dwelling destroyed");
  }

  @Test
  void columnsThatFitTwoTypesNameTheOptionThatSettlesIt() {
    String ledger = "日時,地区,世帯数,損壊\n2026/8/20 9:00,八幡,1,全壊";
    assertThatThrownBy(() -> read(ledger)).hasMessageContaining("--type");
    assertThat(values(read(file(ledger), new Options().type("building").set("use", "住家")), "grade"))
        .containsExactly("destroyed");
  }

  @Test
  void twoColumnsForOneFieldAndUnknownUnitsAreRefused() {
    assertThatThrownBy(() -> read("観測所,日時,水位(m),水位(cm)\n篠路,2026/8/20 9:00,4.6,460"))
        .hasMessageContaining("means the same");
    assertThatThrownBy(() -> read("観測所,日時,水位(尺)\n篠路,2026/8/20 9:00,4.6")).hasMessageContaining("尺");
  }

  @Test
  void aRiverFileSkipsMissingValuesAndEndsItsDayAtMidnight() {
    assertThat(values(read(fixture("stage.dat")), "at", "level"))
        .hasSize(23)
        .startsWith("2026-08-31T01:00:00+09:00 2", "2026-08-31T03:00:00+09:00 2.02")
        .endsWith("2026-09-01T00:00:00+09:00 2.23");
  }

  @Test
  void aTenMinuteRiverFileIsMappedToAGaugeAndItsPlansTown() {
    String river =
        fixture("stage.dat")
            .replaceFirst(
                "(?s),1時.*",
                "2026/08/31,23:50,4.60, \n2026/08/31,24:00,4.62,*\n2026/09/01,00:10,-9999,-\n");
    assertThatThrownBy(() -> new Desk("ishikari").save(river))
        .hasMessageContaining("--gauge みほん橋=");
    Desk bureau = new Desk("ishikari");
    bureau.save(river, new Options().gauge("篠路"));
    assertThat(bureau.held("municipality", "gauge", "level"))
        .containsExactly("01235 shinoro 4.6", "01235 shinoro 4.62");
  }

  @Test
  void dischargeAndRainAreNeverReadAsLevels() {
    assertThatThrownBy(() -> read(fixture("stage.dat").replace("水位", "流量")))
        .hasMessageContaining("discharge");
    assertThatThrownBy(() -> read(fixture("stage.dat").replace("水位", "雨量")))
        .hasMessageContaining("does not say");
  }

  @Test
  void oneGaugeCannotStandForSeveralStations() {
    assertThatThrownBy(() -> read(file(fixture("readings.csv")), new Options().gauge("篠路")))
        .hasMessageContaining("several stations");
  }

  @Test
  void anOfficeKeepsItsOwnSheltersAndOffersOnlyThoseFitForTheHazard() {
    Desk town = new Desk("01235");
    assertThat(read(fixture("shelters.csv"))).hasSize(4);
    assertThat(town.save(fixture("shelters.csv")).counts())
        .isEqualTo(new Imported.Counts(3, 0, 0, 1, 0));
    assertThat(town.save(fixture("shelters.geojson")).counts())
        .isEqualTo(new Imported.Counts(0, 0, 1, 0, 0));
    Shelters flood = Shelters.fitFor("flood", Hokkaido.office("01235"), town.ledger);
    assertThat(flood.nearest(new Position(43.7, 141.4)))
        .extracting(Shelters.Shelter::title)
        .containsExactly("みほん会館", "みほん小学校");
    assertThat(flood.in("花川北地区")).extracting(Shelters.Shelter::note).containsExactly("洪水時は2階以上");

    town.save(fixture("shelters.csv").replace("みほん1,1,", "みほん1,,"));
    assertThat(Shelters.fitFor("洪水", Hokkaido.office("01235"), town.ledger).all())
        .extracting(Shelters.Shelter::title)
        .containsExactly("みほん小学校");
  }
}
