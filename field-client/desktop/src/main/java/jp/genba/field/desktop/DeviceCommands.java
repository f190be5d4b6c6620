package jp.genba.field.desktop;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import jp.genba.cli.Interruption;
import jp.genba.cli.Ports;
import jp.genba.cli.ReportText;
import jp.genba.cli.Terminal;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.field.store.Device;
import jp.genba.field.store.DeviceSender;
import jp.genba.field.store.Status;
import jp.genba.field.sync.PhotoFetch;
import jp.genba.incident.Incidents;
import jp.genba.intake.InputFile;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.store.SqliteFile;
import jp.genba.store.WholeFile;
import jp.genba.sync.Photo;
import jp.genba.text.JapanTime;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands about the device itself. */
record DeviceCommands(Terminal terminal, DeviceFolder folder) {
  @Command(name = "init")
  void init(
      @Option(
              names = {"--bureau", "--municipality"},
              paramLabel = "CODE",
              required = true)
          String written,
      @Option(names = "--inspector", paramLabel = "NAME", required = true) String inspector) {
    Office office = Hokkaido.office(written);
    Device device = folder.create();
    device.setUp(office, inspector);
    terminal.say("desktop.ready", office.name(), device.inspector(), device.folder());
  }

  @Command(name = "ui")
  void ui(
      @Option(names = "--port", paramLabel = "N", defaultValue = "0") int port,
      @Option(names = "--no-browser") boolean noBrowser) {
    Device device = folder.create();
    try (LoopbackHost host = new LoopbackHost(device, Ports.check(port))) {
      terminal.print(host.address());
      terminal.say("desktop.ui-open");
      if (!noBrowser) {
        WebBrowser.open(host.address(), device.folder(), terminal);
      }
      Interruption.await(host::close);
    }
  }

  @Command(name = "status")
  void status(@Option(names = "--json") boolean json) {
    Status status = folder.get().status();
    if (json) {
      terminal.print(status.toJson(terminal.language()));
      return;
    }
    terminal.print(
        Text.of(
            "desktop.status",
            status.office().name(),
            status.inspector(),
            status.records(),
            status.unsent(),
            status.unsentPhotos(),
            status.rejections().size(),
            status.openConflicts()));
    terminal.print(
        status.server().isEmpty()
            ? Text.of("desktop.no-server")
            : Text.of(
                "desktop.server",
                status.server(),
                requireNonNullElse(status.lastSync(), Text.of("desktop.never"))));
    if (status.servers().size() > 1) {
      status
          .servers()
          .forEach(
              each ->
                  terminal.print(
                      Text.of(
                          "desktop.one-of-two",
                          new DeviceSender(folder.get(), each.slot()).name(),
                          each.url(),
                          requireNonNullElse(each.lastSync(), Text.of("desktop.never")),
                          each.queued())));
    }
    status
        .rejections()
        .forEach(each -> terminal.print(Text.of("desktop.rejected", each.record(), each.reason())));
  }

  @Command(name = "clock")
  void clock(@Parameters(paramLabel = "TIME", arity = "0..1") @Nullable String time) {
    Device device = folder.open();
    if (time != null) {
      terminal.say("clock.moved", device.setTime(JapanTime.parse(time)));
    }
    terminal.print(Text.of(device.checkClock() ? "clock.guessed-about" : "clock.is", device.now()));
  }

  @Command(name = "report")
  void report(
      @Option(names = "--incident", paramLabel = "ID") @Nullable String incident,
      @Option(names = "--drill") boolean drill,
      @Option(names = "--json") boolean json) {
    Report report =
        folder
            .get()
            .database()
            .read(
                transaction ->
                    Report.count(
                        transaction,
                        incident == null
                            ? new Scope(transaction.office(), drill, null)
                            : Scope.of(
                                transaction.office(), Incidents.in(transaction).named(incident))));
    if (json) {
      terminal.print(report.toJson());
    } else {
      new ReportText(terminal).print(report);
    }
  }

  @Command(name = "photo add")
  void addPhotos(
      @Parameters(index = "0", paramLabel = "ID") String id,
      @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE") List<Path> files) {
    for (Path file : files) {
      byte[] given = InputFile.read(file).bytes();
      try {
        byte[] bytes = PhotoMetadata.strip(given);
        FieldRecord photo =
            folder
                .get()
                .write(
                    (recorder, transaction) ->
                        transaction.photos().attach(transaction.named(id), bytes, recorder));
        terminal.say("cli.saved", photo.shortId(), file);
      } catch (Refusal refusal) {
        throw refusal.at(Text.plain(file));
      }
    }
  }

  @Command(name = "photo get")
  void getPhotos(
      @Parameters(paramLabel = "ID") String id, @Parameters(paramLabel = "DIR") Path into) {
    List<FieldRecord> photos =
        folder.get().database().read(transaction -> Photo.of(transaction.named(id), transaction));
    SqliteFile.createPrivateFolder(into);
    for (FieldRecord photo : photos) {
      byte[] bytes = PhotoFetch.bytesOf(photo, folder.get());
      String kind =
          requireNonNullElse(Photo.mediaType(bytes), "image/bin").substring("image/".length());
      Path file = into.resolve(photo.shortId() + "." + kind);
      WholeFile.write(file, bytes);
      terminal.print(file.toString());
    }
    if (photos.isEmpty()) {
      terminal.say("desktop.no-photos");
    }
  }
}
