package jp.genba.field.desktop;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jp.genba.cli.Terminal;
import jp.genba.field.store.Device;
import jp.genba.field.store.EarlierData;
import jp.genba.field.sync.Courier;
import jp.genba.field.sync.Enrolment;
import jp.genba.field.sync.HttpLink;
import jp.genba.field.sync.LinkFailure;
import jp.genba.field.sync.OtherInstallation;
import jp.genba.field.sync.RetryTimer;
import jp.genba.field.sync.SyncClient;
import jp.genba.field.sync.SyncResult;
import jp.genba.intake.InputFile;
import jp.genba.store.WholeFile;
import jp.genba.sync.EnrolmentCode;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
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
      @Option(names = "--bring", paramLabel = "none|unsent|all") @Nullable String bring) {
    Optional<EarlierData.Bring> answer = Optional.ofNullable(bring).map(EarlierData.Bring::parse);
    EnrolmentCode code = EnrolmentCode.parse(written);
    if (inspector != null) {
      folder.create().setUp(code.office(), inspector);
    }
    try {
      Enrolment.enrol(folder.get(), code, answer)
          .ifPresent(aside -> terminal.say("moving.set-aside", aside));
    } catch (OtherInstallation question) {
      throw new Refusal(List.of(question.text(), Text.of("moving.how")));
    }
    terminal.say("desktop.enrolled", code.office().name(), code.url());
  }

  @Command(name = "sync")
  int sync(@Option(names = "--url", paramLabel = "URL") @Nullable String url) {
    Device device = folder.get();
    try (HttpLink link = Enrolment.link(device, url)) {
      return conclude(
          new SyncClient(device, link, RetryTimer.REAL).run(SyncClient.PATIENCE, progress -> {}));
    } catch (LinkFailure failure) {
      terminal.say(failure.text());
      terminal.say("device.still-queued", device.status().unsent());
      return 1;
    }
  }

  @Command(name = "pack")
  void pack(@Parameters(paramLabel = "OUT") Path out) {
    Courier.Packed packed = Courier.pack(folder.get());
    WholeFile.write(out, packed.bytes());
    terminal.say("desktop.packed", out, packed.changes());
    if (packed.left() > 0) {
      terminal.say("device.carry-again");
    }
  }

  @Command(name = "unpack")
  int unpack(@Parameters(paramLabel = "IN") Path in) {
    SyncResult result = Courier.unpack(folder.get(), InputFile.read(in).bytes());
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
