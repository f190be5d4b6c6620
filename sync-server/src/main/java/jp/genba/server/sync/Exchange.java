package jp.genba.server.sync;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import jp.genba.server.access.Devices;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.store.Installation;
import jp.genba.server.store.ServerLedger;
import jp.genba.sync.Anchor;
import jp.genba.sync.ChangeKey;
import jp.genba.sync.ClockCheck;
import jp.genba.sync.CourierFile;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/**
 * The server's half of an exchange, whichever way it travels. It is idempotent, and the answer is
 * returned only once all that it acknowledges is on the disk.
 */
public record Exchange(Installation installation) {
  /** An exchange over a live link, where the device's clock can be compared with the server's. */
  public SyncAnswer live(EnrolledDevice device, SyncRequest request, Instant arrived) {
    Duration offset = Duration.between(request.clock(), arrived);
    return run(device, request, ClockCheck.live(installation.now(), offset));
  }

  /** What came of a courier file, and the sealed answer to carry back. */
  public record Receipt(EnrolledDevice device, int accepted, int rejected, byte[] answer) {
    public Text summary() {
      return Text.of(
          "exchange.received", device.office().name(), device.name(), accepted, rejected);
    }
  }

  /** Takes a courier file. Taking one twice does no harm. */
  public Receipt courier(byte[] bytes) {
    CourierFile file = CourierFile.parse(bytes);
    if (file.isAnswer()) {
      throw new Refusal("exchange.not-a-request");
    }
    EnrolledDevice device =
        installation.look(ledger -> new Devices(ledger).standing(file.device()));
    String key = installation.look(ledger -> new Devices(ledger).courierKey(device.id()));
    SyncAnswer answer =
        run(device, SyncRequest.fromJson(file.open(key)), ClockCheck.carried(installation.now()));
    return new Receipt(
        device,
        answer.accepted().size(),
        answer.rejected().size(),
        CourierFile.seal(true, device.id(), key, answer.toJson()));
  }

  private SyncAnswer run(EnrolledDevice device, SyncRequest request, ClockCheck clock) {
    Push.Opened opened = Push.Opened.of(request, clock, device.office());
    if (opened.offers().isEmpty()) {
      if (Devices.isNews(device, clock.now())) {
        installation.update(ledger -> new Devices(ledger).heard(device));
      }
      return installation.look(ledger -> answer(ledger, device, request, opened));
    }
    return installation.transact(
        ledger -> {
          new Devices(ledger).heard(device);
          return answer(ledger, device, request, opened);
        });
  }

  private SyncAnswer answer(
      ServerLedger ledger, EnrolledDevice device, SyncRequest request, Push.Opened opened) {
    List<Anchor> lost = ledger.log().lost(request.anchors());
    long pushedAfter = ledger.log().head().seq();
    Push push = new Push(ledger, device, opened, !lost.isEmpty());
    Anchor head = ledger.log().head();
    // After a restore an edit may only seem wrong, because what it edits has yet to come back.
    Map<ChangeKey, Text> rejected = lost.isEmpty() ? push.rejected() : Map.of();
    SyncAnswer.Page page =
        lost.isEmpty() && request.limit() > 0
            ? new Pull(ledger, device.office()).next(request, pushedAfter, head.seq())
            : new SyncAnswer.Page(List.of(), request.cursor(), request.scope(), !lost.isEmpty());
    return new SyncAnswer(
        installation.now(), request.tag(), head, lost, push.accepted(), rejected, page);
  }
}
