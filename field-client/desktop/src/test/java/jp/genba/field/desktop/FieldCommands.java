package jp.genba.field.desktop;

import java.nio.file.Path;
import jp.genba.cli.testing.CommandResult;

/** The device's command line, run in this process. */
final class FieldCommands {
  private FieldCommands() {}

  static CommandResult runField(Path data, Object... arguments) {
    return CommandResult.of(FieldMain::run, "--data", data, arguments);
  }
}
