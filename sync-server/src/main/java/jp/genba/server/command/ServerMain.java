package jp.genba.server.command;

import java.util.Optional;
import jp.genba.cli.DispatchCommands;
import jp.genba.cli.EntryCommands;
import jp.genba.cli.ExportCommands;
import jp.genba.cli.OfficeCommands;
import jp.genba.cli.PlaceCommands;
import jp.genba.cli.Program;
import jp.genba.cli.ReadingCommands;
import jp.genba.cli.Terminal;

/** The server's command line. */
public final class ServerMain {
  private ServerMain() {}

  public static void main(String[] arguments) {
    System.exit(run(Terminal.system(), arguments));
  }

  public static int run(Terminal terminal, String... arguments) {
    try (ServerFolder folder = new ServerFolder()) {
      return new Program(
              "genba server",
              "server-help",
              terminal,
              folder,
              new ServeCommand(terminal, folder),
              new OperationCommands(terminal, folder),
              new AccessCommands(terminal, folder),
              new UpstreamCommands(terminal, folder),
              new ReportCommands(terminal, folder),
              new ReviewCommands(terminal, folder),
              new OfficeCommands(terminal, folder::replica),
              new PlaceCommands(terminal, folder::replica),
              new PrepareCommand(terminal, folder),
              new DispatchCommands(terminal, folder::replica, Optional::empty),
              new TeamCommands(terminal, folder),
              new EntryCommands(terminal, folder::replica),
              new ExportCommands(terminal, folder::replica),
              new ReadingCommands(terminal, folder::replica))
          .run(arguments);
    }
  }
}
