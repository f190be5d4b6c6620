package jp.genba.server.command;

import java.time.Instant;
import jp.genba.cli.DispatchText;
import jp.genba.cli.Terminal;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.safety.Recall;
import jp.genba.safety.Team;
import jp.genba.server.access.Devices;
import jp.genba.server.store.ServerDatabase;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command that shows who is out, overdue or calling for help. */
record TeamCommands(Terminal terminal, ServerFolder folder) {
  @Command(name = "team")
  void team(
      @Option(names = "--municipality", paramLabel = "CODE") @Nullable String municipality,
      @Option(names = "--at", paramLabel = "TIME") @Nullable String at,
      @Option(names = "--drill") boolean drill,
      @Option(names = "--json") boolean json) {
    ServerDatabase database = folder.database();
    Office office = municipality == null ? database.office() : Hokkaido.office(municipality);
    Instant now = at == null ? database.now() : JapanTime.parse(at);
    Team team = database.read(transaction -> new Devices(transaction).team(office, now, drill));
    if (json) {
      terminal.print(team.toJson(terminal.language()));
      return;
    }
    if (drill) {
      terminal.print(Text.of("display.drill"));
    }
    new DispatchText(terminal).team(team);
    new DispatchText(terminal)
        .recalls(database.read(transaction -> Recall.inForce(office, transaction, drill)), team);
  }
}
