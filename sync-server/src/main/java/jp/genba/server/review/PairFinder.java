package jp.genba.server.review;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.review.Likeness;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.store.ServerTransaction;
import jp.genba.store.Sql;
import jp.genba.store.StepwiseStore;

/**
 * Follows the log and keeps the table of possible duplicates up to date. It runs apart from sync,
 * which it must not slow, so whoever reads the pairs catches up first, or says that it is behind.
 */
public final class PairFinder {
  private static final int STEP = 1_000;
  // A hundred records of one house need a chain of pairs, not five thousand.
  private static final int MOST_PARTNERS = 8;

  private final ServerTransaction transaction;
  private final Sql sql;
  private final Map<String, Likeness> likenesses = new HashMap<>();

  private PairFinder(ServerTransaction transaction) {
    this.transaction = transaction;
    this.sql = transaction.sql();
  }

  public static void catchUp(ServerDatabase database) {
    long last = database.read(transaction -> transaction.log().lastChange());
    for (int steps = 0;
        database.read(transaction -> transaction.settings().number("reviewed")) < last;
        steps++) {
      if (steps > 0) {
        StepwiseStore.giveWay();
      }
      takeStep(database);
    }
  }

  /**
   * For a page, which must not wait for a flood of records: that is left to the {@link LogScanner}.
   */
  public static void catchUpIfNear(ServerDatabase database) {
    if (database.read(PairFinder::unchecked) <= 2 * STEP) {
      catchUp(database);
    }
  }

  /** About how many changes have yet to be looked at; 0 only if none. */
  public static long unchecked(ServerTransaction transaction) {
    return Math.max(0, transaction.log().lastChange() - transaction.settings().number("reviewed"));
  }

  static void takeStep(ServerDatabase database) {
    database.writeWithoutResult(transaction -> new PairFinder(transaction).step());
  }

  private void step() {
    NavigableMap<Long, String> changes =
        transaction.log().recordsChangedAfter(transaction.settings().number("reviewed"), STEP);
    if (changes.isEmpty()) {
      return;
    }
    Set<String> ids = new HashSet<>(changes.values());
    Set<String> partners = forgetPairs(ids);
    load(ids);
    for (String id : ids) {
      Likeness likeness = likenessOf(id);
      new LaterEstimates(transaction).note(likeness.record());
      for (String key : likeness.keys()) {
        sql.defer(
            "INSERT INTO likeness VALUES (?, ?) ON CONFLICT DO NOTHING", bucket(likeness, key), id);
      }
    }
    // A record has a limited number of pairs, so one that lost a pair is searched again.
    partners.removeAll(ids);
    load(partners);
    pairUp(List.copyOf(likenesses.values()));
    transaction.settings().set("reviewed", changes.lastKey());
  }

  private void load(Set<String> ids) {
    transaction.getAll(ids).forEach((id, record) -> likenesses.put(id, new Likeness(record)));
  }

  private Likeness likenessOf(String id) {
    return likenesses.computeIfAbsent(id, key -> new Likeness(requireNonNull(transaction.get(id))));
  }

  /** Drops the pairs of these records, and returns all who were in them. */
  private Set<String> forgetPairs(Set<String> ids) {
    Set<String> partners = new HashSet<>();
    for (String side : List.of("one", "other")) {
      for (List<String> pair :
          sql.listIn(
              "SELECT id, one, other FROM pair WHERE " + side + " IN",
              row -> List.of(row.getString(1), row.getString(2), row.getString(3)),
              ids)) {
        sql.defer("DELETE FROM pair WHERE id = ?", pair.get(0));
        partners.addAll(pair.subList(1, 3));
      }
    }
    sql.flush();
    return partners;
  }

  private void pairUp(List<Likeness> seekers) {
    Map<Likeness, List<Long>> probes = new LinkedHashMap<>();
    seekers.forEach(
        seeker ->
            probes.put(seeker, seeker.probes().stream().map(key -> bucket(seeker, key)).toList()));
    Map<Long, NavigableSet<String>> buckets = new HashMap<>();
    sql.listIn(
            "SELECT bucket, record FROM likeness WHERE bucket IN",
            row -> Map.entry(row.getLong(1), row.getString(2)),
            probes.values().stream().flatMap(List::stream).collect(toSet()))
        .forEach(
            each ->
                buckets
                    .computeIfAbsent(each.getKey(), bucket -> new TreeSet<>())
                    .add(each.getValue()));
    probes.forEach(
        (seeker, probed) -> {
          Set<Likeness> others = new LinkedHashSet<>();
          for (long bucket : probed) {
            NavigableSet<String> filed = buckets.get(bucket);
            if (filed != null) {
              addNeighbours(
                  filed.headSet(seeker.record().id(), false).descendingSet(), bucket, others);
              addNeighbours(filed.tailSet(seeker.record().id(), false), bucket, others);
            }
          }
          storePairs(seeker, others);
        });
  }

  /**
   * The first few of these ids; only a crowded bucket has more. An edited record also stays filed
   * under its old keys, since finding those would take an index that every new record pays for.
   */
  private void addNeighbours(Set<String> ids, long bucket, Set<Likeness> others) {
    if (!ids.isEmpty()) {
      ids.stream()
          .map(this::likenessOf)
          .filter(other -> other.keys().stream().anyMatch(key -> bucket(other, key) == bucket))
          .limit(MOST_PARTNERS * 4)
          .forEach(others::add);
    }
  }

  private void storePairs(Likeness seeker, Set<Likeness> others) {
    int partners = 0;
    for (Likeness other : others) {
      Likeness.Reason reason = seeker.to(other);
      if (reason != null && partners++ < MOST_PARTNERS) {
        store(seeker.record(), other.record(), reason);
      }
    }
  }

  private void store(FieldRecord one, FieldRecord other, Likeness.Reason reason) {
    sql.defer(
        "INSERT INTO pair VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
        Pair.id(one.id(), other.id()),
        one.id(),
        other.id(),
        reason.name(),
        one.municipality(),
        one.drill(),
        one.at().toEpochMilli(),
        one.text("incident"),
        other.municipality(),
        other.at().toEpochMilli(),
        other.text("incident"));
  }

  /**
   * The key's FNV-1a under that of its town, so that one device's records are filed on a few pages.
   * Keys that collide only cost a comparison.
   */
  private static long bucket(Likeness likeness, String key) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < key.length(); i++) {
      hash = (hash ^ key.charAt(i)) * 0x100000001b3L;
    }
    // Two towns may read one gauge.
    FieldRecord record = likeness.record();
    long town = record.is(RecordType.GAUGE) ? 0 : record.municipality().hashCode();
    return town << 44 | ((hash ^ hash >>> 44) & (1L << 44) - 1);
  }
}
