package jp.genba.field.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.store.Sql;
import jp.genba.store.SqlLedger;
import jp.genba.sync.Anchor;
import jp.genba.sync.ChangeKey;
import jp.genba.sync.Urgency;
import org.jspecify.annotations.Nullable;

/** The device's change log and records, within one transaction. */
public final class DeviceTransaction extends SqlLedger {
  private static final String INSERT =
      "INSERT INTO change (record, id, body, own, state, urgency, held_at) VALUES (?, ?, ?, ?, ?, ?, ?)";

  private @Nullable Plans plans;

  private final DeviceClock clock;
  private @Nullable Boolean timeGuessed;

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

  public PhotoStore photos() {
    return new PhotoStore(sql);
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
        true,
        "unsent",
        Urgency.of(record, this::plans),
        null);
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
    FieldRecord record = history(id).record();
    if (record == null) {
      remove(id);
    } else {
      put(record);
    }
  }

  /** The changes whose predecessors are all either stored here or in the same batch. */
  public List<Change> withoutGaps(List<Change> changes) {
    Set<ChangeKey> known = new HashSet<>();
    histories(changes.stream().map(Change::record).collect(toSet()))
        .values()
        .forEach(history -> history.changes().forEach(held -> known.add(ChangeKey.of(held))));
    changes.forEach(change -> known.add(ChangeKey.of(change)));
    return changes.stream()
        .filter(
            change ->
                change.after().stream()
                    .allMatch(id -> known.contains(new ChangeKey(change.record(), id))))
        .collect(toList());
  }

  /** Stores changes from the server, and returns how many were new. */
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
          insertPulled(change, head);
        } else if (held.isWithheld() || !change.isWithheld()) {
          // A copy without the personal details is no proof that the server has them.
          outbox().acknowledge(ChangeKey.of(change), head);
        }
      }
      if (all.size() > before.changes().size()) {
        fresh += all.size() - before.changes().size();
        put(requireNonNull(History.of(all).record()));
      }
    }
    return fresh;
  }

  // A change that was set aside here may have reached the server from a clone of this device.
  private void insertPulled(Change change, Anchor head) {
    sql.defer(
        INSERT
            + " ON CONFLICT (record, id) DO UPDATE SET state = 'held', held_at = excluded.held_at",
        change.record(),
        change.id(),
        change.toString(),
        false,
        "held",
        0,
        head.seq());
  }
}
