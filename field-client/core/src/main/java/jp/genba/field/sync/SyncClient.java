package jp.genba.field.sync;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import jp.genba.field.store.Device;
import jp.genba.field.store.DeviceTransaction;
import jp.genba.field.store.Outbox;
import jp.genba.field.store.PhotoStore;
import jp.genba.sync.Anchor;
import jp.genba.sync.FileReceipt;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;
import jp.genba.sync.Urgency;
import jp.genba.text.Refusal;

/**
 * Syncs a device until nothing is left: calls for help, urgent records, the rest, and then photos.
 *
 * <p>The device changes only when a whole, genuine answer has arrived, and then in one transaction.
 * So it can be stopped or cut off anywhere, and the next run carries on.
 */
public final class SyncClient {
  /** How long to go on with no progress. */
  public static final Duration PATIENCE = Duration.ofSeconds(15);

  private static final long FIRST_PAUSE_MILLIS = 500;
  private static final long LONGEST_PAUSE_MILLIS = 4_000;

  private final Device device;
  private final Link link;
  private final RetryTimer timer;
  private final String enrolment;
  private final BatchSizer batches = new BatchSizer();
  private final Map<String, Long> uploaded = new HashMap<>();
  private final Set<String> restarted = new HashSet<>();

  public SyncClient(Device device, Link link, RetryTimer timer) {
    this.device = device;
    this.link = link;
    this.timer = timer;
    this.enrolment = device.database().read(transaction -> transaction.settings().text("device"));
  }

  /** A link that was opened under one enrolment may lead to another server than the next. */
  private void checkEnrolment(DeviceTransaction transaction) {
    if (!enrolment.equals(transaction.settings().text("device"))) {
      throw new Refusal("moving.enrolled-meanwhile");
    }
  }

  /**
   * Runs to the end, or throws the last {@link LinkFailure} once patience runs out.
   *
   * @param progress told of the total so far after each step
   */
  public SyncResult run(Duration patience, Consumer<SyncResult> progress) {
    SyncResult total = SyncResult.NOTHING;

    while (true) {
      if (!total.more()) {
        // Only now is it certain that a task has not since gone to someone else.
        Receipts.write(device);
      }
      boolean recordsLeft = !device.database().read(transaction -> transaction.outbox().isEmpty());
      Optional<PhotoStore.Queued> photo =
          device.database().read(transaction -> transaction.photos().next());
      if (recordsLeft || total.more()) {
        total = total.then(retrying(patience, this::exchange));
      } else if (photo.isPresent()) {
        total = total.then(retrying(patience, () -> upload(photo.get())));
      } else {
        return total;
      }
      progress.accept(total);
    }
  }

  /**
   * Sends the calls for help that wait, and nothing else, with one try. It may run beside another
   * sync of this device.
   */
  public void sendCallsForHelp() {
    while (isHelpWaiting(device)) {
      exchange();
    }
  }

  /** Whether a call for help, or its cancellation, has yet to be acknowledged. */
  public static boolean isHelpWaiting(Device device) {
    return device.database().read(transaction -> transaction.outbox().queued(Urgency.HELP) > 0);
  }

  private SyncResult retrying(Duration patience, Supplier<SyncResult> step) {
    Duration deadline = timer.elapsed().plus(patience);
    for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(LONGEST_PAUSE_MILLIS, pause * 2)) {
      Duration start = timer.elapsed();
      try {
        SyncResult result = step.get();
        batches.took(timer.elapsed().minus(start));
        return result;
      } catch (LinkFailure failure) {
        batches.failed();
        // Jitter keeps a town's devices from coming back all at once.
        Duration wait =
            Duration.ofMillis(pause / 2 + device.random().nextInt((int) pause / 2))
                .plus(Collections.max(List.of(failure.retryAfter(), Duration.ZERO)));
        if (!failure.mayPass() || timer.elapsed().plus(wait).compareTo(deadline) > 0) {
          throw failure;
        }
        sleep(wait, failure);
      }
    }
  }

  private void sleep(Duration time, LinkFailure failure) {
    try {
      timer.sleep(time);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure;
    }
  }

  private SyncResult exchange() {
    SyncRequest request =
        device
            .database()
            .read(
                transaction -> {
                  checkEnrolment(transaction);
                  // A call for help goes alone and asks for nothing, so both request and answer are
                  // short.
                  boolean help = transaction.outbox().queued(Urgency.HELP) > 0;
                  Outbox.Batch batch =
                      transaction.outbox().next(batches.changes(), help ? Urgency.HELP : 0);
                  return new DeviceExchange(transaction)
                      .request(device.clock().instant(), batch, help ? 0 : batches.changes());
                });
    SyncAnswer answer = link.exchange(request);
    SyncResult result =
        device
            .database()
            .write(
                transaction -> {
                  checkEnrolment(transaction);
                  transaction.clock().setBy(answer.time());
                  transaction.settings().set("lastSync", answer.time());
                  return new DeviceExchange(transaction).apply(answer, false);
                });
    boolean ignored = request.size() > 0 && result.sent() + result.rejected() == 0;
    if (ignored && answer.lost().isEmpty()) {
      throw LinkFailure.passing("device.no-progress");
    }
    return request.limit() > 0 ? result : result.then(SyncResult.NOTHING);
  }

  private SyncResult upload(PhotoStore.Queued photo) {
    // The first request carries nothing, and learns where an earlier upload broke off.
    Long known = uploaded.get(photo.hash());
    long offset = requireNonNullElse(known, 0L);
    byte[] part =
        known == null
            ? new byte[0]
            : device
                .database()
                .read(
                    transaction ->
                        transaction.photos().part(photo.hash(), offset, batches.bytes()));
    FileReceipt receipt;
    try {
      receipt = link.upload(photo.hash(), photo.record(), offset, part);
    } catch (LinkFailure failure) {
      if (failure.mayPass() || failure.status() == 401) {
        throw failure;
      }
      uploaded.remove(photo.hash());
      // A first refusal may mean damage on the way, or a server that has just lost the photo's
      // record.
      if (restarted.add(photo.hash())) {
        return SyncResult.NOTHING;
      }
      device
          .database()
          .writeWithoutResult(
              transaction -> transaction.photos().reject(photo.hash(), failure.text()));
      return new SyncResult(0, 0, 1, 0, false, false);
    }
    Anchor head = receipt.head();
    uploaded.put(photo.hash(), receipt.received());
    if (head != null) {
      device
          .database()
          .writeWithoutResult(
              transaction -> {
                checkEnrolment(transaction);
                new DeviceExchange(transaction).photoHeld(photo.hash(), head);
              });
      return new SyncResult(0, 0, 0, 1, false, true);
    }
    if (known != null && receipt.received() == offset) {
      throw LinkFailure.passing("device.no-progress");
    }
    return new SyncResult(0, 0, 0, 0, false, false);
  }
}
