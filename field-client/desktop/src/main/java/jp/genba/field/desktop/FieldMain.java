package jp.genba.field.desktop;

import java.util.Optional;
import jp.genba.cli.DispatchCommands;
import jp.genba.cli.EntryCommands;
import jp.genba.cli.ExportCommands;
import jp.genba.cli.FileCommands;
import jp.genba.cli.OfficeCommands;
import jp.genba.cli.PlaceCommands;
import jp.genba.cli.Program;
import jp.genba.cli.ReadingCommands;
import jp.genba.cli.SqliteLibrary;
import jp.genba.cli.Terminal;

/** The field client's command line. */
public final class FieldMain {
  private FieldMain() {}

  public static void main(String[] arguments) {
    System.exit(SqliteLibrary.loadingMeanwhile(() -> run(Terminal.system(), arguments)));
  }

  public static int run(Terminal terminal, String... arguments) {
    try (DeviceFolder folder = new DeviceFolder(terminal)) {
      return new Program(
              "genba field",
              "field-help",
              terminal,
              folder,
              new DeviceCommands(terminal, folder),
              new EntryCommands(terminal, folder),
              new ExportCommands(terminal, folder),
              new ReadingCommands(terminal, folder),
              new OfficeCommands(terminal, folder),
              new PlaceCommands(terminal, folder),
              new DispatchCommands(terminal, folder, () -> Optional.of(folder.get().person())),
              new SafetyCommands(terminal, folder),
              new SyncCommands(terminal, folder),
              new FileCommands(terminal))
          .run(arguments);
    }
  }
}
