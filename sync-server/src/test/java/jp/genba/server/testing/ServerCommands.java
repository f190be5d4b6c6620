package jp.genba.server.testing;

import java.nio.file.Path;
import jp.genba.cli.testing.CommandResult;
import jp.genba.server.command.ServerMain;

/** The server's command line, run in this process. */
public final class ServerCommands {
  private ServerCommands() {}

  public static CommandResult runServer(Path data, Object... arguments) {
    return CommandResult.of(ServerMain::run, "--data", data, arguments);
  }
}
