package jp.genba.field.desktop;

import static jp.genba.field.desktop.FieldCommands.runField;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import jp.genba.cli.testing.CommandResult;
import jp.genba.field.store.Device;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The device's command line, which scripts depend on. */
class FieldMainTest {
  private static final String HOUSE =
      "{'type':'building','at':'2026-08-20T10:00','use':'住家','flooding':'床上浸水','households':1,'persons':3}";

  @TempDir Path folder;

  private CommandResult field(Object... arguments) {
    return runField(folder.resolve("device #1"), arguments);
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
  void readPrintsRecordsWithNoDeviceAndNoPlan() throws IOException {
    Path file =
        file("a.jsonl", "{'type':'gauge','gauge':'どこかの橋','level':1,'at':'2026-08-20T10:00'}");

    assertThat(CommandResult.of(FieldMain::run, "read", file).json().get("gauge").getAsString())
        .isEqualTo("どこかの橋");
  }

  @Test
  void planEvalPrintsEachResultAndExitsWithOneWhereItDiffers() throws IOException {
    String line =
        "{'id':'x','office':'01235','at':'2026-08-20T12:00','records':[],'expect':{'report':{'totalAmount':%d}}}";

    assertThat(
            CommandResult.of(FieldMain::run, "plan", "eval", file("right", line.formatted(0)))
                .json()
                .keySet())
        .containsExactly("id", "triggers", "hazards", "staffing", "report");
    CommandResult.of(FieldMain::run, "plan", "eval", file("wrong", line.formatted(7)))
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
    String plan = CommandResult.of(FieldMain::run, "plan", "show", "01235").ok();
    Path file = Files.writeString(folder.resolve("plan.yaml"), plan);
    CommandResult.of(FieldMain::run, "plan", "check", file).ok();
    long line = plan.substring(0, plan.indexOf(right) + 1).lines().count();

    Files.writeString(file, plan.replaceFirst(Pattern.quote(right), wrong));

    CommandResult.of(FieldMain::run, "plan", "check", file)
        .failed(1, "plan.yaml, line " + line + ":", cause);
  }

  @Test
  void wrongUsageExitsWithTwoAndARefusalWithOne() {
    field("synk").failed(2, "sync");
    field("gauge", "篠路").failed(2, "LEVEL");
    field("status", "--jsno").failed(2, "--jsno");
    field("sync").failed(1, "has not joined");
    field("enrol", "genba1-xx").failed(1, "whole code");
    field("import", folder.resolve("absent")).failed(1, "no file");
    field("unpack", Device.file(folder.resolve("device #1"))).failed(1, "not a Genba courier file");
    runField(folder.resolve("other"), "status").failed(1, "genba field init");
  }
}
