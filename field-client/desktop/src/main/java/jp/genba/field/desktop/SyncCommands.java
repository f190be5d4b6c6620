package jp.genba.field.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.genba.cli.Table;
import jp.genba.cli.Terminal;
import jp.genba.client.Courier;
import jp.genba.client.HttpLink;
import jp.genba.client.LinkFailure;
import jp.genba.client.RetryTimer;
import jp.genba.client.SyncClient;
import jp.genba.client.SyncResult;
import jp.genba.field.app.MapPacks;
import jp.genba.field.app.Readiness;
import jp.genba.field.store.CarriedFiles;
import jp.genba.field.store.Device;
import jp.genba.field.store.DeviceSender;
import jp.genba.field.store.EarlierData;
import jp.genba.field.store.Leaving;
import jp.genba.field.sync.Enrolment;
import jp.genba.field.sync.OtherInstallation;
import jp.genba.intake.InputFile;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.store.WholeFile;
import jp.genba.sync.EnrolmentCode;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.qr.QrParts;
import jp.genba.web.tile.MapFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that exchange records with a server. */
record SyncCommands(Terminal terminal, DeviceFolder folder) {
  @Command(name = "enrol")
  void enrol(
      @Parameters(paramLabel = "CODE") String written,
      @Option(names = "--inspector", paramLabel = "NAME") @Nullable String inspector,
      @Option(names = "--bring", paramLabel = "none|unsent|all|both") @Nullable String bring) {
    Optional<EarlierData.Bring> answer = Optional.ofNullable(bring).map(EarlierData.Bring::parse);
    EnrolmentCode code = EnrolmentCode.parse(written);
    if (inspector != null) {
      folder.create().setUp(code.office(), inspector);
    }
    try {
      Enrolment.enrol(folder.get(), code, answer)
          .ifPresent(aside -> terminal.say("moving.set-aside", aside));
    } catch (OtherInstallation question) {
      throw new Refusal(
          List.of(
              question.text(), Text.of(question.mayKeepBoth() ? "moving.how-both" : "moving.how")));
    }
    terminal.say("desktop.enrolled", code.office().name(), code.url());
  }

  @Command(name = "sync")
  int sync(
      @Option(names = "--url", paramLabel = "URL") @Nullable String url,
      @Option(names = "--maps") boolean largeMaps) {
    Device device = folder.get();
    List<DeviceSender> servers = url == null ? device.servers() : List.of(device.server());
    List<SyncResult> results = new ArrayList<>();
    List<DeviceSender> reached = new ArrayList<>();
    // Of two servers, one is often out of reach, and is waited for only if the other is too.
    for (Duration patience :
        servers.size() == 1
            ? List.of(SyncClient.PATIENCE)
            : List.of(Duration.ZERO, SyncClient.PATIENCE.dividedBy(2))) {
      if (results.isEmpty()) {
        for (DeviceSender server : servers) {
          syncWith(server, url, patience)
              .ifPresent(
                  result -> {
                    results.add(result);
                    reached.add(server);
                  });
        }
      }
    }
    if (results.isEmpty()) {
      terminal.say("device.still-queued", device.status().unsent());
      return 1;
    }
    int status = conclude(results.stream().reduce(SyncResult::then).orElseThrow());
    return fetchMaps(reached, url, largeMaps) || !largeMaps ? status : 1;
  }

  /** A command cannot tell Wi-Fi from mobile data. Returns whether all the maps are here. */
  private boolean fetchMaps(List<DeviceSender> servers, @Nullable String url, boolean largeToo) {
    MapPacks packs = new MapPacks(folder.get());
    for (DeviceSender server : servers) {
      try (HttpLink link = server.link(url)) {
        boolean more = true;
        while (more) {
          more = packs.fetchSome(link, largeToo);
        }
      } catch (Refusal refusal) {
        terminal.say(refusal.text());
      }
    }
    List<FieldRecord> absent =
        packs.offered().stream().filter(pack -> !packs.isHere(pack)).toList();
    for (FieldRecord pack : absent) {
      terminal.say(
          packs.lacksRoom(pack) ? "desktop.map-no-room" : "desktop.map-absent",
          pack.show("title"),
          MapFiles.megabytes(MapFiles.sizeOf(pack)),
          packs.percent(pack));
    }
    return absent.isEmpty();
  }

  @Command(name = "ready")
  void ready(@Option(names = "--json") boolean json) {
    Readiness readiness = Readiness.of(folder.get());
    if (json) {
      terminal.print(readiness.toJson());
    } else {
      terminal.print(readiness.summary());
      readiness.missing().forEach(need -> terminal.print(need.remedy()));
    }
  }

  private Optional<SyncResult> syncWith(
      DeviceSender server, @Nullable String url, Duration patience) {
    try (HttpLink link = server.link(url)) {
      return Optional.of(
          new SyncClient(server, link, RetryTimer.REAL).run(patience, progress -> {}));
    } catch (LinkFailure failure) {
      terminal.say(failure.text());
      return Optional.empty();
    }
  }

  /** The server of this office, or else the one that the device joined first. */
  private DeviceSender serverOf(@Nullable String written) {
    if (written == null) {
      return folder.get().server();
    }
    Office office = Hokkaido.office(written);
    return folder.get().servers().stream()
        .filter(
            server ->
                server.inspect(state -> state.membership().server() instanceof Municipality)
                    == (office instanceof Municipality))
        .findFirst()
        .orElseThrow(() -> new Refusal("desktop.no-such-server", office.name()));
  }

  @Command(name = "leave")
  void leave(@Parameters(paramLabel = "OFFICE") String office) {
    DeviceSender server = serverOf(office);
    Text name = server.name();
    Leaving.leave(folder.get(), server.slot());
    terminal.say("desktop.left", name);
  }

  @Command(name = "carry")
  void carry(@Parameters(paramLabel = "FILE", arity = "1..*") List<Path> paths) {
    CarriedFiles files = new CarriedFiles(folder.get());
    for (Path path : paths) {
      InputFile file = InputFile.read(path);
      String name = String.valueOf(path.getFileName());
      String start = new String(file.bytes(), 0, Math.min(4, file.bytes().length), UTF_8);
      (start.equals("GQ1:") ? QrParts.join(file.text()) : List.of(file.bytes()))
          .forEach(each -> files.take(name, each));
      terminal.say("desktop.carrying", name);
    }
  }

  @Command(name = "carried")
  void carried(@Option(names = "--answers", paramLabel = "DIR") @Nullable Path answers) {
    CarriedFiles files = new CarriedFiles(folder.get());
    Table table = new Table();
    for (CarriedFiles.Parcel parcel : files.all()) {
      table.row(parcel.id(), parcel.name(), terminal.words(parcel.state()));
      if (answers != null && parcel.deliveredAt() != null) {
        WholeFile.write(answers.resolve(parcel.id() + "-answer.genba"), files.answer(parcel.id()));
        files.remove(parcel.id());
      }
    }
    terminal.list(table);
  }

  @Command(name = "pack")
  void pack(
      @Parameters(paramLabel = "OUT") Path out,
      @Option(names = "--photos", paramLabel = "MB") @Nullable Integer megabytes,
      @Option(names = "--to", paramLabel = "OFFICE") @Nullable String to) {
    Courier.Packed packed =
        Courier.pack(serverOf(to), requireNonNullElse(megabytes, Courier.USUAL_MEGABYTES));
    WholeFile.write(out, packed.bytes());
    terminal.say("desktop.packed", out, packed.changes());
    packed.notes().forEach(terminal::say);
  }

  @Command(name = "unpack")
  int unpack(@Parameters(paramLabel = "IN") Path in) {
    SyncResult result = Courier.unpack(folder.get().servers(), InputFile.read(in).bytes());
    if (result.more() || folder.get().status().unsent() > 0) {
      terminal.say("device.carry-again");
    }
    return conclude(result);
  }

  private int conclude(SyncResult result) {
    result.summary().forEach(terminal::say);
    folder
        .get()
        .status()
        .rejections()
        .forEach(each -> terminal.say("desktop.rejected", each.record(), each.reason()));
    return result.rejected() > 0 ? 1 : 0;
  }

  @Command(name = "retry")
  void retry() {
    terminal.say(
        "desktop.requeued",
        folder.get().database().<Integer>write(transaction -> transaction.outbox().retry()));
  }

  @Command(name = "give-up")
  void giveUp(@Parameters(paramLabel = "ID") String id) {
    folder
        .get()
        .database()
        .writeWithoutResult(transaction -> transaction.outbox().giveUp(transaction.named(id).id()));
    terminal.say("desktop.given-up");
  }
}
