package jp.genba.server.command;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jp.genba.cli.Interruption;
import jp.genba.cli.Ports;
import jp.genba.cli.Terminal;
import jp.genba.cli.WrongUsage;
import jp.genba.intake.InputFile;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.server.access.Accounts;
import jp.genba.server.access.Passwords;
import jp.genba.server.access.Role;
import jp.genba.server.backup.Backups;
import jp.genba.server.backup.ServingLock;
import jp.genba.server.console.Console;
import jp.genba.server.feed.Feed;
import jp.genba.server.feed.Polling;
import jp.genba.server.http.Listening;
import jp.genba.server.http.Tls;
import jp.genba.server.http.WebServer;
import jp.genba.server.store.Installation;
import jp.genba.server.sync.Exchange;
import jp.genba.store.WholeFile;
import jp.genba.sync.EnrolmentCode;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that set a server up and keep it running. */
record OperationCommands(Terminal terminal, ServerFolder folder) {
  @Command(name = "init")
  void init(
      @Option(names = "--bureau", paramLabel = "NAME", required = true) String written,
      @Option(names = "--admin", paramLabel = "NAME", defaultValue = "admin") String name) {
    Bureau bureau = Hokkaido.bureau(written);
    String given = System.getenv("GENBA_ADMIN_PASSWORD");
    String password = requireNonNullElse(given, Passwords.generate());
    String hash = Passwords.hash(password);
    try (Installation installation = Installation.at(folder.path())) {
      installation.setUp(
          bureau,
          ledger -> {
            new Accounts(ledger).add(name, Role.ADMINISTRATOR, bureau, hash);
            Tls.own(ledger);
          });
    }
    terminal.say("command.initialised", bureau.name(), folder.path());
    if (given == null) {
      terminal.print(Text.of("command.password", name, password));
    }
  }

  @Command(name = "serve")
  void serve(
      @Option(names = "--port", paramLabel = "N", defaultValue = "8080") int port,
      @Option(names = "--host", paramLabel = "ADDRESS", defaultValue = "127.0.0.1") String host,
      @Option(names = "--tls") boolean ownCertificate,
      @Option(names = "--cert", paramLabel = "FILE") @Nullable Path certificate,
      @Option(names = "--key", paramLabel = "FILE") @Nullable Path key,
      @Option(names = "--behind-proxy") boolean behindProxy,
      @Option(names = "--jma-feed", paramLabel = "URL") @Nullable List<String> feedUrls) {
    Ports.check(port);
    if (key != null && certificate == null) {
      throw new WrongUsage("cli.missing", "--cert FILE");
    }
    Installation installation = folder.installation();
    List<Feed> feeds =
        requireNonNullElse(feedUrls, List.<String>of()).stream()
            .map(url -> new Feed(url, installation))
            .toList();
    Tls tls =
        certificate == null ? null : Tls.given(certificate, requireNonNullElse(key, certificate));
    if (tls == null && (ownCertificate || !(behindProxy || EnrolmentCode.isLoopback(host)))) {
      tls = installation.transact(Tls::own);
    }
    ServingLock lock = ServingLock.take(folder.path());
    Polling polling = new Polling(feeds, installation);
    try (lock;
        polling;
        WebServer server =
            Console.serve(installation, new Listening(host, port, tls, behindProxy))) {
      if (tls != null) {
        installation.update(tls::markServed);
        terminal.say("command.fingerprint", tls.fingerprint());
      }
      terminal.print(server.url());
      terminal.say("command.serving", installation.bureau().name());
      Interruption.await(server::close);
    }
  }

  @Command(name = "receive")
  void receive(@Parameters(paramLabel = "IN") Path in, @Parameters(paramLabel = "OUT") Path out) {
    Exchange.Receipt receipt =
        new Exchange(folder.installation()).courier(InputFile.read(in).bytes());
    terminal.say(receipt.summary());
    WholeFile.write(out, receipt.answer());
    terminal.say("command.carry-back", out);
  }

  @Command(name = "backup")
  void backup(@Parameters(paramLabel = "FILE") Path file) {
    folder.installation();
    Backups.write(folder.path(), file);
    terminal.say("backup.written", file);
  }

  @Command(name = "restore")
  void restore(@Parameters(paramLabel = "FILE") Path file) {
    Optional<Path> replaced = Backups.restore(folder.path(), file);
    terminal.say("backup.restored", file);
    replaced.ifPresent(aside -> terminal.say("backup.replaced", aside));
  }
}
