package jp.genba.demo;

import java.util.List;
import java.util.stream.Stream;
import jp.genba.cli.Interruption;
import jp.genba.cli.Ports;
import jp.genba.cli.ReportText;
import jp.genba.cli.Terminal;
import jp.genba.cli.WrongUsage;
import jp.genba.damage.Scope;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.demo.local.ScratchFolder;
import jp.genba.field.app.Preferences;
import jp.genba.field.desktop.LoopbackHost;
import jp.genba.field.desktop.WebBrowser;
import jp.genba.field.store.Device;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.server.access.Role;
import jp.genba.server.report.LiveReport;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Plays a drill, prints the bureau's report, and opens the app and the console on it. It deletes
 * its data when it ends.
 */
record DemoCommand(Terminal terminal) {
  @Command(name = "demo")
  void demo(
      @Option(names = "--port", paramLabel = "N", defaultValue = "0") int port,
      @Option(names = "--scenario", paramLabel = "NAME", defaultValue = "flood") String scenario,
      @Option(names = "--municipality", paramLabel = "NAME") @Nullable String municipality,
      @Option(names = "--no-browser") boolean noBrowser,
      @Option(names = "--exit") boolean exit) {
    Drill drill = Drill.named(scenario);
    Municipality town = municipality == null ? null : Hokkaido.municipality(municipality);
    if (town != null && drill != Drill.FLOOD) {
      throw new WrongUsage("demo.flood-only");
    }
    TownFlood flood = town == null ? null : new TownFlood(town);
    try (ScratchFolder folder = ScratchFolder.create();
        LocalInstallation installation =
            new LocalInstallation(
                folder.path(), town == null ? drill.bureau() : town.bureau(), Ports.check(port))) {
      terminal.print(Text.of("demo.opening"));
      if (flood == null) {
        Scenario.play(drill.script(), installation, terminal);
      } else {
        Scenario.play(flood.script(), installation, terminal);
      }
      Incident incident = installation.database().read(Incidents::in).all().get(0);
      List<Office> offices = town == null ? drill.reporting(incident) : List.of(town);
      offices.forEach(
          office -> report(LiveReport.of(installation.database(), Scope.of(office, incident))));
      if (!exit) {
        keepOpen(installation, Scope.of(offices.get(0), incident), folder, noBrowser);
      }
    }
  }

  private void report(LiveReport live) {
    terminal.print("");
    new ReportText(terminal).print(live.report());
    live.warnings().forEach(terminal::print);
  }

  private void keepOpen(
      LocalInstallation installation, Scope scope, ScratchFolder folder, boolean noBrowser) {
    Device device = installation.devices().get(0);
    new Preferences(terminal.language(), "", true).saveTo(device);
    String console =
        installation.consoleLink(
            "管理者", Role.ADMINISTRATOR, installation.database().office(), scope);
    try (LoopbackHost app = new LoopbackHost(device, 0)) {
      terminal.print("");
      terminal.print(Text.of("demo.app", device.inspector(), app.address()));
      terminal.print(Text.of("demo.console", console));
      terminal.say("demo.stop");
      if (!noBrowser) {
        Stream.of(app.address(), console)
            .forEach(address -> WebBrowser.open(address, folder.path(), terminal));
      }
      Interruption.await(app::close, installation::close, folder::close);
    }
  }
}
