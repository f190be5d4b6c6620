package jp.genba.demo;

import jp.genba.cli.Ports;
import jp.genba.cli.ReportText;
import jp.genba.cli.Terminal;
import jp.genba.damage.Scope;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.server.report.LiveReport;
import jp.genba.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Plays a drill and prints the bureau's report. It leaves nothing behind. */
record DemoCommand(Terminal terminal) {
  @Command(name = "demo")
  void demo(@Option(names = "--port", paramLabel = "N", defaultValue = "0") int port) {
    Bureau bureau = Hokkaido.bureau("ishikari");
    try (ScratchFolder folder = ScratchFolder.create();
        Stage stage = new Stage(folder.path(), bureau, Ports.check(port))) {
      terminal.print(Text.of("demo.opening"));
      Scenario.play("flood", stage, terminal);
      Incident incident = stage.installation().look(Incidents::in).all().get(0);
      LiveReport live = LiveReport.of(stage.installation(), Scope.of(bureau, incident));
      terminal.print("");
      new ReportText(terminal).print(live.report());
      live.warnings().forEach(terminal::print);
    }
  }
}
