package jp.genba.server.command;

import java.nio.file.Path;
import java.util.List;
import jp.genba.cli.Terminal;
import jp.genba.cli.WrongUsage;
import jp.genba.intake.InputFile;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.server.file.ZoneImport;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.zone.ZoneKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Takes in a town's hazard zones and districts from files. */
record ZoneCommand(Terminal terminal, ServerFolder folder) {
  @Command(name = "zones")
  void zones(
      @Parameters(paramLabel = "FILE", arity = "1..*") List<Path> files,
      @Option(names = "--municipality", paramLabel = "CODE") @Nullable String code,
      @Option(names = "--type", paramLabel = "flood|landslide|tsunami|districts")
          @Nullable String type) {
    ZoneKind given = type == null ? null : ZoneKind.find(type);
    if (type != null && given == null) {
      throw new WrongUsage("zone.unknown-kind", Refusal.quote(type));
    }
    Office own = folder.database().office();
    if (!((code == null ? own : Hokkaido.municipality(code)) instanceof Municipality town)) {
      throw new WrongUsage("zoning.needs-town");
    }
    if (own instanceof Municipality && !own.equals(town)) {
      throw new Refusal("screen.other-office", town.name());
    }
    for (Path file : files) {
      ZoneKind kind = given == null ? ZoneKind.ofFile(String.valueOf(file.getFileName())) : given;
      ZoneImport.Taken taken =
          new ZoneImport(folder.database())
              .take(InputFile.read(file), kind, town, folder.replica());
      terminal.say(
          "text.at",
          file,
          Text.of("zoning.taken", town.name(), kind.label(), taken.zones().all().size()));
      if (taken.replaced()) {
        terminal.say("zoning.replaced");
      }
    }
  }
}
