package jp.genba.field.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import jp.genba.cli.Terminal;
import jp.genba.text.Json;
import jp.genba.text.Language;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line in a town that has written no plan. */
class AnyTownTest {
  @TempDir Path folder;

  /** All that the command says, which must end with this status. */
  private String run(int status, String... arguments) {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    String[] all =
        Stream.concat(Stream.of("--data", folder.toString()), Stream.of(arguments))
            .toArray(String[]::new);
    assertThat(FieldMain.run(new Terminal(said, said, Language.JA), all))
        .as("%s", said)
        .isEqualTo(status);
    return said.toString(UTF_8);
  }

  @BeforeEach
  void setUp() {
    run(0, "init", "--municipality", "南富良野町", "--inspector", "巡視員A");
  }

  @Test
  void aCataloguedGaugeIsJudgedAtOnce() {
    assertThat(run(0, "gauge", "幾寅", "356.9"))
        .contains("警戒レベル4 避難指示の発令基準に該当", "標準の基準（南富良野町の計画ではありません）", "2026-10-05");
  }

  @Test
  void aDepthTypedForAHeightAboveSeaLevelIsPointedOut() {
    assertThat(run(0, "gauge", "幾寅", "3.2")).contains("標高");
  }

  @Test
  void aWarningIsAnsweredAndListed() {
    assertThat(run(0, "signal", "landslide", "danger")).contains("土砂災害: 警戒レベル4", "キキクル");

    JsonObject hazards = Json.object(run(0, "hazards", "--json"));
    assertThat(hazards.keySet())
        .containsExactlyInAnyOrder("tsunami", "landslide", "surge", "rain", "volcano");
    assertThat(hazards.getAsJsonObject("landslide").toString())
        .contains("\"level\":4", "\"basis\":\"standard\"");
  }

  @Test
  void aNewGaugeIsAddedOnceAndThenKnownByName() {
    assertThat(run(1, "gauge", "北の橋", "1.2")).contains("--new");
    assertThat(run(0, "gauge", "北の橋", "1.2", "--new", "--lat", "43.16", "--lon", "142.57"))
        .contains("基準水位がありません");
    assertThat(run(0, "gauge", "北の橋", "1.3", "--new")).contains("すでにある");
    assertThat(run(0, "gauge", "北の橋", "1.4")).contains("北の橋 1.40 m");
    assertThat(run(0, "records", "--type", "gauge-position", "--json").lines()).hasSize(1);
  }

  @Test
  void aBadLevelAddsNoGaugeAndOneAddedInADrillStaysThere() {
    run(1, "gauge", "北の橋", "高い", "--new");
    run(0, "gauge", "訓練の橋", "1", "--new", "--drill");

    assertThat(run(0, "triggers")).doesNotContain("北の橋", "訓練の橋");
    assertThat(run(0, "triggers", "--drill")).contains("訓練の橋");
  }
}
