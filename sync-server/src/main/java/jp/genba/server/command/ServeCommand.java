package jp.genba.server.command;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.imageio.ImageIO;
import jp.genba.cli.Interruption;
import jp.genba.cli.Ports;
import jp.genba.cli.Terminal;
import jp.genba.cli.WrongUsage;
import jp.genba.server.backup.BackupSchedule;
import jp.genba.server.backup.Storage;
import jp.genba.server.console.Console;
import jp.genba.server.feed.Feed;
import jp.genba.server.http.ListenOptions;
import jp.genba.server.http.Tls;
import jp.genba.server.http.WebServer;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.upstream.UpstreamTimer;
import jp.genba.sync.EnrolmentCode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the server, with its feeds and its scheduled backups, until it is told to stop. */
record ServeCommand(Terminal terminal, ServerFolder folder) {
  /** Where and how to listen. */
  static final class Listen {
    @Option(names = "--port", paramLabel = "N")
    int port = 8080;

    @Option(names = "--host", paramLabel = "ADDRESS")
    String host = "127.0.0.1";

    @Option(names = "--tls")
    boolean ownCertificate;

    @Option(names = "--cert", paramLabel = "FILE")
    @Nullable Path certificate;

    @Option(names = "--key", paramLabel = "FILE")
    @Nullable Path key;

    @Option(names = "--behind-proxy")
    boolean behindProxy;

    void check() {
      Ports.check(port);
      if (key != null && certificate == null) {
        throw new WrongUsage("cli.missing", "--cert FILE");
      }
    }

    ListenOptions on(ServerFolder folder) {
      Tls tls =
          certificate == null ? null : Tls.given(certificate, requireNonNullElse(key, certificate));
      if (tls == null && (ownCertificate || !(behindProxy || EnrolmentCode.isLoopback(host)))) {
        tls = Tls.ownOf(folder.database());
      }
      return new ListenOptions(host, port, tls, behindProxy);
    }
  }

  @Command(name = "serve")
  void serve(
      @Mixin Listen listen,
      @Option(names = "--jma-feed", paramLabel = "URL") @Nullable List<String> feedUrls,
      @Option(names = "--backups", paramLabel = "DIR") @Nullable Path backups,
      @Option(names = "--backup-hours", paramLabel = "N", defaultValue = "6") int hours,
      @Option(names = "--backups-kept", paramLabel = "N", defaultValue = "28") int kept) {
    if (Math.min(hours, kept) < 1) {
      throw new WrongUsage(
          "cli.bad-value",
          hours < 1 ? "--backup-hours N" : "--backups-kept N",
          Math.min(hours, kept));
    }
    listen.check();
    // Otherwise each map tile passes through a temporary file, for which there may be no room.
    ImageIO.setUseCache(false);
    // The data is opened for good only under the lock, or a restore could come in between.
    folder.opening(Storage::open).close();
    try (Storage.Hold serving = folder.storage().serving()) {
      ListenOptions listening = listen.on(folder);
      ServerDatabase database = folder.database();
      List<Feed> feeds =
          requireNonNullElse(feedUrls, List.<String>of()).stream()
              .map(url -> new Feed(url, database))
              .toList();
      Tls tls = listening.tls();
      try (StartingWrites writes = new StartingWrites(database, tls, feeds);
          BackupSchedule schedule =
              backups == null
                  ? null
                  : new BackupSchedule(
                      folder.storage(), database, backups, Duration.ofHours(hours), kept);
          UpstreamTimer upstream = new UpstreamTimer(database);
          WebServer server = Console.serve(database, listening, folder.storage().folder())) {
        writes.start(terminal);
        upstream.start();
        if (schedule != null) {
          schedule.start();
        }
        if (tls != null) {
          terminal.say("command.fingerprint", tls.fingerprint());
        }
        terminal.print(server.url());
        terminal.say("command.serving", database.office().name());
        Interruption.await(
            server::close,
            upstream::close,
            writes::close,
            database::close,
            serving::close,
            () -> terminal.say("command.stopped"));
      }
    }
  }
}
