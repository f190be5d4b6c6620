package jp.genba.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import jp.genba.cli.testing.CommandResult;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

class ProgramTest {
  /** Two commands that print what they were given. */
  static final class Commands {
    private final Terminal terminal;

    Commands(Terminal terminal) {
      this.terminal = terminal;
    }

    @Command(name = "add")
    void add(@Parameters(paramLabel = "FIELD=VALUE") List<String> fields) {
      terminal.print(Assignments.parse(fields));
    }

    @Command(name = "plan show")
    void show(@Parameters(paramLabel = "NUMBER") int number) {
      if (number == 0) {
        throw new Refusal("sync.damaged");
      }
      terminal.print("plan " + number);
    }
  }

  private static int program(Terminal terminal, String[] arguments) {
    return new Program("genba test", "help", terminal, null, new Commands(terminal)).run(arguments);
  }

  private static CommandResult run(String line) {
    return CommandResult.of(ProgramTest::program, (Object) line.split(" "));
  }

  @Test
  void aCommandMayHaveTwoWordsAndFollowTheOptions() {
    assertThat(run("--lang en plan show 3")).isEqualTo(new CommandResult(0, "plan 3\n", ""));
  }

  @Test
  void anAssignmentIsSplitAtItsFirstSignOfEitherWidth() {
    assertThat(run("add place＝花川 note=1=1 persons=").json())
        .isEqualTo(Json.of("place", "花川", "note", "1=1", "persons", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    ad                      | add
    plan show               | Give NUMBER.
    plan show three         | NUMBER cannot be "three".
    plan show 3 --jsno      | does not take --jsno
    add persons             | as field=value
    add persons=1 persons=2 | appears twice
    """)
  void wrongUsageExitsWithTwoAndNamesTheMistake(String line, String cause) {
    CommandResult result = run(line);

    result.failed(2, cause);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void aRefusalExitsWithOne() {
    run("plan show 0").failed(1, "damaged or cut short");
  }

  @Test
  void aMistakeIsExplainedInTheLanguageThatFollowsIt() {
    run("plan show three --lang ja")
        .failed(2, Text.of("cli.bad-value", "NUMBER", "three").in(Language.JA));
  }

  @Test
  void outputThatCouldNotBeWrittenIsNoSuccess() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int octet) throws IOException {
            throw new IOException("No space left on device");
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            write(0);
          }
        };
    ByteArrayOutputStream messages = new ByteArrayOutputStream();

    assertThat(
            program(new Terminal(full, messages, Language.EN), new String[] {"plan", "show", "3"}))
        .isEqualTo(1);
    assertThat(messages.toString(UTF_8)).contains("could not be written in full");
  }
}
