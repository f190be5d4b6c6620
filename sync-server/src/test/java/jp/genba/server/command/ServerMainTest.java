package jp.genba.server.command;

import static jp.genba.server.testing.ServerCommands.runServer;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jp.genba.cli.testing.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The server's command line, which scripts depend on. */
class ServerMainTest {
  @TempDir Path folder;

  private CommandResult server(Object... arguments) {
    return runServer(folder.resolve("server"), arguments);
  }

  @ParameterizedTest
  @ValueSource(strings = {"records", "devices", "duplicates", "incident list"})
  void anEmptyListSaysSoUnlessAProgramReadsIt(String command) {
    server("init", "--bureau", "ishikari").ok();
    assertThat(server((Object) command.split(" ")))
        .isEqualTo(new CommandResult(0, "", "There are none.\n"));
    assertThat(server(command.split(" "), "--json")).isEqualTo(new CommandResult(0, "", ""));
  }

  @Test
  void wrongUsageExitsWithTwoAndARefusalWithOne() {
    server("report", "--format", "pdf").failed(2, "pdf");
    server("serve", "--port", 70_000).failed(2, "70000");
    server("report").failed(1, "genba server init");
  }
}
