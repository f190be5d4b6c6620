package jp.genba.importing;

import static jp.genba.importing.Desk.ROOT;
import static jp.genba.importing.Desk.read;
import static jp.genba.importing.Desk.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The publishers' own files, which are not part of the project: skipped where they are absent. */
class PublicDataTest {
  private static final Path DATA = ROOT.resolve("../shared/public-data");

  @BeforeEach
  void needsTheFiles() {
    assumeTrue(Files.isDirectory(DATA));
  }

  private static List<JsonObject> records(String name) {
    return read(InputFile.read(DATA.resolve(name)), new Options());
  }

  @Test
  void everyTelegramImportsAndAddsNothingTheSecondTime() throws IOException {
    try (Stream<Path> files = Files.list(DATA.resolve("jma"))) {
      List<String> telegrams =
          files
              .filter(path -> path.toString().endsWith(".xml"))
              .map(path -> InputFile.read(path).text())
              .toList();
      Desk bureau = new Desk("ishikari");
      assertThat(telegrams.stream().mapToInt(each -> bureau.save(each).counts().created()).sum())
          .isPositive();
      assertThat(telegrams.stream().mapToInt(each -> bureau.save(each).counts().created()).sum())
          .isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "15_16_03_241226_VPWW55.xml, 01214 rain danger",
    "17_02_03_190529_VXWW50.xml, 01331 landslide none",
    "18_03_01_190412_VPOA50.xml, 01100 record-rain true",
    "18_03_01_190412_VPOA50.xml, 01203 record-rain true",
    "82_01_02_250630_VPBS50.xml, 01543 record-rain true",
    "20160308_VXSE51_hokkaido.xml, 01607 regional-intensity 3",
    "20251228_VPWW54_ishikari.xml, 01235 snowstorm none",
    "32-35_08_07_240613_VXSE53.xml, 01236 intensity 2",
    "32-39_11_13_250206_VTSE41.xml, 01663 tsunami none",
    "32-39_12_02_250206_VTSE41.xml, 01235 tsunami advisory true"
  })
  void aTelegramGivesWhatItsTextStates(String name, String signal) {
    assertThat(values(records("jma/" + name), "municipality", "signal", "value", "drill"))
        .contains(signal);
  }

  @Test
  void theRiverFilesReadAsDownloaded() {
    assertThat(values(records("river/moshiri-stage-2023-01.dat"), "at", "level"))
        .hasSize(744)
        .startsWith("2023-01-01T01:00:00+09:00 321.52")
        .last()
        .asString()
        .startsWith("2023-02-01T00:00");
    assertThatThrownBy(() -> records("river/moshiri-discharge-2004-01.dat"))
        .hasMessageContaining("discharge (流量)");
    assertThat(values(records("river/flood-2025-09-readings.csv"), "gauge", "level"))
        .hasSize(2602)
        .startsWith("蟠渓橋 223.72");
  }

  @Test
  void bothShelterListsReadAndAgree() {
    List<JsonObject> all = records("geo/hokkaido-shelters.csv");
    assertThat(all).hasSize(7480);
    assertThat(values(all, "hazards").stream().filter(hazards -> hazards.contains("\"flood\"")))
        .hasSize(4532);
    assertThat(all).containsAll(records("geo/ishikari-shelters.geojson"));
  }
}
