package jp.genba.field.sync;

import java.time.Instant;
import jp.genba.field.store.Device;
import jp.genba.store.Settings;
import jp.genba.sync.CourierFile;
import jp.genba.sync.Limits;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;
import jp.genba.sync.Urgency;
import jp.genba.text.Refusal;

/**
 * Sync with no network: the exchange as a sealed file. Nothing counts as sent until its answer is
 * back.
 */
public final class Courier {
  /**
   * A file to carry, and how many changes it holds.
   *
   * @param left the changes of that urgency which did not fit
   */
  public record Packed(byte[] bytes, int changes, long left) {}

  private static final int MOST_IN_QR_CODES = 40;

  private Courier() {}

  /** Everything unsent, or as much as one exchange takes, the most urgent first. */
  public static Packed pack(Device device) {
    return pack(device, Limits.CHANGES, 0, Limits.CHANGES);
  }

  /** The urgent records alone, small enough for a few QR codes. It asks for nothing back. */
  public static Packed packUrgent(Device device) {
    return pack(device, MOST_IN_QR_CODES, Urgency.URGENT, 0);
  }

  private static Packed pack(Device device, int size, int leastUrgency, int limit) {
    return device
        .database()
        .read(
            transaction -> {
              Settings settings = Enrolment.enrolled(transaction);
              SyncRequest request =
                  new DeviceExchange(transaction)
                      .request(
                          device.clock().instant(),
                          transaction.outbox().next(size, leastUrgency),
                          limit);
              byte[] file =
                  CourierFile.seal(
                      false, settings.text("device"), settings.text("key"), request.toJson());
              return new Packed(
                  file,
                  request.size(),
                  Math.max(0, transaction.outbox().queued(leastUrgency) - request.size()));
            });
  }

  /** Reads the server's answer. Reading one twice, or an old one, does no harm. */
  public static SyncResult unpack(Device device, byte[] bytes) {
    CourierFile file = CourierFile.parse(bytes);
    if (!file.isAnswer()) {
      throw new Refusal("device.not-an-answer");
    }
    SyncResult result =
        device
            .database()
            .write(
                transaction -> {
                  Settings settings = Enrolment.enrolled(transaction);
                  if (!file.device().equals(settings.text("device"))) {
                    throw new Refusal("device.answer-for-other");
                  }
                  SyncAnswer answer = SyncAnswer.fromJson(file.open(settings.text("key")));

                  if (settings.time("lastSync").orElse(Instant.MIN).isBefore(answer.time())) {
                    transaction.clock().setByCourier(answer.time());
                    settings.set("lastSync", answer.time());
                  }
                  return new DeviceExchange(transaction).apply(answer, true);
                });
    Receipts.write(device);
    return result;
  }
}
