package jp.genba.files;

import static java.util.stream.Collectors.joining;
import static jp.genba.files.LedgerDesk.answers;
import static jp.genba.files.LedgerDesk.text;
import static jp.genba.files.LedgerDesk.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import jp.genba.importing.Imported;
import jp.genba.importing.Intake;
import jp.genba.intake.InputFile;
import jp.genba.intake.table.Workbooks;
import jp.genba.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The publishers' own tables, which are not part of the project: skipped where they are absent. */
class PublicTablesTest {
  private static final Path DATA = LedgerDesk.ROOT.resolve("../shared/public-data");

  @BeforeEach
  void needsTheFiles() {
    assumeTrue(Files.isDirectory(DATA));
  }

  private static InputFile table(String name) {
    return InputFile.read(DATA.resolve("tables/" + name));
  }

  @Test
  void theTwoNationalListsGoToTheirOwnTownsAndLeaveEachOtherStanding() {
    LedgerDesk erimo = new LedgerDesk("01609");
    erimo.save(table("gsi_01000_2_excerpt.csv"));
    assertThat(words(erimo.save(table("gsi_01000_1_excerpt.csv")).notes()))
        .doesNotContain("not in this list");
    assertThat(erimo.held("municipality", "lodging"))
        .containsExactlyInAnyOrder("01609", "01609", "01609 true", "01609 true", "01609 true");
    LedgerDesk ishikari = new LedgerDesk("01235");
    ishikari.save(table("gsi_shitei_hinanjo_012351.geojson"));
    assertThat(ishikari.held("lodging")).hasSize(39).containsOnly("true");
  }

  @Test
  void tomarisSheltersAreItsOwnDespiteTheCodeOfItsNamesake() {
    String rows =
        InputFile.read(DATA.resolve("geo/hokkaido-shelters.csv"))
            .text()
            .lines()
            .filter(line -> line.matches("(lgcode6|016969),.*"))
            .collect(joining("\n"));
    LedgerDesk tomari = new LedgerDesk("01403");
    tomari.save(text(rows));
    assertThat(tomari.held("municipality")).hasSize(19).containsOnly("01403");
  }

  @Test
  void anotherPrefecturesListsGiveNothingAndReadWholeOnceMovedToHokkaido() {
    LedgerDesk town = new LedgerDesk("01462");
    InputFile standard = table("ichikawa_122033_evacuation_space.csv");
    InputFile open = table("nanao_open_shelter_2024-01-09.csv");
    town.save(standard);
    town.save(open);
    assertThat(town.records()).isEmpty();

    town.save(
        text(
            standard
                .text()
                .replace("122033", "01462")
                .replace("千葉県", "北海道")
                .replace("市川市", "南富良野町")));
    assertThat(town.held("hazards"))
        .hasSize(121)
        .contains(
            "[\"flood\",\"landslide\",\"surge\",\"earthquake\",\"tsunami\",\"inland-flood\"]");
    town.save(text(open.text().replace("石川県", "北海道").replace("七尾市", "南富良野町")));
    assertThat(town.held("type", "at", "shelter", "persons"))
        .hasSize(150)
        .contains("headcount 2024-01-09T18:00:00+09:00 山王小学校 180");
  }

  @Test
  void aDownloadOfADistantStationAsksWhichTownItCountsFor() {
    LedgerDesk town = new LedgerDesk("01462");
    assertThat(town.asks(table("jma_obsdl_data.csv"))).containsExactly("town:徳島");
    town.save(table("jma_obsdl_data.csv"), "town:徳島=南富良野町");
    assertThat(town.held("at", "measure", "reading"))
        .containsExactlyInAnyOrder(
            "2023-08-06T00:00:00+09:00 mean-temperature 29.1",
            "2023-08-06T00:00:00+09:00 rain-24h 4.5");
  }

  @Test
  void aColumnForEachUnnamedStationAsksWhatTheTableIs() {
    InputFile file =
        text(table("tokachi_satsunai.csv").text().lines().limit(4).collect(joining("\n")));
    assertThat(new LedgerDesk("tokachi").asks(file)).containsExactly("type");
    assertThat(new Intake(Workbooks.NONE).read(file, answers("type=gauge").levelUnit("m")).lines())
        .hasSize(60)
        .first()
        .asString()
        .contains("\"gauge\":\"p00\"", "\"level\":469.29");
  }

  @Test
  void aLongTelegramOfAnUnusedKindIsPassedOver() throws IOException {
    try (InputStream in =
        new GZIPInputStream(
            Files.newInputStream(DATA.resolve("tables/73_01_01_190703_VPRN50.xml.gz")))) {
      Imported outcome = new LedgerDesk("01462").save(InputFile.read("telegram", in));
      assertThat(outcome.counts().created()).isZero();
      assertThat(outcome.notes())
          .extracting(Text::key)
          .allMatch(key -> key.startsWith("jma."))
          .isNotEmpty();
    }
  }
}
