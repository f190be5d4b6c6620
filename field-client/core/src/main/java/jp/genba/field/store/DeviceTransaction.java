package jp.genba.field.store;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.client.Membership;
import jp.genba.client.SenderState;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.store.Sql;
import jp.genba.store.SqlLedger;
import jp.genba.sync.Urgency;
import org.jspecify.annotations.Nullable;

/** The device's change log and records, within one transaction. */
public final class DeviceTransaction extends SqlLedger {
  private static final String INSERT =
      "INSERT INTO change (record, id, body, own, state, urgency, state2) VALUES (?, ?, ?, 1, 'unsent', ?, ?)";

  private static final String REMERGED = "remerged";

  private @Nullable Plans plans;

  private final DeviceClock clock;
  private @Nullable Boolean timeGuessed;
  private @Nullable Boolean twoServers;

  DeviceTransaction(Sql sql, Clock machine) {
    super(sql);
    this.clock = new DeviceClock(settings(), machine);
  }

  public DeviceClock clock() {
    return clock;
  }

  @Override
  public boolean isTimeGuessed() {
    if (timeGuessed == null) {
      timeGuessed = clock.read().guessed();
    }
    return timeGuessed;
  }

  public Office office() {
    return Hokkaido.office(settings().text("office"));
  }

  public Plans plans() {
    if (plans == null) {
      plans = Plans.in(this);
    }
    return plans;
  }

  public Outbox outbox() {
    return new Outbox(this);
  }

  /** What the device owes one of its servers. */
  public SenderState queue(Slot slot) {
    return new ServerQueue(this, slot);
  }

  public Membership membership(Slot slot) {
    return slot.membership(sql);
  }

  public boolean hasTwoServers() {
    if (twoServers == null) {
      twoServers = membership(Slot.SECOND).exists();
    }
    return twoServers;
  }

  /** When any server last answered. */
  public Optional<Instant> lastSync() {
    return Stream.of(Slot.values())
        .map(slot -> membership(slot).lastSync())
        .filter(Optional::isPresent)
        .map(Optional::get)
        .max(Comparator.naturalOrder());
  }

  /**
   * Starts afresh with a new server in this slot, beside the other. It is owed the device's own
   * changes, and all that the server which it replaces had.
   */
  public void replaceServer(Slot slot) {
    queue(slot).requeueAfter(-1);
    sql.update(
        "UPDATE change SET "
            + slot.of("state")
            + " = 'unsent' WHERE own = 1 AND "
            + slot.of("state")
            + " = 'held'");
    membership(slot).end();
  }

  public PhotoStore photos() {
    return new PhotoStore(sql);
  }

  /** A record changes with each new row of the log, and when it is merged anew without one. */
  @Override
  public String revision() {
    return isStoringFile()
        ? ""
        : settings().number(REMERGED) + ":" + sql.number("SELECT coalesce(max(n), 0) FROM change");
  }

  @Override
  public @Nullable List<String> changedSince(String revision, int most) {
    String unbroken = settings().number(REMERGED) + ":";
    if (!revision.startsWith(unbroken)) {
      return null;
    }
    List<String> ids =
        sql.list(
            "SELECT record FROM change WHERE n > ? LIMIT " + (most + 1),
            row -> row.getString(1),
            Long.parseLong(revision.substring(unbroken.length())));
    return ids.size() > most ? null : ids;
  }

  @Override
  protected String changesWhereRecordIn() {
    return "SELECT body FROM change WHERE state <> 'aside' AND record IN";
  }

  @Override
  public List<Change> refused(String record) {
    return sql.list(
        "SELECT body FROM change WHERE record = ? AND state = 'rejected'",
        row -> Change.parse(row.getString(1)),
        record);
  }

  @Override
  public FieldRecord append(Change change, History before) {
    boolean corrects = before.record() != null && setAside(change.record()) > 0;
    FieldRecord record =
        requireNonNull((corrects ? history(change.record()) : before).with(change).record());
    sql.defer(
        INSERT,
        change.record(),
        change.id(),
        change.toString(),
        Urgency.of(record, this::plans),
        hasTwoServers() ? "unsent" : "held");
    put(record);
    return record;
  }

  /** Takes a record's rejected changes out of the merge. They stay in the log. */
  int setAside(String record) {
    return sql.update(
        "UPDATE change SET state = 'aside' WHERE record = ? AND state = 'rejected'", record);
  }

  /** Merges a record anew after some of its changes were set aside. */
  void remerge(String id) {
    settings().set(REMERGED, settings().number(REMERGED) + 1);
    FieldRecord record = history(id).record();
    if (record == null) {
      remove(id);
    } else {
      put(record);
    }
  }

  /** Stores the record that a history with new changes from a server comes to. */
  void merged(History history) {
    put(requireNonNull(history.record()));
  }
}
