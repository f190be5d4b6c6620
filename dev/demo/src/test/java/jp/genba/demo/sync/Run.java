package jp.genba.demo.sync;

import java.nio.file.Path;
import java.util.function.ToIntBiFunction;
import jp.genba.cli.Terminal;
import jp.genba.cli.testing.CommandResult;
import jp.genba.field.desktop.FieldMain;
import jp.genba.server.command.ServerMain;

/** One run of either side's command line. */
final class Run extends CommandResult {
  private Run(CommandResult result) {
    super(result.status(), result.out(), result.err());
  }

  public static Run of(ToIntBiFunction<Terminal, String[]> program, Object... arguments) {
    return new Run(CommandResult.of(program, arguments));
  }

  static Run field(Path data, Object... arguments) {
    return of(FieldMain::run, "--data", data, arguments);
  }

  static Run server(Path data, Object... arguments) {
    return of(ServerMain::run, "--data", data, arguments);
  }
}
