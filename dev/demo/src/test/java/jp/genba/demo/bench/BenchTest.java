package jp.genba.demo.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import jp.genba.cli.Terminal;
import jp.genba.demo.DemoMain;
import jp.genba.text.Json;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The benchmark at toy sizes. It checks its own results; no time is asserted here. */
class BenchTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int bench(String words) {
    String[] arguments =
        Stream.concat(Stream.of("bench", "--in", folder.toString()), Stream.of(words.split(" ")))
            .toArray(String[]::new);
    return DemoMain.run(new Terminal(out, err, Language.EN), arguments);
  }

  @Test
  void theNamedPartsRunAndLeaveNothingBehind() {
    assertThat(bench("sync totals device places scale --records 200 --runs 1"))
        .as("%s", err)
        .isZero();

    JsonObject figures = Json.object(out.toString(UTF_8));
    assertThat(figures.keySet())
        .contains("sync", "totals", "device", "places", "scale")
        .doesNotContain("link");
    JsonObject sync = figures.getAsJsonObject("sync");
    assertThat(sync.get("recordBytes").getAsInt()).isBetween(325, 345);
    JsonObject idle = sync.getAsJsonObject("nothingNew");
    assertThat(idle.get("requests").getAsInt()).isEqualTo(1);
    assertThat(idle.get("bytesUp").getAsInt() + idle.get("bytesDown").getAsInt())
        .isBetween(1, 1_000);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void everythingCrossesASlowLink() {
    Relay.Quality slow =
        new Relay.Quality(1_000_000, Duration.ofMillis(20), Duration.ofSeconds(20));

    assertThat(new LinkBench(folder, 200, slow).run().get("bytesUp").getAsInt())
        .isBetween(200 * 16, 200 * 335);
  }

  @Test
  void aSizeThatMeasuresNothingIsWrongUsage() {
    assertThat(bench("sync --records 0")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("--records must be at least 100");
  }
}
