package jp.genba.field.app;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import jp.genba.client.HttpLink;
import jp.genba.client.LinkFailure;
import jp.genba.client.RetryTimer;
import jp.genba.client.SyncClient;
import jp.genba.field.store.Device;
import jp.genba.field.store.DeviceSender;
import jp.genba.field.store.Slot;
import jp.genba.sync.Urgency;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.view.Note;
import org.jspecify.annotations.Nullable;

/**
 * Syncs with one server in the background: at once after a save, and every so often otherwise. Map
 * packs come last.
 */
final class ServerSync implements AutoCloseable {
  private static final Duration EVERY = Duration.ofSeconds(20);
  private static final Duration AFTER_A_FAILURE = Duration.ofSeconds(5);

  private static final Duration HELP_AGAIN = Duration.ofSeconds(2);

  private final Device device;
  private final DeviceSender server;
  private final Runnable afterNews;
  private final Semaphore fetching;
  private final Semaphore wanted = new Semaphore(0);
  private final Thread thread = new Thread(this::loop, "sync");
  private volatile boolean online;
  private volatile boolean metered;
  private volatile @Nullable HttpLink inUse;
  private final Semaphore helpWanted = new Semaphore(0);
  private final Thread helpThread = new Thread(this::sendHelp, "call for help");
  private volatile boolean refused;
  private volatile boolean closed;
  private volatile @Nullable Text trouble;

  ServerSync(DeviceSender server, Runnable afterNews, Semaphore fetching) {
    this.fetching = fetching;
    this.afterNews = afterNews;
    this.server = server;
    this.device = server.device();
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  /** Sends a call for help now, whatever the ordinary sync is sending or waiting for. */
  void hurry() {
    helpWanted.release();
    synchronized (helpThread) {
      if (helpThread.getState() == Thread.State.NEW) {
        helpThread.setDaemon(true);
        helpThread.start();
      }
    }
    HttpLink busy = inUse;
    if (busy != null) {
      busy.breakOff();
    }
  }

  private void sendHelp() {
    try {
      while (!closed) {
        helpWanted.acquire();
        if (!trySendingHelp()) {
          helpWanted.release();
          Thread.sleep(HELP_AGAIN.toMillis());
        }
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns false if another try soon may help. Otherwise the ordinary sync carries on. */
  private boolean trySendingHelp() {
    try (HttpLink link = server.link(null)) {
      new SyncClient(server, link, RetryTimer.REAL).sendCallsForHelp();
    } catch (RuntimeException failure) {
      if (failure instanceof LinkFailure answer && answer.mayPass() && isHelpUnsent()) {
        return false;
      }
    }
    nudge();
    return true;
  }

  /** Once the other server has the call, this one can have it in the ordinary way. */
  private boolean isHelpUnsent() {
    return device.database().read(transaction -> transaction.outbox().queued(Urgency.HELP) > 0);
  }

  void nudge() {
    wanted.release();
  }

  /** Whether the latest sync that reached the server went over mobile data. */
  boolean isMetered() {
    return metered;
  }

  /** Whether the last request got its answer. */
  boolean isOnline() {
    return online;
  }

  /**
   * Whether the server has turned the device away, or is not trusted. Waiting does not help in
   * either case.
   */
  boolean isRefused() {
    return refused;
  }

  /** Why the last attempt failed, if it did. */
  Optional<Text> trouble() {
    return Optional.ofNullable(trouble);
  }

  private void loop() {
    int failures = 0;
    try {
      while (!closed) {
        Duration rest = EVERY;
        try {
          attempt();
          failures = 0;
        } catch (RuntimeException failure) {
          // Whatever went wrong, the next attempt must still be made.
          online = false;
          refused =
              failure instanceof LinkFailure answer && (!answer.mayPass() || answer.isUntrusted());
          trouble =
              failure instanceof Refusal refusal
                  ? Note.lines(refusal.reasons())
                  : Text.plain(failure.toString());
          rest = AFTER_A_FAILURE.multipliedBy(Math.min(6, ++failures));
          Thread.sleep(
              failure instanceof LinkFailure link ? Math.max(0, link.retryAfter().toMillis()) : 0);
        }
        if (wanted.tryAcquire(
            rest.toMillis() / 2 + device.random().nextInt((int) rest.toMillis() / 2),
            TimeUnit.MILLISECONDS)) {
          wanted.drainPermits();
        }
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Runs one sync to its end. A save also starts one, so the records may have changed even with no
   * link.
   */
  synchronized void attempt() {
    if (server.slot() == Slot.FIRST) {
      afterNews.run();
    }
    if (!server.isEnrolled()) {
      online = false;
      refused = false;
      trouble = null;
      return;
    }
    try (HttpLink link = server.link(null)) {
      inUse = link;
      new SyncClient(server, link, RetryTimer.REAL)
          .run(online ? AFTER_A_FAILURE : Duration.ZERO, progress -> heard());
      Duration until = RetryTimer.REAL.elapsed().plus(EVERY);
      MapPacks packs = new MapPacks(device);
      while (!closed && wanted.availablePermits() == 0 && fetchSome(packs, link)) {
        if (RetryTimer.REAL.elapsed().compareTo(until) > 0) {
          nudge();
        }
      }
    }
  }

  /** Both servers may have a map, and only one at a time may add to its file. */
  private boolean fetchSome(MapPacks packs, HttpLink link) {
    if (!fetching.tryAcquire()) {
      return false;
    }
    try {
      metered = link.isMetered();
      return packs.fetchSome(link, !metered);
    } finally {
      fetching.release();
    }
  }

  private void heard() {
    online = true;
    refused = false;
    trouble = null;
    afterNews.run();
  }

  /** Does not wait for a request on a dead link: a sync can be cut off anywhere. */
  @Override
  public void close() {
    closed = true;
    thread.interrupt();
    helpThread.interrupt();
    try {
      thread.join(2_000);
      helpThread.join(2_000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
