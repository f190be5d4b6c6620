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
final class HeldBack implements StepwiseStore.Derived<ServerLedger> {
  /** Room for what others save meanwhile. */
  private static final long LEAD = 10_000_000;

  private final TallyChanges totals = new TallyChanges();
  private @Nullable Incidents incidents;
  private long start;
  private long drawn;

  @Override
  public void holdBack(ServerLedger ledger) {
    if (incidents == null) {
      incidents = Incidents.in(ledger);
      start = ledger.log().head().seq() + LEAD;
    }
    check(ledger);
    ledger.holdBackIn(this);
  }

  /** The totals so far were sorted into the incidents as they were at the first step. */
  private void check(ServerLedger ledger) {
    if (!Incidents.in(ledger).equals(incidents) || ledger.log().head().seq() > start - LEAD / 2) {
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
  public void reveal(ServerLedger ledger, List<Staging.Meeting> meetings) {
    check(ledger);
    for (Staging.Meeting meeting : meetings) {
      String id = meeting.staged().id();
      History whole = ledger.history(id);
      replace(meeting.staged(), meeting.replaced());
      totals.leaveUnsettled(id);
      replace(ledger.get(id), whole.record());
      // Each side's changes were addressed without knowing where the other's had moved the record.
      long last = ledger.sql().number("SELECT max(seq) FROM change WHERE record = ?", id);
      for (String audience : Audiences.of(whole)) {
        ledger
            .sql()
            .defer(
                "INSERT INTO feed (audience, seq, whole) VALUES (?, ?, 1)"
                    + " ON CONFLICT (audience, seq) DO UPDATE SET whole = 1",
                audience,
                last);
      }
    }
    totals.write(ledger.sql());
    if (drawn > 0) {
      ledger.log().leapTo(start + drawn);
    }
  }
}
