package jp.genba.server.console.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.office.Hokkaido;
import jp.genba.plan.Plans;
import jp.genba.text.JapanTime;
import org.junit.jupiter.api.Test;

class SiteReplayTest {
  private static final Path TYPHOON =
      Path.of(
          System.getProperty("genba.root"),
          "../shared/public-data/river/tokachi-2016-08-levels.csv");

  private static ReplayFile read(InputFile file, String town) {
    return new ReplayFile(
        file,
        new Options(),
        Plans.bundled(),
        Hokkaido.municipality(town),
        JapanTime.parse("2026-09-01T12:00"));
  }

  private static SiteReplay obihiro(ReplayFile file) {
    return SiteReplay.of(
            file.plan(), file.plan().site("g2335700400014").orElseThrow(), file.readings())
        .orElseThrow();
  }

  @Test
  void eachSpellOfACriterionIsFoundWhateverTheOrderOfTheRows() {
    String table =
        """
        観測所,日時,水位(m)
        帯広,2020/08/01 05:00,36.90
        帯広,2020/08/01 01:00,36.79
        帯広,2020/08/01 02:00,36.80
        帯広,2020/08/01 03:00,37.40
        帯広,2020/08/01 04:00,36.00
        篠路,2020/08/01 04:00,5.00
        みほん橋,2020/08/01 04:00,5.00
        """;
    ReplayFile file = read(new InputFile("levels.csv", table.getBytes(UTF_8)), "音更町");
    assertThat(
            obihiro(file).spells().stream()
                .map(
                    spell ->
                        spell.level()
                            + " "
                            + JapanTime.clock(spell.from())
                            + "-"
                            + (spell.until() == null ? "" : JapanTime.clock(spell.until()))))
        .containsExactly("3 02:00-04:00", "4 03:00-04:00", "3 05:00-");
    assertThat(file.elsewhere()).containsExactly("篠路");
    assertThat(file.unknown()).containsExactly("みほん橋");
  }

  @Test
  void theTyphoonOf2016MeetsOtofukesCriteriaInTheNight() {
    assumeTrue(Files.exists(TYPHOON));
    SiteReplay replay = obihiro(read(InputFile.read(TYPHOON), "音更町"));
    assertThat(replay.firstMet(3)).contains(JapanTime.parse("2016-08-31T02:00"));
    assertThat(replay.firstMet(4)).contains(JapanTime.parse("2016-08-31T03:00"));
  }
}
