package jp.genba.demo;

import jp.genba.cli.Ports;
import jp.genba.cli.ReportText;
import jp.genba.cli.Terminal;
import jp.genba.damage.Scope;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Office;
import jp.genba.server.report.LiveReport;
import jp.genba.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Plays a drill and prints the bureau's report. It leaves nothing behind. */
record DemoCommand(Terminal terminal) {
  @Command(name = "demo")
  void demo(
      @Option(names = "--port", paramLabel = "N", defaultValue = "0") int port,
      @Option(names = "--scenario", paramLabel = "NAME", defaultValue = "flood") String scenario) {
    Drill drill = Drill.named(scenario);
    try (ScratchFolder folder = ScratchFolder.create();
        Stage stage = new Stage(folder.path(), drill.bureau(), Ports.check(port))) {
      terminal.print(Text.of("demo.opening"));
      Scenario.play(drill.script(), stage, terminal);
      Incident incident = stage.installation().look(Incidents::in).all().get(0);
      for (Office office : drill.reporting(incident)) {
        LiveReport live = LiveReport.of(stage.installation(), Scope.of(office, incident));
        terminal.print("");
        new ReportText(terminal).print(live.report());
        live.warnings().forEach(terminal::print);
      }
    }
  }
}
