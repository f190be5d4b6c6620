package jp.genba.field.store;

import java.util.List;
import jp.genba.office.Municipality;
import jp.genba.store.Sql;
import jp.genba.store.Staging;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/** The changes that no server has acknowledged, as the inspector is told of them. */
public final class Outbox {
  private static final String QUEUED =
      "state IN ('unsent', 'refill') AND "
          + Staging.SAVED_CHANGE
          + " AND NOT "
          + Slot.SECOND.holds();

  /** A record that the server refused a change of. */
  public record Rejection(String record, Text reason) {}

  private final DeviceTransaction transaction;
  private final Sql sql;

  Outbox(DeviceTransaction transaction) {
    this.transaction = transaction;
    this.sql = transaction.sql();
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

  /** The server of the town's headquarters. What only the bureau has may not have got there. */
  public Slot headquarters() {
    return transaction.hasTwoServers()
            && transaction.membership(Slot.SECOND).server() instanceof Municipality
        ? Slot.SECOND
        : Slot.FIRST;
  }

  /** Whether the device has two servers, and the town's is not known to have all of this record. */
  public boolean awaitsTheHall(String record) {
    return transaction.hasTwoServers()
        && sql.number(
                "SELECT 1 FROM change WHERE record = ? AND own = 1 AND state <> 'aside' AND NOT "
                    + headquarters().holds(),
                record)
            > 0;
  }

  /**
   * How many records headquarters lacks such a change of, leaving out those that are never read
   * out.
   */
  public long unsentObservations(int leastUrgency) {
    return sql.number(
        "SELECT count(*) FROM record WHERE type NOT IN ('photo', 'gauge-position', 'whereabouts', 'acknowledgement') AND id IN"
            + " (SELECT record FROM change WHERE "
            + headquarters().of("state")
            + " IN ('unsent', 'refill') AND "
            + Staging.SAVED_CHANGE
            + " AND urgency >= ?)",
        leastUrgency);
  }

  public boolean isUnsent(String record) {
    return sql.number("SELECT 1 FROM change WHERE record = ? AND +" + QUEUED, record) > 0;
  }

  /** Whether some server has acknowledged every change that this device holds of the record. */
  public boolean hasArrived(String record) {
    return sql.list(
            "SELECT DISTINCT state = 'held' OR "
                + Slot.SECOND.holds()
                + " FROM change WHERE record = ? AND state <> 'aside'",
            row -> row.getInt(1),
            record)
        .equals(List.of(1));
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
}
