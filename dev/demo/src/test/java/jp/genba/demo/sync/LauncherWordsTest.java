package jp.genba.demo.sync;

import static org.assertj.core.api.Assertions.assertThat;

import jp.genba.field.desktop.FieldMain;
import jp.genba.server.command.ServerMain;
import org.junit.jupiter.api.Test;

/** Windows' launcher passes every word on, with the one that chose the program. */
class LauncherWordsTest {
  @Test
  void theProgramsOwnNameMayFollowTheLanguage() {
    assertThat(Run.of(ServerMain::run, "--lang", "en", "server", "restore", "--help").ok())
        .contains("genba server restore");
    assertThat(Run.of(FieldMain::run, "--lang=en", "field", "gauge", "--help").ok())
        .contains("genba field gauge");
  }
}
