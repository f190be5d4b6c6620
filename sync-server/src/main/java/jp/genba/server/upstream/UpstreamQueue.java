package jp.genba.server.upstream;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.client.Membership;
import jp.genba.client.SenderState;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.server.file.FileStore;
import jp.genba.server.store.ServerTransaction;
import jp.genba.store.Sql;
import jp.genba.sync.Anchor;
import jp.genba.sync.ChangeKey;
import jp.genba.sync.Limits;
import jp.genba.sync.Urgency;
import jp.genba.text.Json;
import jp.genba.text.Text;

/**
 * What this server owes the one above it: every change of its log that did not come from there. All
 * of them go as relayed, since their times were checked when they first came here.
 */
final class UpstreamQueue implements SenderState {
  private static final int FOLLOWED_AT_ONCE = 2_000;
  private static final String FOLLOWED = "followed";
  private static final String PHOTOS =
      " FROM file f JOIN record r ON r.id = f.record WHERE f.held_at IS NULL AND f.received = f.size AND r.type = 'photo'";

  private record Row(long seq, String record, String body) {}

  private final ServerTransaction transaction;
  private final Sql sql;

  UpstreamQueue(ServerTransaction transaction) {
    this.transaction = transaction;
    this.sql = transaction.sql();
  }

  @Override
  public Membership membership() {
    return transaction.upstream();
  }

  /** The point of this server's own log up to which each change has its row. */
  private long followed() {
    String seq = membership().text(FOLLOWED);
    return seq.isEmpty() ? 0 : Long.parseLong(seq);
  }

  boolean isBehindTheLog() {
    return followed() < transaction.log().head().seq();
  }

  /** Whether something here waits to go up. */
  boolean hasNews() {
    return !isEmpty() || unfollowed() > 0;
  }

  private long unfollowed() {
    return sql.number(
        "SELECT count(*) FROM change c WHERE seq > ? AND seq <= ? AND NOT EXISTS (SELECT 1 FROM upstream u WHERE u.record = c.record AND u.id = c.id)",
        followed(),
        transaction.log().head().seq());
  }

  /** A file that is still being imported is numbered beyond the head, and so is not yet seen. */
  void followTheLog() {
    long head = transaction.log().head().seq();
    List<Map.Entry<Long, ChangeKey>> rows =
        sql.list(
            "SELECT seq, record, id FROM change WHERE seq > ? AND seq <= ? ORDER BY seq LIMIT ?",
            row -> Map.entry(row.getLong(1), new ChangeKey(row.getString(2), row.getString(3))),
            followed(),
            head,
            FOLLOWED_AT_ONCE);
    Map<String, FieldRecord> records =
        transaction.getAll(rows.stream().map(row -> row.getValue().record()).collect(toSet()));
    Plans plans = Plans.in(transaction);
    for (Map.Entry<Long, ChangeKey> row : rows) {
      ChangeKey key = row.getValue();
      sql.defer(
          "INSERT INTO upstream (record, id, seq, state, urgency) VALUES (?, ?, ?, 'unsent', ?)"
              + " ON CONFLICT (record, id) DO UPDATE SET seq = excluded.seq, urgency = excluded.urgency",
          key.record(),
          key.id(),
          row.getKey(),
          urgency(requireNonNull(records.get(key.record())), plans));
    }
    membership()
        .set(FOLLOWED, rows.size() < FOLLOWED_AT_ONCE ? head : rows.get(rows.size() - 1).getKey());
  }

  /** Decisions are few, and the other side must not decide again for want of them. */
  private static int urgency(FieldRecord record, Plans plans) {
    RecordType type = RecordType.find(record.type());
    boolean decision =
        type != null && type.role() == RecordType.Role.DECISION && type != RecordType.DISTINCT;
    return decision ? Urgency.URGENT + 1 : Urgency.of(record, () -> plans);
  }

  @Override
  public boolean isEmpty() {
    return sql.number("SELECT 1 FROM upstream WHERE state = 'unsent' LIMIT 1") == 0;
  }

  @Override
  public long queued(int leastUrgency) {
    return sql.number(
        "SELECT count(*) FROM upstream WHERE state = 'unsent' AND urgency >= ?", leastUrgency);
  }

  long unsent() {
    return queued(0) + unfollowed();
  }

  @Override
  public Batch next(int size, int leastUrgency, Set<String> passedOver) {
    Set<String> records =
        new LinkedHashSet<>(
            sql.list(
                "SELECT record FROM upstream WHERE state = 'unsent' AND urgency >= ? ORDER BY urgency DESC, seq DESC LIMIT ?",
                row -> row.getString(1),
                leastUrgency,
                size + passedOver.size()));
    records.removeAll(passedOver);
    Map<String, List<Row>> queued =
        sql
            .listIn(
                "SELECT c.seq, c.record, c.body FROM upstream u JOIN change c ON c.record = u.record AND c.id = u.id WHERE u.state || '' = 'unsent' AND u.record IN",
                row -> new Row(row.getLong(1), row.getString(2), row.getString(3)),
                records)
            .stream()
            .sorted(comparingLong(Row::seq))
            .collect(groupingBy(Row::record));
    List<Row> chosen = new ArrayList<>();
    long characters = 0;
    for (String record : records) {
      for (Row each : requireNonNull(queued.get(record))) {
        if (characters < Limits.BATCH_CHARACTERS && chosen.size() < Limits.CHANGES) {
          chosen.add(each);
          characters += each.body().length();
        }
      }
    }
    return new Batch(
        List.of(),
        List.of(),
        chosen.stream()
            .sorted(comparingLong(Row::seq))
            .map(row -> Json.object(row.body()))
            .toList());
  }

  @Override
  public boolean knowsAll(List<ChangeKey> keys) {
    return transaction.holdsAll(keys);
  }

  @Override
  public void acknowledge(ChangeKey key, Anchor head) {
    sql.defer(
        "UPDATE upstream SET state = 'held', held_at = ?, reason = NULL WHERE record = ? AND id = ? AND state <> 'held'",
        head.seq(),
        key.record(),
        key.id());
  }

  @Override
  public void reject(ChangeKey key, Text reason, Anchor head) {
    sql.update(
        "UPDATE upstream SET state = 'rejected', reason = ? WHERE record = ? AND id = ? AND state = 'unsent'",
        reason.toJson().toString(),
        key.record(),
        key.id());
  }

  /** By record, why the server above refused a change or a photo. */
  Map<String, Text> rejections() {
    Map<String, Text> reasons = new TreeMap<>();
    sql.each(
        "SELECT record, reason FROM upstream WHERE state = 'rejected' UNION ALL SELECT f.record, f.reason"
            + PHOTOS
            + " AND f.reason IS NOT NULL",
        row -> Map.entry(row.getString(1), Text.fromJson(Json.object(row.getString(2)))),
        each -> reasons.put(each.getKey(), each.getValue()));
    return reasons;
  }

  void retry() {
    sql.update("UPDATE upstream SET state = 'unsent' WHERE state = 'rejected'");
    sql.update("UPDATE file SET reason = NULL WHERE reason IS NOT NULL");
  }

  @Override
  public void requeueAfter(long seq) {
    sql.update("UPDATE upstream SET state = 'unsent' WHERE state = 'held' AND held_at > ?", seq);
    sql.update("UPDATE file SET held_at = NULL WHERE held_at > ?", seq);
    retry();
  }

  @Override
  public Map<String, History> histories(Collection<String> records) {
    return transaction.histories(records);
  }

  /** Each change is stored with its seals, which take it back up after a restore there. */
  @Override
  public int receive(List<Change> changes, Anchor head) {
    Map<String, History> histories =
        histories(changes.stream().map(Change::record).collect(toSet()));
    int fresh = 0;
    for (Change change : changes) {
      History before = histories.getOrDefault(change.record(), History.NONE);
      Change held = before.find(change.id());
      History after = before.with(change);
      if (held == null) {
        transaction.store(change, before, after, null);
        WantedFiles.note(change, sql);
        fresh++;
      } else if (held.isWithheld() && !change.isWithheld()) {
        transaction.complete(change, before, after);
      } else if (change.isWithheld() && !held.isWithheld()) {
        // A copy without the personal details is no proof that the server has them.
        continue;
      }
      histories.put(change.record(), after);
      sql.defer(
          "INSERT INTO upstream (record, id, seq, state, urgency, held_at) VALUES (?, ?, 0, 'held', 0, ?)"
              + " ON CONFLICT (record, id) DO UPDATE SET state = 'held', held_at = excluded.held_at, reason = NULL",
          change.record(),
          change.id(),
          head.seq());
    }
    return fresh;
  }

  /** The difference is only shown, since the laptop's clock is its owner's to set. */
  @Override
  public void serverTimeWas(Instant time, boolean live) {
    if (live) {
      membership()
          .set(UpstreamStatus.CLOCK_AHEAD, Duration.between(time, transaction.now()).toSeconds());
    }
  }

  @Override
  public List<QueuedPhoto> photos(int most, boolean recordHeld) {
    return sql.list(
        "SELECT f.hash, f.record, f.size"
            + PHOTOS
            + " AND f.reason IS NULL"
            + (recordHeld
                ? " AND EXISTS (SELECT 1 FROM upstream u WHERE u.record = f.record AND u.state = 'held')"
                : "")
            + " LIMIT ?",
        row -> new QueuedPhoto(row.getString(1), row.getString(2), row.getLong(3)),
        most);
  }

  long unsentPhotos() {
    return sql.number("SELECT count(*)" + PHOTOS);
  }

  @Override
  public byte[] photoPart(String hash, long offset, int length) {
    FileStore files = new FileStore(transaction);
    return files.find(hash).map(file -> files.read(file, offset, length)).orElse(new byte[0]);
  }

  @Override
  public void acknowledgePhoto(String hash, Anchor head) {
    sql.update("UPDATE file SET held_at = ? WHERE hash = ? AND received = size", head.seq(), hash);
  }

  @Override
  public void rejectPhoto(String hash, Text reason) {
    sql.update("UPDATE file SET reason = ? WHERE hash = ?", reason.toJson().toString(), hash);
  }
}
