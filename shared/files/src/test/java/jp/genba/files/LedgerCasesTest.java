package jp.genba.files;

import static jp.genba.files.LedgerDesk.text;
import static jp.genba.files.LedgerDesk.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.importing.Imported;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.intake.Question;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of {@code fixtures/ledgers/cases}, each of which an earlier reader got wrong. */
class LedgerCasesTest {
  private final LedgerDesk town = new LedgerDesk("01235");

  private static InputFile file(String number) {
    try (Stream<Path> files = Files.list(LedgerDesk.ROOT.resolve("fixtures/ledgers/cases"))) {
      return InputFile.read(
          files
              .filter(path -> path.getFileName().toString().startsWith(number + "-"))
              .findFirst()
              .orElseThrow());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          04a | civil.municipal.road 1 ¥1500
          04b | civil.municipal.road 1 ¥1500
          05a | dwelling.destroyed 3 3/9
          05b | dwelling.above-floor 1 1/3
          06b | dwelling.below-floor 1 1/2
          09a | dwelling.above-floor 1 1/2; dwelling.destroyed 1 1/4
          09b | dwelling.above-floor 1 1/2; dwelling.below-floor 1 1/3; dwelling.half 1 1/4
          09d | other.water 200
          11a | dwelling.destroyed 1 1/2; dwelling.half 3 3/6; dwelling.partial 2 2/4
          11e | dwelling.destroyed 3; non-dwelling.destroyed.other 1
          12a | dwelling.destroyed 1 1/4; dwelling.half 1 1/2
          12b | dwelling.destroyed 1 1/4; non-dwelling.destroyed.other 1
          12c | dwelling.above-floor 1 1/3; dwelling.destroyed 1 1/4; dwelling.half 1 1/2
          """)
  void itAsksNothingAndGivesTheRightReport(String number, String report) {
    town.save(file(number));
    assertThat(town.report()).containsExactly(report.split("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          05b | municipality | 01303; 01303; 01235
          05c | area count | みほん 120; みほん 40
          05d | at | 2026-08-20T00:00:00+09:00; 2026-08-20T00:00:00+09:00
          07a | municipality place hazards | 01235 北海道石狩市みほん1 ["flood","earthquake","tsunami"]; 01235 北海道石狩市みほん2 ["earthquake","fire"]
          07b | municipality place hazards | 01235 北海道石狩市みほん1 ["flood","earthquake","tsunami"]
          07d | municipality title hazards | 01235 みほん小学校 ["earthquake","tsunami"]
          09d | area at count | みほん 2026-08-20T09:00:00+09:00 120; ためし 2026-08-20T09:00:00+09:00 80; ためし 2026-08-20T14:00:00+09:00 0
          10a | type shelter households persons | headcount みほん小学校 12 30
          10b | type shelter households persons | headcount みほん小学校 12 30
          11a | grade certifiedGrade flooding | half large-half; half medium-half; partial semi-half; partial minor; half above-floor; destroyed
          13a | type at measure reading source | weather 2026-08-20T09:00:00+09:00 rain-1h 32.5 石狩
          13b | type way route place resolved | closure road 町道みほん線 みほん1～みほん2
          13c | gauge level | shinoro 4.35; shinoro 4.41; tengubashi 1.2; tengubashi 1.3
          """)
  void itAsksNothingAndGivesTheRightRecords(String number, String fields, String records) {
    town.save(file(number));
    assertThat(town.held(fields.split(" "))).containsExactlyInAnyOrder(records.split("; "));
  }

  @Test
  void aSecondLedgerNumberedFromOneIsAskedAboutAndAdded() {
    town.save(file("01a"));
    assertThat(town.preview(file("01b"), new Options()).counts().undecided()).isEqualTo(2);
    town.save(file("01b"), new Options().changed("add"));
    assertThat(town.report())
        .containsExactly(
            "dwelling.below-floor 2 2/4", "dwelling.destroyed 1 1/4", "dwelling.half 1 1/2");
  }

  @Test
  void aSheltersTownComesFromItsIdOrAddressBeforeAnyDefault() {
    town.save(file("02"));
    assertThat(town.held("municipality")).containsExactly("01235");
    LedgerDesk bureau = new LedgerDesk("ishikari");
    bureau.save(file("02"), new Options().set("municipality", "01235"));
    assertThat(bureau.held("municipality")).containsExactlyInAnyOrder("01235", "01303");
    LedgerDesk asahikawa = new LedgerDesk("kamikawa");
    asahikawa.save(file("07c"));
    assertThat(asahikawa.held("municipality", "lat", "lon")).containsExactly("01204 43.77 142.35");
  }

  @Test
  void anUnknownDegreeIsAskedAboutAndNeverMissing() {
    assertThat(town.asks(file("03"))).containsExactly("value:負傷程度:不明");
    Imported saved = town.save(file("03"), "value:負傷程度:不明=injured");
    assertThat(town.held("condition")).containsExactlyInAnyOrder("minor", "injured");
    assertThat(town.report()).containsExactly("casualty.minor 1");
    assertThat(saved.findings().gains())
        .extracting(gain -> gain.text().in(Language.JA))
        .anyMatch(line -> line.contains("程度不明") && line.contains("+1"));
  }

  @Test
  void hiddenAndStruckRowsAreAskedAboutAndNamed() {
    assertThat(town.asks(file("06a"))).containsExactly("hidden", "struck");
    Imported saved = town.save(file("06a"), "hidden=read", "struck=skip");
    assertThat(town.report())
        .containsExactly("dwelling.above-floor 1 1/3", "dwelling.destroyed 1 1/4");
    assertThat(words(saved.notes()))
        .contains("hidden rows were read too (row 台帳!2)", "left out (row 台帳!3)");
    assertThat(words(town.preview(file("06b"), new Options()).notes()))
        .contains("1 example rows were left out (row 2)");
  }

  @Test
  void theTwoNationalListsDoNotRetireEachOther() {
    town.save(file("08a"));
    assertThat(words(town.save(file("08b")).notes())).doesNotContain("not in this list");
    assertThat(town.held("serial", "lodging", "note"))
        .hasSize(5)
        .contains("E0123599901111 true", "E0123599902121 true 受入対象者: 要配慮者");
    assertThat(words(town.save(text(file("08a").text() + "\n")).notes()))
        .doesNotContain("not in this list");
    assertThat(words(town.save(text(file("08b").text().replaceAll("(?m)^2,.*", ""))).notes()))
        .contains("1 shelters on record are not in this list (みほん福祉センター)");
  }

  @Test
  void aRowOfTwelveBuildingsIsAskedAboutAndCountsTwelve() {
    assertThat(town.asks(file("09c"))).containsExactly("buildings");
    town.save(file("09c"), "buildings=split");
    assertThat(town.report()).containsExactly("dwelling.below-floor 12 14/30");
  }

  @Test
  void theHospitalsWordsAreReadAndTheUnclearOnesAskedAbout() {
    assertThat(town.asks(file("11b")))
        .containsExactly("value:程度:中等症", "value:程度:安否不明", "value:程度:調査中");
    town.save(file("11b"), "value:程度:中等症=injured", "value:程度:安否不明=skip", "value:程度:調査中=injured");
    assertThat(town.held("name", "condition", "disasterRelated"))
        .containsExactlyInAnyOrder(
            "住民A severe",
            "住民B injured",
            "住民C minor",
            "住民E injured",
            "住民F injured",
            "住民G dead true");
  }

  @Test
  void anItemThatCouldBeSeveralOffersTheRightOnesFirst() {
    List<Question> asked = town.preview(file("11c"), new Options()).findings().questions();
    assertThat(asked)
        .extracting(question -> question.key() + "=" + question.options().get(0).value())
        .containsExactly(
            "value:被害項目:道路=item=civil.municipal.road",
            "value:被害項目:河川=item=civil.municipal.river",
            "value:被害項目:橋りょう=item=civil.municipal.bridge",
            "value:被害項目:農地=item=farm.paddy.submerged",
            "value:被害項目:林道=item=forest.private.road");
    town.save(
        file("11c"),
        asked.stream()
            .map(each -> each.key() + "=" + each.options().get(0).value())
            .toArray(String[]::new));
    assertThat(town.report())
        .containsExactly(
            "civil.cliff 1 ¥100",
            "civil.municipal.bridge 1 ¥100",
            "civil.municipal.river 1 ¥100",
            "civil.municipal.road 3 ¥300",
            "farm.paddy.submerged 2 ¥200",
            "farm.private-facility 1 ¥100",
            "forest.private.road 1 ¥100",
            "sanitation.waterworks 1 ¥100");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2026", "令和8年", "recent"})
  void aMissingYearIsAskedFor(String year) {
    assertThatThrownBy(() -> town.save(file("11d")))
        .hasMessageContainingAll("The year is missing", "--answer 'year=");
    town.save(file("11d"), "year=" + year);
    assertThat(town.held("at")).hasSize(11).allMatch(at -> at.startsWith("2026-08-20T"));
  }
}
