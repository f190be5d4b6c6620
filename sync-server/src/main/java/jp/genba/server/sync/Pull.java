package jp.genba.server.sync;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.change.Change;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.RecordType;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.store.Audiences;
import jp.genba.server.store.ServerTransaction;
import jp.genba.store.Where;
import jp.genba.sync.ChangeKey;
import jp.genba.sync.Limits;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;
import jp.genba.text.Digests;

/**
 * Hands a device the changes for its office that it has not seen, without personal details. An
 * office's own server gets those of the records that lie in its office.
 */
final class Pull {
  private record Row(long seq, String body, boolean byServer, boolean whole) {}

  private final ServerTransaction transaction;
  private final Office office;
  private final boolean toAServer;
  private final Set<String> audiences;
  private final Seals seals;
  private final Map<ChangeKey, Change> page = new LinkedHashMap<>();
  private long characters;
  private long stoppedAt = -1;

  Pull(ServerTransaction transaction, EnrolledDevice device) {
    this.transaction = transaction;
    this.office = device.office();
    this.toAServer = device.isServer();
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
    if (toAServer) {
      transaction
          .sql()
          .list(
              "SELECT DISTINCT record FROM resend WHERE seq > ? AND seq <= ?",
              row -> row.getString(1),
              cursor,
              reached)
          .stream()
          .filter(this::liesInTheOffice)
          .forEach(this::handWhole);
    }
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
      handWhole(change.record());
    } else {
      hand(change, row.byServer());
    }
    if (characters > Limits.BATCH_CHARACTERS) {
      stoppedAt = row.seq();
    }
  }

  private void handWhole(String record) {
    for (Change change : transaction.history(record).changes()) {
      characters += change.toString().length();
      hand(change, true);
    }
  }

  private void hand(Change change, boolean seal) {
    Change bare = change.withoutPersonal();
    Change copy =
        toAServer && !bare.set().equals(change.set()) && liesInTheOffice(change.record())
            ? change
            : bare;
    RecordType type = RecordType.find(change.type());
    boolean beyondADevice =
        !office.covers(change.from()) || (type != null && type.role() == RecordType.Role.DECISION);
    page.put(ChangeKey.of(change), seal || beyondADevice ? seals.seal(copy) : copy);
  }

  private boolean liesInTheOffice(String id) {
    FieldRecord record = transaction.get(id);
    return record != null && office.covers(Owners.of(record));
  }
}
