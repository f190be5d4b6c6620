package jp.genba.demo.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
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
import java.util.regex.Pattern;
import jp.genba.cli.Terminal;
import jp.genba.demo.DemoMain;
import jp.genba.field.desktop.FieldMain;
import jp.genba.field.store.Device;
import jp.genba.server.command.ServerMain;
import jp.genba.text.Language;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command lines that scripts depend on. */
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

  @ParameterizedTest
  @ValueSource(strings = {"records", "devices", "duplicates", "incident list"})
  void anEmptyListSaysSoUnlessAProgramReadsIt(String command) {
    server("init", "--bureau", "ishikari").ok();
    assertThat(server((Object) command.split(" "))).isEqualTo(new Run(0, "", "There are none.\n"));
    assertThat(server(command.split(" "), "--json")).isEqualTo(new Run(0, "", ""));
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

  @Test
  void aTypedReadingIsAnsweredWithTheAdvice() {
    assertThat(field("gauge", "篠路", "4.92", "--lang", "ja").ok())
        .contains("発令基準に該当", "避難指示", "4.92");
    field("gauge", "幌橋", "-0.15").ok();

    JsonObject triggers = field("triggers", "--json").json();
    assertThat(triggers.keySet()).hasSize(13);
    assertThat(triggers.getAsJsonObject("shinoro").get("level").getAsInt()).isEqualTo(4);
    assertThat(field("triggers", "--at", "2020-01-01T00:00", "--json").ok()).doesNotContain("4.92");
  }

  @Test
  void aFileTwiceAddsNothingAndAKnownIdEditsOnlyTheFieldsGiven() throws IOException {
    field("import", file("a.jsonl", HOUSE)).ok();
    String id = field("records", "--json").json().get("id").getAsString();
    field("import", file("b.jsonl", "{'id':'" + id + "','persons':5}")).ok();
    field("import", folder.resolve("a.jsonl")).ok();

    assertThat(field("records", "--json").json().toString())
        .contains("\"persons\":5", "\"households\":1");
    assertThat(field("history", id, "--json").lines()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'type':'gauge','gauge':'nowhere','level':1,'at':'2026-08-20T10:00'          | gauge        | nowhere | kabato
          'type':'building','use':'other','floorLossPct':120,'at':'2026-08-20T10:00'  | floorLossPct | 120     | to 100
          'type':'casualty','condition':'dead','count':-1,'at':'2026-08-20T10:00'     | count        | -1      | whole number
          'type':'casualty','condition':'dead','at':'2026-02-30T10:00'                | at           | 02-30   | no such date
          'type':'building','use':'other','housholds':7,'at':'2026-08-20T10:00'       | housholds    | 7       | households
          """)
  void badInputNamesTheFileLineFieldValueAndRemedyAndStoresNothing(
      String record, String name, String value, String remedy) throws IOException {
    field("import", file("bad.jsonl", HOUSE, "{" + record + "}"))
        .failed(1, "bad.jsonl, line 2", name + " = ", value, remedy);

    assertThat(status("records")).isZero();
  }

  @Test
  void wrongUsageExitsWithTwoAndARefusalWithOne() {
    field("synk").failed(2, "sync");
    field("gauge", "篠路").failed(2, "LEVEL");
    field("status", "--jsno").failed(2, "--jsno");
    server("report", "--format", "pdf").failed(2, "pdf");
    server("serve", "--port", 70_000).failed(2, "70000");
    field("sync").failed(1, "has not joined");
    field("enrol", "genba1-xx").failed(1, "whole code");
    field("import", folder.resolve("absent")).failed(1, "no file");
    field("unpack", Device.file(folder.resolve("device #1"))).failed(1, "not a Genba courier file");
    server("report").failed(1, "genba server init");
    Run.field(folder.resolve("other"), "status").failed(1, "genba field init");
  }

  @Test
  void readPrintsRecordsWithNoDeviceAndNoPlan() throws IOException {
    Path file =
        file("a.jsonl", "{'type':'gauge','gauge':'どこかの橋','level':1,'at':'2026-08-20T10:00'}");

    assertThat(Run.of(FieldMain::run, "read", file).json().get("gauge").getAsString())
        .isEqualTo("どこかの橋");
  }

  @Test
  void planEvalPrintsEachResultAndExitsWithOneWhereItDiffers() throws IOException {
    String line =
        "{'id':'x','office':'01235','at':'2026-08-20T12:00','records':[],'expect':{'report':{'totalAmount':%d}}}";

    assertThat(
            Run.of(FieldMain::run, "plan", "eval", file("right", line.formatted(0)))
                .json()
                .keySet())
        .containsExactly("id", "triggers", "hazards", "staffing", "report");
    Run.of(FieldMain::run, "plan", "eval", file("wrong", line.formatted(7)))
        .failed(1, "totalAmount", "7");
  }

  @ParameterizedTest
  @CsvSource({
    "避難判断水位: 4.60, 避難判断水位: 0.46, is below",
    "避難判断水位: 4.60, 避難判断水位: 高い, Give a number",
    "gauges:, guages:, Did you mean"
  })
  void planCheckNamesTheLineAndTheMistake(String right, String wrong, String cause)
      throws IOException {
    String plan = Run.of(FieldMain::run, "plan", "show", "01235").ok();
    Path file = Files.writeString(folder.resolve("plan.yaml"), plan);
    Run.of(FieldMain::run, "plan", "check", file).ok();
    long line = plan.substring(0, plan.indexOf(right) + 1).lines().count();

    Files.writeString(file, plan.replaceFirst(Pattern.quote(right), wrong));

    Run.of(FieldMain::run, "plan", "check", file).failed(1, "plan.yaml, line " + line + ":", cause);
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
