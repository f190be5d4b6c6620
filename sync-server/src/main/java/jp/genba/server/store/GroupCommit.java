package jp.genba.server.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets writers that are waiting share the commit of the one whose turn it is. Devices that push at
 * once then cost one sync of the disk, and the pages of each index are written once for them all.
 * No writer returns before its work is committed. If a shared transaction fails, each tries again
 * alone, so that one's fault does not become another's.
 */
final class GroupCommit {
  private static final int MOST_JOINING = 8;

  /** Its members are guarded by the turn. */
  private static final class Writer<T> {
    private final Function<ServerTransaction, T> work;
    private @Nullable T result;
    private boolean committed;

    Writer(Function<ServerTransaction, T> work) {
      this.work = work;
    }

    void run(ServerTransaction transaction) {
      result = work.apply(transaction);
    }
  }

  private final Queue<Writer<?>> waiting = new ConcurrentLinkedQueue<>();

  // It is fair, so that those whose work is done leave before the next transaction begins.
  private final Lock turn = new ReentrantLock(true);

  <T> T write(ServerDatabase database, Function<ServerTransaction, T> work) {
    Writer<T> writer = new Writer<>(work);
    waiting.add(writer);
    turn.lock();
    try {
      if (waiting.remove(writer)) {
        lead(database, writer);
      }
    } finally {
      turn.unlock();
    }
    return writer.committed ? requireNonNull(writer.result) : database.write(work);
  }

  private void lead(ServerDatabase database, Writer<?> first) {
    List<Writer<?>> joined = new ArrayList<>();
    try {
      database.writeWithoutResult(
          transaction -> {
            // What joined an attempt that was rolled back is not in this one.
            joined.clear();
            first.run(transaction);
            for (Writer<?> next;
                joined.size() < MOST_JOINING && (next = waiting.poll()) != null; ) {
              joined.add(next);
              next.run(transaction);
            }
          });
      first.committed = true;
      joined.forEach(each -> each.committed = true);
    } catch (RuntimeException failure) {
      if (joined.isEmpty()) {
        throw failure;
      }
    }
  }
}
