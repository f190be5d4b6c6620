package jp.genba.server.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import jp.genba.server.store.ServerDatabase;
import jp.genba.web.http.FailureLog;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Polls the feeds for as long as the server runs, each on a thread of its own. */
public final class Polling implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Polling.class);
  private static final long SECONDS_BETWEEN_LOOKS = 10;

  private final ScheduledExecutorService threads;

  /**
   * With no feeds it polls nothing. A feed that is no longer asked for leaves the overview, and a
   * gap for staff to close.
   */
  public Polling(List<Feed> feeds, ServerDatabase database) {
    List<String> urls = feeds.stream().map(Feed::url).toList();
    database.writeWithoutResult(
        transaction -> {
          List<FeedState> kept = new ArrayList<>();
          for (FeedState state : FeedState.all(transaction)) {
            FeedGaps gaps = new FeedGaps(state.url(), transaction);
            if (urls.contains(state.url())) {
              kept.add(state);
              gaps.noticeSilence(state);
            } else {
              gaps.stop(state);
            }
          }
          FeedState.storeOnly(kept, transaction);
        });
    threads = Executors.newScheduledThreadPool(feeds.size(), Polling::daemon);
    for (Feed feed : feeds) {
      var unused =
          threads.scheduleWithFixedDelay(
              () -> poll(feed), 0, SECONDS_BETWEEN_LOOKS, TimeUnit.SECONDS);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "jma-feed");
    thread.setDaemon(true);
    return thread;
  }

  /** An exception would end the schedule for good. The overview shows the silence meanwhile. */
  private static void poll(Feed feed) {
    try {
      feed.poll();
    } catch (RuntimeException e) {
      LOG.error("Polling {} failed: {}", feed.url(), FailureLog.describe(e));
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
