package jp.genba.server.sync;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import jp.genba.server.access.Devices;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.store.ServerTransaction;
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
public record Exchange(ServerDatabase database) {
  /** An exchange over a live link, where the device's clock can be compared with the server's. */
  public SyncAnswer live(EnrolledDevice device, SyncRequest request, Instant arrived) {
    Duration offset = Duration.between(request.clock(), arrived);
    return run(device, request, request.advice(), ClockCheck.live(database.now(), offset));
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
        database.read(transaction -> new Devices(transaction).standing(file.device()));
    String key = database.read(transaction -> new Devices(transaction).courierKey(device.id()));
    SyncRequest request = SyncRequest.fromJson(file.open(key));
    // The file may have been written before the device was updated.
    int advice = Math.max(device.advice(), request.advice());
    SyncAnswer answer = run(device, request, advice, ClockCheck.carried(database.now()));
    return new Receipt(
        device,
        answer.accepted().size(),
        answer.rejected().size(),
        CourierFile.seal(true, device.id(), key, answer.toJson()));
  }

  private SyncAnswer run(EnrolledDevice device, SyncRequest request, int advice, ClockCheck clock) {
    Push.Opened opened = Push.Opened.of(request, clock, device.office());
    if (opened.offers().isEmpty()) {
      if (Devices.isNews(device, clock.now()) || advice != device.advice()) {
        database.writeWithoutResult(transaction -> heard(transaction, device, advice));
      }
      return database.read(transaction -> answer(transaction, device, request, opened));
    }
    return database.write(
        transaction -> {
          heard(transaction, device, advice);
          return answer(transaction, device, request, opened);
        });
  }

  private static void heard(ServerTransaction transaction, EnrolledDevice device, int advice) {
    Devices devices = new Devices(transaction);
    devices.heard(device);
    devices.noteAdvice(device, advice);
  }

  private SyncAnswer answer(
      ServerTransaction transaction,
      EnrolledDevice device,
      SyncRequest request,
      Push.Opened opened) {
    List<Anchor> lost = transaction.log().lost(request.anchors());
    long pushedAfter = transaction.log().head().seq();
    Push push = new Push(transaction, device, opened);
    push.run(!lost.isEmpty());
    Anchor head = transaction.log().head();
    // After a restore an edit may only seem wrong, because what it edits has yet to come back.
    Map<ChangeKey, Text> rejected = lost.isEmpty() ? push.rejected() : Map.of();
    SyncAnswer.Page page =
        lost.isEmpty() && request.limit() > 0
            ? new Pull(transaction, device.office()).next(request, pushedAfter, head.seq())
            : new SyncAnswer.Page(List.of(), request.cursor(), request.scope(), !lost.isEmpty());
    return new SyncAnswer(
        database.now(), request.tag(), head, lost, push.accepted(), rejected, page);
  }
}
