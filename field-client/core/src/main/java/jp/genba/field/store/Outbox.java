package jp.genba.field.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.genba.store.Sql;
import jp.genba.store.Staging;
import jp.genba.sync.Anchor;
import jp.genba.sync.ChangeKey;
import jp.genba.sync.Limits;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/**
 * The changes that the server has not acknowledged. Nothing leaves it but by the server's answer.
 */
public final class Outbox {
  private static final String QUEUED = "state IN ('unsent', 'refill') AND " + Staging.SAVED_CHANGE;

  /** What to send in one exchange. */
  public record Batch(List<JsonObject> changes, List<JsonObject> refill) {}

  /** A record that the server refused a change of. */
  public record Rejection(String record, Text reason) {}

  private record Queued(long n, String body, boolean refill) {}

  private final DeviceTransaction transaction;
  private final Sql sql;

  Outbox(DeviceTransaction transaction) {
    this.transaction = transaction;
    this.sql = transaction.sql();
  }

  /**
   * The most urgent records and, among equals, the newest. A record goes with all its queued
   * changes, so that the server never sees an edit before what it edits.
   */
  public Batch next(int size, int leastUrgency) {
    Set<String> records =
        new LinkedHashSet<>(
            sql.list(
                "SELECT record FROM change WHERE "
                    + QUEUED
                    + " AND urgency >= ?"
                    + " ORDER BY urgency DESC, n DESC LIMIT ?",
                row -> row.getString(1),
                leastUrgency,
                size));
    Map<String, List<Queued>> queued = new HashMap<>();
    sql.listIn(
            "SELECT record, n, body, state FROM change WHERE +" + QUEUED + " AND record IN",
            row ->
                Map.entry(
                    row.getString(1),
                    new Queued(
                        row.getLong(2), row.getString(3), row.getString(4).equals("refill"))),
            records)
        .forEach(
            each ->
                queued
                    .computeIfAbsent(each.getKey(), id -> new ArrayList<>())
                    .add(each.getValue()));
    List<Queued> chosen = new ArrayList<>();
    long characters = 0;
    for (String record : records) {
      List<Queued> ofRecord = requireNonNull(queued.get(record));
      ofRecord.sort(Comparator.comparingLong(Queued::n));
      for (Queued each : ofRecord) {
        if (characters < Limits.BATCH_CHARACTERS && chosen.size() < Limits.CHANGES) {
          chosen.add(each);
          characters += each.body().length();
        }
      }
    }
    // In the order of saving, neighbours are alike and compress better.
    chosen.sort(Comparator.comparingLong(Queued::n));
    return new Batch(parsed(chosen, false), parsed(chosen, true));
  }

  private static List<JsonObject> parsed(List<Queued> chosen, boolean refill) {
    return chosen.parallelStream()
        .filter(each -> each.refill() == refill)
        .map(each -> Json.object(each.body()))
        .collect(toList());
  }

  public boolean isEmpty() {
    return sql.number("SELECT 1 FROM change WHERE " + QUEUED + " LIMIT 1") == 0;
  }

  /** How many records have a change that waits to be sent. */
  public long unsent() {
    return sql.number(
        "SELECT count(DISTINCT record) FROM change INDEXED BY change_queued WHERE " + QUEUED);
  }

  /** Like {@link #unsent()}, but stops counting at the given limit. */
  public long unsent(int most) {
    return sql.number(
        "SELECT count(*) FROM (SELECT DISTINCT record FROM change INDEXED BY change_queued WHERE "
            + QUEUED
            + " LIMIT ?)",
        most);
  }

  /** How many changes of at least this urgency wait to be sent. */
  public long queued(int leastUrgency) {
    return sql.number(
        "SELECT count(*) FROM change WHERE " + QUEUED + " AND urgency >= ?", leastUrgency);
  }

  /** How many records have such a change, leaving out those that are never read out. */
  public long unsentObservations(int leastUrgency) {
    return sql.number(
        "SELECT count(*) FROM record WHERE type NOT IN ('photo', 'gauge-position', 'whereabouts', 'acknowledgement') AND id IN"
            + " (SELECT record FROM change WHERE "
            + QUEUED
            + " AND urgency >= ?)",
        leastUrgency);
  }

  public boolean isUnsent(String record) {
    return sql.number("SELECT 1 FROM change WHERE record = ? AND +" + QUEUED, record) > 0;
  }

  /** Whether the server has acknowledged every change that this device holds of the record. */
  public boolean hasArrived(String record) {
    return sql.list(
            "SELECT DISTINCT state FROM change WHERE record = ? AND state <> 'aside'",
            row -> row.getString(1),
            record)
        .equals(List.of("held"));
  }

  /** Whether this device has every one of these changes. */
  public boolean knowsAll(List<ChangeKey> keys) {
    return new HashSet<>(
            sql.listIn(
                "SELECT record, id FROM change WHERE record IN",
                row -> new ChangeKey(row.getString(1), row.getString(2)),
                keys.stream().map(ChangeKey::record).collect(toSet())))
        .containsAll(keys);
  }

  public void acknowledge(ChangeKey key, Anchor head) {
    sql.defer(
        "UPDATE change SET state = 'held', held_at = ?, reason = NULL"
            + " WHERE record = ? AND id = ? AND state NOT IN ('held', 'aside')",
        head.seq(),
        key.record(),
        key.id());
  }

  /**
   * Keeps a refused change with its reason. Someone else's change, which this device only passed
   * on, is not marked as rejected.
   */
  public void reject(ChangeKey key, Text reason, Anchor head) {
    sql.update(
        "UPDATE change SET state = CASE own WHEN 1 THEN 'rejected' ELSE 'held' END, reason = ?,"
            + " held_at = ? WHERE record = ? AND id = ? AND +"
            + QUEUED,
        reason.toJson().toString(),
        head.seq(),
        key.record(),
        key.id());
  }

  public List<Rejection> rejections() {
    return sql.list(
        "SELECT record, reason, min(n) FROM change INDEXED BY change_rejected"
            + " WHERE state = 'rejected' GROUP BY record",
        row -> new Rejection(row.getString(1), Text.fromJson(Json.object(row.getString(2)))));
  }

  /** Queues all that was rejected once more, for when the cause was on the server. */
  public int retry() {
    return sql.update("UPDATE change SET state = 'unsent' WHERE state = 'rejected'")
        + transaction.photos().retry();
  }

  /** Gives up a record's rejected changes, so that it reads as on the server again. */
  public void giveUp(String record) {
    if (transaction.setAside(record) == 0) {
      throw new Refusal("device.not-rejected", record);
    }
    transaction.remerge(record);
  }

  /** Queues again all that the server is known to have held only after this point of its log. */
  public void requeueAfter(long seq) {
    sql.update("UPDATE change SET state = 'refill' WHERE state = 'held' AND held_at > ?", seq);
    transaction.photos().requeueAfter(seq);
  }
}
