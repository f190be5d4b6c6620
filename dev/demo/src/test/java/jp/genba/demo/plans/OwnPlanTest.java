package jp.genba.demo.plans;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import jp.genba.cli.Terminal;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.desktop.FieldMain;
import jp.genba.field.store.Device;
import jp.genba.office.Hokkaido;
import jp.genba.server.command.ServerMain;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A town gets its own river and duties from the example in the manual, with no code. */
class OwnPlanTest {
  @TempDir Path folder;

  private static String example() throws IOException {
    String manual = Files.readString(Path.of(System.getProperty("genba.root"), "docs/plans.md"));
    return manual.split("```yaml\n", -1)[1].split("```", -1)[0];
  }

  private static String run(
      ToIntBiFunction<Terminal, String[]> program, Path data, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(out, out, Language.JA);
    int status =
        program.applyAsInt(
            terminal,
            Stream.concat(Stream.of("--data", data.toString()), Stream.of(arguments))
                .toArray(String[]::new));
    terminal.flush();
    assertThat(status).as(out.toString(UTF_8)).isZero();
    return out.toString(UTF_8);
  }

  @Test
  void theManualsExampleIsUploadedAndAdvisesOnADeviceOffline() throws IOException {
    Path file = Files.writeString(folder.resolve("town.yaml"), example());
    try (LocalInstallation installation =
        new LocalInstallation(folder, Hokkaido.bureau("soya"), 0)) {
      Device device = installation.enrol("巡視員A", Hokkaido.office("猿払村"));
      run(ServerMain::run, installation.serverFolder(), "plan", "upload", file.toString());
      LocalInstallation.sync(device);
      installation.serverDown();
      Function<String, String> field =
          line -> run(FieldMain::run, device.folder(), line.split(" "));

      assertThat(field.apply("gauge みどり橋 3.59")).contains("高齢者等避難").doesNotContain("避難指示");
      assertThat(field.apply("gauge みどり橋 3.60")).contains("避難指示", "川端町内会", "市町村長");
      assertThat(field.apply("signal 大雨 警報")).contains("警戒配備の基準に該当", "総務課の全員");
      assertThat(field.apply("add weather measure=1時間雨量 reading=80")).contains("「記録的短時間大雨」の基準に該当");
      assertThat(field.apply("duties")).contains("樋門を点検する", "残り", "建設課 0000-00-0002");
      assertThat(field.apply("add duty-done duty=check-sluice means=電話")).contains("保存しました");
      assertThat(field.apply("duties")).containsPattern("済 .* 巡視員A（電話）. 樋門を点検する");
      assertThat(field.apply("add check-in attendance=arrived section=巡視班 note==1+1"))
          .contains("保存しました");
      assertThat(field.apply("muster --json")).contains("{\"name\":\"巡視班\",\"arrived\":1");
      assertThat(field.apply("warnings")).contains("大雨警報（警戒レベル3相当）", "気象情報受理票");
      assertThat(field.apply("contacts 建設")).contains("0000-00-0002").doesNotContain("消防庁");
      assertThat(field.apply("diary --csv")).startsWith("\ufeff日時,区分").contains(",'=1+1,");

      installation.serverUp();
      LocalInstallation.sync(device);
      assertThat(
              run(
                  ServerMain::run,
                  installation.serverFolder(),
                  "duties",
                  "--municipality",
                  "猿払村",
                  "--json"))
          .contains("\"by\":\"巡視員A\",\"means\":\"phone\"");
    }
  }
}
