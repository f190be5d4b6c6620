package jp.genba.client;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import jp.genba.sync.Anchor;
import jp.genba.sync.FileReceipt;
import jp.genba.sync.Urgency;

/**
 * Syncs a replica with one server until nothing is left: calls for help, urgent records, the rest,
 * colleagues' courier files, and then photos.
 *
 * <p>The replica changes only when a whole, genuine answer has arrived, and then in one
 * transaction. So it can be stopped or cut off anywhere, and the next run carries on.
 */
public final class SyncClient {
  /** How long to go on with no progress. */
  public static final Duration PATIENCE = Duration.ofSeconds(15);

  private static final long FIRST_PAUSE_MILLIS = 500;
  private static final long LONGEST_PAUSE_MILLIS = 4_000;

  private final Sender sender;
  private final Link link;
  private final RetryTimer timer;
  private final Exchanges exchanges;
  private final BatchSizer batches = new BatchSizer();
  private final Map<String, Long> uploaded = new HashMap<>();
  private final Set<String> restarted = new HashSet<>();

  private final Set<String> parcelsTried = new HashSet<>();

  public SyncClient(Sender sender, Link link, RetryTimer timer) {
    this.sender = sender;
    this.link = link;
    this.timer = timer;
    this.exchanges = new Exchanges(sender, link, batches);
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
        sender.caughtUp();
      }
      sender.gather();
      if (total.more() || exchanges.awaitsAnAnswer() || !sender.inspect(SenderState::isEmpty)) {
        total = total.then(retrying(patience, exchanges::next));
      } else if (deliverAParcel()) {
        total = total.then(SyncResult.NOTHING);
      } else {
        List<SenderState.QueuedPhoto> photo = sender.inspect(state -> state.photos(1, true));
        if (photo.isEmpty()) {
          return total;
        }
        total = total.then(retrying(patience, () -> upload(photo.get(0))));
      }
      progress.accept(total);
    }
  }

  /** Each gets one try in a run, so that a large one on a bad link holds up nothing else. */
  private boolean deliverAParcel() {
    for (String id : sender.parcels().waiting()) {
      if (parcelsTried.add(id)) {
        try {
          sender.parcels().deliver(id, link);
          return true;
        } catch (LinkFailure laterThen) {
          batches.failed();
        }
      }
    }
    return false;
  }

  /**
   * Sends the calls for help that wait, and nothing else, with one try. It may run beside another
   * sync of this replica.
   */
  public void sendCallsForHelp() {
    while (sender.inspect(state -> state.queued(Urgency.HELP) > 0)) {
      exchanges.next();
    }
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
            Duration.ofMillis(pause / 2 + sender.random().nextInt((int) pause / 2))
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

  private SyncResult upload(SenderState.QueuedPhoto photo) {
    // The first request carries nothing, and learns where an earlier upload broke off.
    Long known = uploaded.get(photo.hash());
    long offset = requireNonNullElse(known, 0L);
    byte[] part =
        known == null
            ? new byte[0]
            : sender.inspect(state -> state.photoPart(photo.hash(), offset, batches.bytes()));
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
      return sender.update(
          state -> {
            state.rejectPhoto(photo.hash(), failure.text());
            return new SyncResult(0, 0, 1, 0, false, false);
          });
    }
    Anchor head = receipt.head();
    uploaded.put(photo.hash(), receipt.received());
    if (head != null) {
      return sender.update(
          state -> {
            exchanges.checkEnrolment(state);
            new ClientExchange(state).photoHeld(photo.hash(), head);
            return new SyncResult(0, 0, 0, 1, false, true);
          });
    }
    if (known != null && receipt.received() == offset) {
      throw LinkFailure.passing("device.no-progress");
    }
    return new SyncResult(0, 0, 0, 0, false, false);
  }
}
