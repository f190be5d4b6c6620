package jp.genba.demo.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntBiFunction;
import jp.genba.cli.Terminal;
import jp.genba.demo.DemoMain;
import jp.genba.field.desktop.FieldMain;
import jp.genba.server.command.ServerMain;
import jp.genba.text.Language;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two command lines together, and the demo. */
class CommandLineTest {
  private static final String HOUSE =
      "{'type':'building','at':'2026-08-20T10:00','use':'住家','flooding':'床上浸水','households':1,'persons':3}";

  @TempDir Path folder;

  private Run field(Object... arguments) {
    return Run.field(folder.resolve("device #1"), arguments);
  }

  private Run server(Object... arguments) {
    return Run.server(folder.resolve("server"), arguments);
  }

  private Path file(String name, String... lines) throws IOException {
    return Files.writeString(folder.resolve(name), String.join("\n", lines).replace('\'', '"'));
  }

  private int status(String member) {
    return field("status", "--json").json().get(member).getAsInt();
  }

  @BeforeEach
  void setUpADevice() {
    field("init", "--municipality", "01235", "--inspector", "巡視員A").ok();
  }

  @Test
  void fromInitToTheReportAndOnThroughCourierBackupAndRestore() throws Exception {
    server("init", "--bureau", "ishikari").ok();
    Path backup = folder.resolve("backup");
    field("import", file("houses.jsonl", HOUSE, HOUSE)).ok();
    serving(
        url -> {
          field("enrol", server("invite", "--municipality", "01235", "--url", url).ok().strip())
              .ok();
          field("sync").ok();
          server("backup", backup).ok();
          server("restore", backup).failed(1, "Stop it first");
        });
    assertThat(status("unsent")).isZero();
    assertThat(server("records", "--json").lines())
        .hasSize(2)
        .isEqualTo(field("records", "--json").lines());
    assertThat(server("report", "--format", "text").ok()).containsPattern("(?i)above.* 2\n");
    assertThat(server("report", "--format", "csv").ok())
        .containsPattern("dwelling.above-floor,persons,.*,6\r\n");

    field("add", "casualty", "condition=軽傷").ok();
    field("pack", folder.resolve("request")).ok();
    server("receive", folder.resolve("request"), folder.resolve("answer")).ok();
    assertThat(status("unsent")).isEqualTo(1);
    field("unpack", folder.resolve("answer")).ok();
    assertThat(status("unsent")).isZero();

    assertThat(server("restore", backup).err()).contains("accounts", "enrolments", "revocations");
    serving(
        url ->
            assertThat(field("sync", "--url", url).err()).contains("restored from an old backup"));
    assertThat(
            Recount.figuresOf(server("report", "--municipality", "石狩市", "--format", "json").json()))
        .containsEntry("casualty.minor count", 1L)
        .containsEntry("dwelling.above-floor count", 2L);

    server("revoke", server("devices", "--json").json().get("id").getAsString()).ok();
    field("add", "casualty", "condition=minor").ok();
    serving(
        url -> field("sync", "--url", url).failed(1, "revoked", "1 unsent records stay queued"));
  }

  private void serving(Consumer<String> work) throws Exception {
    PipedOutputStream out = new PipedOutputStream();
    try (BufferedReader printed =
        new BufferedReader(new InputStreamReader(new PipedInputStream(out), UTF_8))) {
      Terminal terminal = new Terminal(out, OutputStream.nullOutputStream(), Language.EN);
      String[] arguments = Run.words("--data", folder.resolve("server"), "serve", "--port", 0);
      Thread server = new Thread(() -> ServerMain.run(terminal, arguments));
      server.start();
      try {
        work.accept(printed.readLine());
      } finally {
        server.interrupt();
        server.join();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ja", "en"})
  void everyCommandHasItsHelp(String language) {
    for (ToIntBiFunction<Terminal, String[]> program :
        List.<ToIntBiFunction<Terminal, String[]>>of(
            FieldMain::run, ServerMain::run, DemoMain::run)) {
      List<String> commands =
          Run.of(program, "--help", "--lang", language)
              .ok()
              .lines()
              .filter(line -> line.startsWith("  "))
              .map(line -> line.strip().split("  ")[0])
              .toList();
      assertThat(commands).isNotEmpty();
      for (String command : commands) {
        assertThat(Run.of(program, command.split(" "), "--help", "--lang", language).ok())
            .contains(command, "--lang");
      }
    }
  }

  @Test
  void theDemoPrintsTheBureausTableAndCanBeToldToStop() {
    assertThat(Run.of(DemoMain::run, "demo", "--exit", "--no-browser", "--lang", "ja").ok())
        .contains("訓練", "発令基準に該当", "集計表");
  }
}
