package jp.genba.store;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.genba.change.History;
import jp.genba.importing.PreparedFile;
import jp.genba.text.Refusal;

/**
 * Stores a file whole or not at all, in transactions so short that other writers hardly wait. A
 * large one is written out of sight step by step, as {@link Staging} describes, and one last small
 * transaction saves it. Each object is for one thread.
 *
 * @param <L> the device's transaction or the server's
 */
public final class StepwiseStore<L extends SqlLedger> {
  /** Runs work in a transaction of its own. */
  public interface Runner<L> {
    <T> T run(Function<L, T> work);
  }

  /**
   * Data that a replica derives from its records, such as totals, which must stay hidden until the
   * file is saved.
   */
  public interface Derived<L> {
    /** Called at the start of each step. */
    default void holdBack(L ledger) {}

    /**
     * Called in the last transaction, before the records that others saved meanwhile are merged
     * anew.
     */
    default void reveal(L ledger, List<Staging.Meeting> meetings) {}
  }

  private static final int SLICE = 250;

  /** Each further step may be four times as large as all before it, as far as its time allows. */
  private static final int FIRST_STEP = 2_000;

  private static final int MOST_MEETINGS = 1_000;
  private static final Duration LONGEST_STEP = Duration.ofMillis(400);
  // SQLite has no queue between programs: one that waits tries again every 100 ms.
  private static final Duration PAUSE = Duration.ofMillis(110);
  // Giving up a file whose program is only slow does no harm: that program begins again.
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final Runner<L> reading;
  private final Runner<L> writing;
  private String lastProgress = "";
  private long lastProgressAt;

  public StepwiseStore(Runner<L> reading, Runner<L> writing) {
    this.reading = reading;
    this.writing = writing;
  }

  /** Stores the file, and does the other work in the transaction that saves it. */
  public void store(PreparedFile file, Derived<L> derived, Consumer<L> alongside) {
    if (file.size() + file.noteCount() <= FIRST_STEP) {
      update(
          ledger -> {
            file.storeAtOnce(ledger);
            alongside.accept(ledger);
          });
      return;
    }
    Steps steps = new Steps(file, derived);
    try {
      while (steps.left() > 0) {
        if (!writing.run(steps::take)) {
          awaitTurn();
        }
        giveWay();
      }
      update(
          ledger -> {
            steps.save(ledger);
            alongside.accept(ledger);
          });
    } finally {
      clearAfter(file);
    }
  }

  /** One file's way into the store. If any step fails, the file is given up. */
  private final class Steps {
    private final PreparedFile file;
    private final Derived<L> derived;
    private final Iterator<PreparedFile.Edits> edits;
    private final ForkJoinTask<List<String>> notes;
    private int done;
    private int taken;

    Steps(PreparedFile file, Derived<L> derived) {
      this.file = file;
      this.derived = derived;
      this.edits = file.edits();
      // They are sorted while the records are stored.
      this.notes = ForkJoinPool.commonPool().submit(file::notes);
    }

    int left() {
      return file.size() + file.noteCount() - done;
    }

    /** Returns false if another file is in the way. */
    boolean take(L ledger) {
      if (taken == 0 && !ledger.staging().isIdle()) {
        return false;
      }
      check(ledger);
      ledger.staging().beginStep(file.mark(), ++taken);
      derived.holdBack(ledger);
      long start = System.nanoTime();
      int end = done + Math.min(left(), Math.max(FIRST_STEP, 4 * done));
      do {
        done += done < file.size() ? stageRecords(ledger, end) : stageNotes(ledger, end);
        ledger.sql().flush();
      } while (done < end && System.nanoTime() - start < LONGEST_STEP.toNanos());
      return true;
    }

    private int stageRecords(L ledger, int end) {
      Map<String, PreparedFile.Edits> slice = new LinkedHashMap<>();
      while (slice.size() < Math.min(SLICE, end - done) && edits.hasNext()) {
        PreparedFile.Edits next = edits.next();
        slice.put(next.record(), next);
      }
      List<String> ids = new ArrayList<>(slice.keySet());
      Map<String, History> histories = ledger.histories(ids);
      if (histories.isEmpty()) {
        ledger.staging().enter(ids);
      } else {
        ledger.staging().setAside(ids);
      }
      slice.forEach(
          (id, each) -> file.append(each, histories.getOrDefault(id, History.NONE), ledger));
      return ids.size();
    }

    private int stageNotes(L ledger, int end) {
      List<String> keys =
          notes.join().subList(done - file.size(), Math.min(done + SLICE, end) - file.size());
      keys.forEach(key -> ledger.remember(key, file.note(key)));
      return keys.size();
    }

    private void check(L ledger) {
      if (taken > 0 && !ledger.staging().isStoring(file.mark())) {
        throw new PreparedFile.Overtaken();
      }
      file.check(ledger);
    }

    void save(L ledger) {
      check(ledger);
      List<Staging.Meeting> meetings = ledger.staging().meetings(MOST_MEETINGS + 1);
      if (meetings.size() > MOST_MEETINGS) {
        throw new PreparedFile.Overtaken();
      }
      ledger.staging().reveal();
      derived.reveal(ledger, meetings);
      List<String> met = new ArrayList<>();
      meetings.forEach(meeting -> met.add(meeting.staged().id()));
      ledger.histories(met).values().forEach(whole -> ledger.put(requireNonNull(whole.record())));
      file.finish(ledger);
    }
  }

  private void awaitTurn() {
    while (!clearAbandoned()) {
      giveWay();
    }
  }

  /**
   * Clears away what a program left that was stopped while it stored a file. Such a file is known
   * by making no progress between two calls that are some seconds apart.
   *
   * @return whether no file is staged now
   */
  public boolean clearAbandoned() {
    Staging seen = reading.run(SqlLedger::staging);
    if (seen.isIdle()) {
      return true;
    }
    if (!seen.isOver()) {
      if (!seen.progress().equals(lastProgress)) {
        lastProgress = seen.progress();
        lastProgressAt = System.nanoTime();
      }
      if (System.nanoTime() - lastProgressAt < PATIENCE.toNanos()) {
        return false;
      }
      update(
          ledger -> {
            if (ledger.staging().progress().equals(seen.progress())) {
              ledger.staging().giveUp();
            }
          });
    }
    clear();
    return reading.run(ledger -> ledger.staging().isIdle());
  }

  private void clearAfter(PreparedFile file) {
    try {
      update(
          ledger -> {
            if (ledger.staging().isStoring(file.mark())) {
              ledger.staging().giveUp();
            }
          });
      clear();
    } catch (Refusal postponed) {
      // A failure to tidy up must not hide from the user whether the file was saved. The leftover
      // rows cannot be seen, and the server or the next large file clears them away.
    }
  }

  private void clear() {
    while (writing.run(StepwiseStore::clearSome)) {
      giveWay();
    }
  }

  /** Returns whether there is more. */
  private static boolean clearSome(SqlLedger ledger) {
    long start = System.nanoTime();
    while (ledger.staging().isOver() && System.nanoTime() - start < LONGEST_STEP.toNanos()) {
      ledger.staging().clearSome(ledger);
    }
    return ledger.staging().isOver();
  }

  private void update(Consumer<L> work) {
    writing.run(
        ledger -> {
          work.accept(ledger);
          return true;
        });
  }

  /** Lets writers in other programs take their turn. Call it between the steps of a long job. */
  public static void giveWay() {
    try {
      Thread.sleep(PAUSE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal("intake.interrupted");
    }
  }
}
