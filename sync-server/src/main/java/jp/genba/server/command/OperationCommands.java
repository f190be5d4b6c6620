package jp.genba.server.command;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jp.genba.cli.Terminal;
import jp.genba.cli.WrongUsage;
import jp.genba.intake.InputFile;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.server.access.Accounts;
import jp.genba.server.access.Passwords;
import jp.genba.server.access.Role;
import jp.genba.server.backup.FolderStorage;
import jp.genba.server.backup.PostgresStorage;
import jp.genba.server.backup.Storage;
import jp.genba.server.file.MapStore;
import jp.genba.server.http.Tls;
import jp.genba.server.report.TotalsCheck;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.sync.Exchange;
import jp.genba.store.WholeFile;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.tile.MapFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that set a server up and keep it running. */
record OperationCommands(Terminal terminal, ServerFolder folder) {
  @Command(name = "init")
  void init(
      @Option(names = "--bureau", paramLabel = "NAME") @Nullable String bureau,
      @Option(names = "--municipality", paramLabel = "CODE") @Nullable String town,
      @Option(names = "--admin", paramLabel = "NAME", defaultValue = "admin") String name) {
    if (bureau != null && town != null) {
      throw new WrongUsage("command.bureau-or-town");
    }
    if (bureau == null && town == null) {
      throw new WrongUsage("cli.missing", "--bureau NAME | --municipality CODE");
    }
    Office office =
        bureau == null ? Hokkaido.municipality(requireNonNull(town)) : Hokkaido.bureau(bureau);
    String given = System.getenv("GENBA_ADMIN_PASSWORD");
    String password = requireNonNullElse(given, Passwords.generate());
    String hash = Passwords.hash(password);
    try (ServerDatabase database = folder.opening(Storage::create)) {
      database.setUp(
          office,
          transaction -> {
            new Accounts(transaction).add(name, Role.ADMINISTRATOR, office, hash);
            Tls.own(transaction);
          });
    }
    terminal.say("command.initialised", office.name(), folder.storage().place());
    if (given == null) {
      terminal.print(Text.of("command.password", name, password));
    }
  }

  @Command(name = "receive")
  void receive(@Parameters(paramLabel = "IN") Path in, @Parameters(paramLabel = "OUT") Path out) {
    Exchange.Receipt receipt = new Exchange(folder.database()).courier(InputFile.read(in).bytes());
    terminal.say(receipt.summary());
    WholeFile.write(out, receipt.answer());
    terminal.say("command.carry-back", out);
  }

  @Command(name = "backup")
  void backup(
      @Parameters(paramLabel = "FILE") Path file, @Option(names = "--maps-beside") boolean mapsBeside) {
    List<FieldRecord> maps = new MapStore(folder.database()).all();
    folder.storage().backUp(file, !mapsBeside);
    terminal.say("backup.written", file);
    if (mapsBeside && maps.stream().anyMatch(map -> MapFiles.sizeOf(map) > MapFiles.SMALL_BYTES)) {
      terminal.say("backup.maps-beside", file.resolveSibling("maps"));
    }
  }

  @Command(name = "restore")
  void restore(@Parameters(paramLabel = "FILE") Path file) {
    Optional<Path> replaced = folder.storage().restore(file);
    terminal.say("backup.restored", file);
    replaced.ifPresent(aside -> terminal.say("backup.replaced", aside));
    MapStore maps = new MapStore(folder.database());
    maps.all().stream()
        .filter(map -> !maps.hasFileOf(map))
        .forEach(
            map ->
                terminal.say("backup.map-missing", map.show("title"), file.resolveSibling("maps")));
  }

  @Command(name = "move")
  void move() {
    if (!(folder.storage() instanceof PostgresStorage target)) {
      throw new WrongUsage("cli.missing", "--db URL");
    }
    Path aside = target.takeOver(new FolderStorage(target.folder()));
    terminal.say("backup.moved", target.place());
    terminal.say("backup.replaced", aside);
  }

  @Command(name = "check")
  void check(@Option(names = "--repair") boolean repair) {
    List<Municipality> wrong = folder.database().read(TotalsCheck::wrong);
    List<Text> names = wrong.stream().map(Municipality::name).toList();
    if (!wrong.isEmpty() && !repair) {
      throw new Refusal("command.totals-wrong", names);
    }
    wrong.forEach(
        town ->
            folder
                .database()
                .writeWithoutResult(transaction -> transaction.totals().rebuild(town)));
    terminal.say(
        wrong.isEmpty()
            ? Text.of("command.totals-right")
            : Text.of("command.totals-repaired", names));
  }
}
