package jp.genba.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.function.ToIntBiFunction;
import jp.genba.cli.Terminal;
import jp.genba.field.desktop.FieldMain;
import jp.genba.server.command.ServerMain;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;

/** Windows' launcher passes every word on, with the one that chose the program. */
class LauncherWordsTest {
  @Test
  void theProgramsOwnNameMayFollowTheLanguage() {
    assertThat(output(ServerMain::run, "--lang", "en", "server", "restore", "--help"))
        .contains("genba server restore");
    assertThat(output(FieldMain::run, "--lang=en", "field", "gauge", "--help"))
        .contains("genba field gauge");
  }

  private static String output(ToIntBiFunction<Terminal, String[]> program, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = program.applyAsInt(new Terminal(out, err, Language.EN), words);
    assertThat(status).as(err.toString(UTF_8)).isZero();
    return out.toString(UTF_8);
  }
}
