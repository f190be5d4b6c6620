package jp.genba.server.sync;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.change.Change;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.server.store.Audiences;
import jp.genba.server.store.ServerTransaction;
import jp.genba.store.Where;
import jp.genba.sync.ChangeKey;
import jp.genba.sync.Limits;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;
import jp.genba.text.Digests;

/** Hands a device the changes for its office that it has not seen, without personal details. */
final class Pull {
  private record Row(long seq, String body, boolean byServer, boolean whole) {}

  private final ServerTransaction transaction;
  private final Office office;
  private final Set<String> audiences;
  private final Seals seals;
  private final Map<ChangeKey, Change> page = new LinkedHashMap<>();
  private long characters;
  private long stoppedAt = -1;

  Pull(ServerTransaction transaction, Office office) {
    this.transaction = transaction;
    this.office = office;
    this.audiences = Audiences.of(office, Plans.in(transaction));
    this.seals = new Seals(transaction);
  }

  /**
   * The next page.
   *
   * @param pushedAfter where this request's own changes begin in the log; they are not sent back
   */
  SyncAnswer.Page next(SyncRequest request, long pushedAfter, long head) {
    // With a new plan come new gauges, whose readings lie behind the cursor.
    String scope = Digests.sha256(String.join("\n", audiences)).substring(0, 12);
    long cursor =
        scope.equals(request.scope()) && request.cursor() <= pushedAfter ? request.cursor() : 0;
    Where backlog = range(cursor, pushedAfter);
    long end =
        transaction
            .sql()
            .first(
                "SELECT seq FROM feed" + backlog + " ORDER BY seq LIMIT 1 OFFSET ?",
                row -> row.getLong(1),
                with(backlog, request.limit() - 1))
            .orElse(head);
    Where rows = range(cursor, end);
    transaction
        .sql()
        .each(
            "SELECT seq, body, device, whole FROM (SELECT seq, max(whole) AS whole FROM feed"
                + rows
                + " GROUP BY seq) AS due JOIN change USING (seq) WHERE seq <= ? OR device IS NULL OR whole = 1 ORDER BY seq",
            row ->
                new Row(
                    row.getLong(1), row.getString(2), row.getString(3) == null, row.getInt(4) != 0),
            this::add,
            with(rows, pushedAfter));
    long reached = stoppedAt < 0 ? end : stoppedAt;
    return new SyncAnswer.Page(List.copyOf(page.values()), reached, scope, reached < head);
  }

  private Where range(long after, long last) {
    return new Where().in("audience", audiences).and("seq > ?", after).and("seq <= ?", last);
  }

  private static Object[] with(Where where, long last) {
    return Stream.concat(Stream.of(where.values()), Stream.of(last)).toArray();
  }

  private void add(Row row) {
    if (stoppedAt >= 0) {
      return;
    }
    Change change = Change.parse(row.body());
    characters += row.body().length();
    if (row.whole()) {
      for (Change earlier : transaction.history(change.record()).changes()) {
        characters += earlier.toString().length();
        hand(earlier, true);
      }
    } else {
      hand(change, row.byServer());
    }
    if (characters > Limits.BATCH_CHARACTERS) {
      stoppedAt = row.seq();
    }
  }

  private void hand(Change change, boolean seal) {
    Change bare = change.withoutPersonal();
    page.put(ChangeKey.of(change), seal || !office.covers(change.from()) ? seals.seal(bare) : bare);
  }
}
