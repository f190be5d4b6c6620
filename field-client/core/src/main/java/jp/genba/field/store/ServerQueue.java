package jp.genba.field.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.client.Membership;
import jp.genba.client.SenderState;
import jp.genba.office.Municipality;
import jp.genba.store.Sql;
import jp.genba.store.Staging;
import jp.genba.sync.Anchor;
import jp.genba.sync.ChangeKey;
import jp.genba.sync.Limits;
import jp.genba.sync.SealList;
import jp.genba.text.Json;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a device owes one of its servers. Its own changes go to each server, so that neither has to
 * wait for the other. What one server handed out goes to the other only as the past of such a
 * change.
 */
final class ServerQueue implements SenderState {
  private record Row(
      long n, String record, String id, String body, String state, boolean elsewhere) {}

  private final DeviceTransaction transaction;
  private final Sql sql;
  private final Slot slot;
  private final String state;
  private final String heldAt;
  private final boolean paired;
  private @Nullable String due;

  ServerQueue(DeviceTransaction transaction, Slot slot) {
    this.transaction = transaction;
    this.sql = transaction.sql();
    this.slot = slot;
    this.state = slot.of("state");
    this.heldAt = slot.of("held_at");
    this.paired = transaction.hasTwoServers();
  }

  @Override
  public Membership membership() {
    return slot.membership(sql);
  }

  private String queuedHere() {
    return state
        + " IN ('unsent', 'refill') AND "
        + Staging.SAVED_CHANGE
        + (slot == Slot.SECOND ? " AND state NOT IN ('rejected', 'aside')" : "");
  }

  /**
   * A town's server cannot check the bureau's seal. So an edit of what another office wrote waits
   * until that server has it from the bureau, and meanwhile goes to the bureau alone.
   */
  private String due() {
    if (due == null) {
      due = queuedHere();
      if (paired && membership().server() instanceof Municipality town) {
        due +=
            " AND NOT EXISTS (SELECT 1 FROM change past WHERE past.record = change.record"
                + (" AND past." + state + " = 'held' AND past." + heldAt + " IS NULL")
                + (" AND json_extract(past.body, '$.from') <> '" + town.id() + "'")
                + " AND instr(change.body, '\"' || past.id || '\"') > 0)";
      }
    }
    return due;
  }

  @Override
  public boolean isEmpty() {
    return sql.number("SELECT 1 FROM change WHERE " + due() + " LIMIT 1") == 0;
  }

  @Override
  public long queued(int leastUrgency) {
    return sql.number(
        "SELECT count(*) FROM change WHERE " + due() + " AND urgency >= ?", leastUrgency);
  }

  @Override
  public Batch next(int size, int leastUrgency, Set<String> passedOver) {
    Set<String> records =
        new LinkedHashSet<>(
            sql.list(
                "SELECT record FROM change WHERE "
                    + due()
                    + " AND urgency >= ? ORDER BY urgency DESC, n DESC LIMIT ?",
                row -> row.getString(1),
                leastUrgency,
                size + passedOver.size()));
    records.removeAll(passedOver);
    Map<String, List<Row>> queued = rows("+" + due(), records);
    Map<String, List<Row>> unknown =
        paired
            ? rows(
                "+"
                    + state
                    + " = 'held' AND state NOT IN ('rejected', 'aside') AND "
                    + heldAt
                    + " IS NULL",
                records)
            : Map.of();

    List<Row> chosen = new ArrayList<>();
    long characters = 0;
    for (String record : records) {
      for (Row each :
          withTheirPast(
              requireNonNull(queued.get(record)), unknown.getOrDefault(record, List.of()))) {
        if (characters < Limits.BATCH_CHARACTERS && chosen.size() < Limits.CHANGES) {
          chosen.add(each);
          characters += each.body().length();
        }
      }
    }
    // In the order of saving, neighbours are alike and compress better.
    chosen.sort(Comparator.comparingLong(Row::n));
    return new Batch(
        parsed(chosen, row -> !row.elsewhere() && row.state().equals("unsent")),
        parsed(chosen, row -> !row.elsewhere() && !row.state().equals("unsent")),
        parsed(chosen, Row::elsewhere));
  }

  private Map<String, List<Row>> rows(String condition, Set<String> records) {
    return sql
        .listIn(
            "SELECT n, record, id, body, "
                + state
                + ", "
                + slot.other().holds()
                + " FROM change WHERE "
                + condition
                + " AND record IN",
            row ->
                new Row(
                    row.getLong(1),
                    row.getString(2),
                    row.getString(3),
                    row.getString(4),
                    row.getString(5),
                    row.getInt(6) != 0),
            records)
        .stream()
        .collect(groupingBy(Row::record));
  }

  private static List<Row> withTheirPast(List<Row> queued, List<Row> unknown) {
    List<Row> all = new ArrayList<>(queued);
    for (Row past : unknown) {
      if (queued.stream().anyMatch(row -> Change.parse(row.body()).after().contains(past.id()))) {
        all.add(past);
      }
    }
    all.sort(Comparator.comparingLong(Row::n));
    return all;
  }

  private static List<JsonObject> parsed(List<Row> chosen, Predicate<Row> wanted) {
    return chosen.parallelStream()
        .filter(wanted)
        .map(each -> Json.object(each.body()))
        .collect(toList());
  }

  @Override
  public boolean knowsAll(List<ChangeKey> keys) {
    return transaction.holdsAll(keys);
  }

  @Override
  public void acknowledge(ChangeKey key, Anchor head) {
    // What one server has taken is not rejected, whatever the other has said.
    String first =
        slot == Slot.SECOND
            ? "state = CASE state WHEN 'rejected' THEN 'unsent' ELSE state END, "
            : "";
    sql.defer(
        "UPDATE change SET "
            + first
            + state
            + " = 'held', "
            + heldAt
            + " = ?, reason = NULL"
            + " WHERE record = ? AND id = ? AND state <> 'aside' AND NOT "
            + slot.holds(),
        head.seq(),
        key.record(),
        key.id());
  }

  /**
   * Keeps a refused change with its reason. Someone else's change, which this device only passed
   * on, is not marked as rejected, and nor is one that the other server has taken.
   */
  @Override
  public void reject(ChangeKey key, Text reason, Anchor head) {
    String which = " WHERE record = ? AND id = ? AND +" + queuedHere();
    sql.update(
        "UPDATE change SET state = 'rejected', reason = ?"
            + which
            + " AND own = 1 AND NOT "
            + slot.other().holds(),
        reason.toJson().toString(),
        key.record(),
        key.id());
    sql.update(
        "UPDATE change SET " + state + " = 'held', " + heldAt + " = ?" + which,
        head.seq(),
        key.record(),
        key.id());
  }

  @Override
  public void requeueAfter(long seq) {
    sql.update(
        "UPDATE change SET "
            + state
            + " = 'refill' WHERE "
            + state
            + " = 'held' AND "
            + heldAt
            + " > ?",
        seq);
    transaction.photos().requeueAfter(slot, seq);
  }

  @Override
  public Map<String, History> histories(Collection<String> records) {
    return transaction.histories(records);
  }

  @Override
  public int receive(List<Change> changes, Anchor head) {
    Map<String, List<Change>> byRecord =
        changes.stream().collect(groupingBy(Change::record, LinkedHashMap::new, toList()));
    Map<String, History> histories = histories(byRecord.keySet());
    int fresh = 0;
    for (Map.Entry<String, List<Change>> each : byRecord.entrySet()) {
      History before = histories.getOrDefault(each.getKey(), History.NONE);
      List<Change> all = new ArrayList<>(before.changes());
      for (Change change : each.getValue()) {
        Change held = before.find(change.id());
        if (held == null) {
          all.add(change);
          insert(change, head);
        } else {
          meetAgain(held, change, head);
        }
      }
      if (all.size() > before.changes().size()) {
        fresh += all.size() - before.changes().size();
        transaction.merged(History.of(all));
      }
    }
    return fresh;
  }

  private void meetAgain(Change held, Change change, Anchor head) {
    // A copy without the personal details is no proof that the server has them.
    if (held.isWithheld() || !change.isWithheld()) {
      acknowledge(ChangeKey.of(change), head);
    }
    // Each server takes back only what bears its own seal.
    if (paired && !SealList.of(held).containsAll(SealList.of(change))) {
      sql.defer(
          "UPDATE change SET body = ? WHERE record = ? AND id = ?",
          SealList.adding(SealList.of(change), held).toString(),
          change.record(),
          change.id());
    }
  }

  // A change that was set aside here may have reached the server from a clone of this device.
  private void insert(Change change, Anchor head) {
    sql.defer(
        "INSERT INTO change (record, id, body, own, state, urgency, "
            + heldAt
            + ") VALUES (?, ?, ?, 0, 'held', 0, ?)"
            + " ON CONFLICT (record, id) DO UPDATE SET state = 'held', state2 = 'held',"
            + " held_at = excluded.held_at, held_at2 = excluded.held_at2",
        change.record(),
        change.id(),
        change.toString(),
        head.seq());
  }

  @Override
  public void serverTimeWas(Instant time, boolean live) {
    if (live) {
      transaction.clock().setBy(time);
    } else {
      transaction.clock().setByCourier(time);
    }
  }

  @Override
  public List<QueuedPhoto> photos(int most, boolean recordHeld) {
    return transaction.photos().waiting(slot, most, recordHeld);
  }

  @Override
  public byte[] photoPart(String hash, long offset, int length) {
    return transaction.photos().part(hash, offset, length);
  }

  @Override
  public void acknowledgePhoto(String hash, Anchor head) {
    transaction.photos().acknowledge(slot, hash, head);
  }

  @Override
  public void rejectPhoto(String hash, Text reason) {
    transaction.photos().reject(slot, hash, reason);
  }
}
