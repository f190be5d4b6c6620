package jp.genba.server.sync;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import jp.genba.server.access.Denied;
import jp.genba.server.access.Devices;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.store.ServerTransaction;
import jp.genba.sync.Anchor;
import jp.genba.sync.ChangeKey;
import jp.genba.sync.ClockCheck;
import jp.genba.sync.CourierFile;
import jp.genba.sync.EnclosedPhoto;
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
    return run(
        device, request, request.advice(), ClockCheck.live(database.now(), offset), database.now());
  }

  /** What came of a courier file, and the sealed answer to carry back. */
  public record Receipt(
      EnrolledDevice device, int accepted, int rejected, int photos, byte[] answer) {
    public Text summary() {
      // A server's name has its office in it.
      Text changes =
          device.isServer()
              ? Text.of("exchange.received-from-a-server", device.name(), accepted, rejected)
              : Text.of(
                  "exchange.received", device.office().name(), device.name(), accepted, rejected);
      return photos == 0 ? changes : Text.of("exchange.with-photos", changes, photos);
    }
  }

  /** Takes a courier file. Taking one twice does no harm. */
  public Receipt courier(byte[] bytes) {
    CourierFile file = CourierFile.parse(bytes);
    if (file.isAnswer()) {
      throw new Refusal("exchange.not-a-request");
    }
    EnrolledDevice device = maker(file);
    String key = database.read(transaction -> new Devices(transaction).courierKey(device.id()));
    SyncRequest request = SyncRequest.fromJson(file.open(key));
    // The file may have been written before the device was updated.
    int advice = Math.max(device.advice(), request.advice());
    SyncAnswer answer =
        run(device, request, advice, ClockCheck.carried(database.now()), packedAt(device, request));
    return new Receipt(
        device,
        answer.accepted().size(),
        answer.rejected().size(),
        answer.photos().size(),
        CourierFile.seal(true, device.id(), key, answer.toJson()));
  }

  private EnrolledDevice maker(CourierFile file) {
    try {
      return database.read(transaction -> new Devices(transaction).standing(file.device()));
    } catch (Denied denied) {
      // Its usual words speak to the device's own user.
      throw denied.reasons().get(0).key().equals("access.unknown-device")
          ? new Denied(denied.status(), "exchange.unknown-sender")
          : denied;
    }
  }

  /**
   * The answer to a file that a colleague's device delivers. Its carrier is not the one turned
   * away.
   */
  public byte[] carried(byte[] bytes) {
    try {
      return courier(bytes).answer();
    } catch (Denied notItsSender) {
      throw new Denied(403, "exchange.unknown-sender");
    }
  }

  /**
   * News of a person or a town is only as fresh as its file, however lately that was brought in.
   */
  private Instant packedAt(EnrolledDevice device, SyncRequest request) {
    if (request.clock().isAfter(database.now())) {
      return database.now();
    }
    return Collections.max(
        List.of(request.clock(), requireNonNullElse(device.heardAt(), device.enrolledAt())));
  }

  private SyncAnswer run(
      EnrolledDevice device, SyncRequest request, int advice, ClockCheck clock, Instant heardAt) {
    Push.Opened opened = Push.Opened.of(request, clock, device);
    Consumer<ServerTransaction> heard =
        transaction -> {
          new Devices(transaction).heard(device, heardAt);
          new Devices(transaction).noteAdvice(device, advice);
        };
    if (opened.offers().isEmpty() && request.photos().isEmpty()) {
      if (Devices.isNews(device, heardAt) || advice != device.advice()) {
        database.writeWithoutResult(heard);
      }
      return database.read(transaction -> answer(transaction, device, request, opened));
    }
    return database.writeInCompany(
        transaction -> {
          heard.accept(transaction);
          return answer(transaction, device, request, opened);
        });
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
    List<String> photos =
        request.photos().stream()
            .filter(photo -> FileExchange.take(transaction, device, photo))
            .map(EnclosedPhoto::hash)
            .toList();
    Anchor head = transaction.log().head();
    // After a restore an edit may only seem wrong, because what it edits has yet to come back.
    Map<ChangeKey, Text> rejected = lost.isEmpty() ? push.rejected() : Map.of();
    SyncAnswer.Page page =
        lost.isEmpty() && request.limit() > 0
            ? new Pull(transaction, device).next(request, pushedAfter, head.seq())
            : new SyncAnswer.Page(List.of(), request.cursor(), request.scope(), !lost.isEmpty());
    return new SyncAnswer(
        database.now(), request.tag(), head, lost, push.accepted(), rejected, page, photos);
  }
}
