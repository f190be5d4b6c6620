package jp.genba.server.store;

import static java.util.Objects.requireNonNull;

import java.util.List;
import jp.genba.change.History;
import jp.genba.importing.PreparedFile;
import jp.genba.incident.Incidents;
import jp.genba.record.FieldRecord;
import jp.genba.store.Staging;
import jp.genba.store.StepwiseStore;
import org.jspecify.annotations.Nullable;

/**
 * The numbers and the totals of a file that is stored in steps. Its changes are numbered far ahead
 * of the log's head, where no cursor reaches, and the head leaps to the last of them when the file
 * is saved. Its totals are written then.
 */
final class StagedNumbersAndTotals implements StepwiseStore.Derived<ServerTransaction> {
  /** Room for what others save meanwhile. */
  private static final long LEAD = 10_000_000;

  private final TotalsChanges totals = new TotalsChanges();
  private @Nullable Incidents incidents;
  private long start;
  private long drawn;

  @Override
  public void holdBack(ServerTransaction transaction) {
    if (incidents == null) {
      incidents = Incidents.in(transaction);
      start = transaction.log().head().seq() + LEAD;
    }
    check(transaction);
    transaction.holdBackIn(this);
  }

  /** The totals so far were sorted into the incidents as they were at the first step. */
  private void check(ServerTransaction transaction) {
    if (!Incidents.in(transaction).equals(incidents)
        || transaction.log().head().seq() > start - LEAD / 2) {
      throw new PreparedFile.Overtaken();
    }
  }

  long nextNumber() {
    return start + ++drawn;
  }

  void replace(@Nullable FieldRecord before, @Nullable FieldRecord after) {
    if (before != null) {
      totals.count(before, false, () -> requireNonNull(incidents));
    }
    if (after != null) {
      totals.count(after, true, () -> requireNonNull(incidents));
    }
  }

  @Override
  public void reveal(ServerTransaction transaction, List<Staging.Meeting> meetings) {
    check(transaction);
    for (Staging.Meeting meeting : meetings) {
      String id = meeting.staged().id();
      History whole = transaction.history(id);
      replace(meeting.staged(), meeting.replaced());
      totals.leaveUnsettled(id);
      replace(transaction.get(id), whole.record());
      // The file and the other writer each chose who gets their changes, without knowing that the
      // other may have moved the record.
      long last = transaction.sql().number("SELECT max(seq) FROM change WHERE record = ?", id);
      for (String audience : Audiences.of(whole)) {
        transaction
            .sql()
            .defer(
                "INSERT INTO feed (audience, seq, whole) VALUES (?, ?, 1)"
                    + " ON CONFLICT (audience, seq) DO UPDATE SET whole = 1",
                audience,
                last);
      }
    }
    totals.write(transaction.sql());
    if (drawn > 0) {
      transaction.log().leapTo(start + drawn);
    }
  }
}
