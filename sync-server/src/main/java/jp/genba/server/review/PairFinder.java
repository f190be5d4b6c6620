package jp.genba.server.review;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import jp.genba.record.FieldRecord;
import jp.genba.review.Likeness;
import jp.genba.server.store.Installation;
import jp.genba.server.store.ServerLedger;
import jp.genba.store.Sql;

/**
 * Follows the log and keeps the table of possible duplicates up to date. It runs apart from sync,
 * which it must not slow, so whoever reads the pairs calls {@link #catchUp} first.
 */
public final class PairFinder {
  private static final int STEP = 1_000;
  // A hundred records of one house need a chain of pairs, not five thousand.
  private static final int MOST_PARTNERS = 8;

  private final ServerLedger ledger;
  private final Sql sql;

  private PairFinder(ServerLedger ledger) {
    this.ledger = ledger;
    this.sql = ledger.sql();
  }

  public static void catchUp(Installation installation) {
    long last = installation.look(ledger -> ledger.sql().number("SELECT max(seq) FROM change"));
    while (installation.look(ledger -> ledger.settings().number("reviewed")) < last) {
      installation.update(ledger -> new PairFinder(ledger).step());
    }
  }

  private void step() {
    List<Map.Entry<Long, String>> changes =
        sql.list(
            "SELECT seq, record FROM change WHERE seq > ? ORDER BY seq LIMIT " + STEP,
            row -> Map.entry(row.getLong(1), row.getString(2)),
            ledger.settings().number("reviewed"));
    if (changes.isEmpty()) {
      return;
    }
    Set<String> ids = changes.stream().map(Map.Entry::getValue).collect(toCollection(HashSet::new));
    Map<String, FieldRecord> records = ledger.getAll(ids);
    Set<String> partners = forget(ids);
    records
        .values()
        .forEach(
            record ->
                new Likeness(record)
                    .keys()
                    .forEach(
                        key ->
                            sql.defer(
                                "INSERT INTO likeness VALUES (?, ?) ON CONFLICT DO NOTHING",
                                bucket(key),
                                record.id())));
    // Those that lost a partner may now have room for another.
    partners.removeAll(ids);
    records.putAll(ledger.getAll(partners));
    pairUp(records);
    ledger.settings().set("reviewed", changes.get(changes.size() - 1).getKey());
  }

  /** Drops what is known of these records, and returns those that they were paired with. */
  private Set<String> forget(Set<String> ids) {
    Set<String> filed =
        new HashSet<>(
            sql.listIn(
                "SELECT record FROM likeness WHERE record IN", row -> row.getString(1), ids));
    Set<String> partners =
        new HashSet<>(
            sql.listIn("SELECT other FROM pair WHERE one IN", row -> row.getString(1), filed));
    partners.addAll(
        sql.listIn("SELECT one FROM pair WHERE other IN", row -> row.getString(1), filed));
    for (String id : filed) {
      sql.defer("DELETE FROM likeness WHERE record = ?", id);
      sql.defer("DELETE FROM pair WHERE one = ? OR other = ?", id, id);
    }
    sql.flush();
    return partners;
  }

  private void pairUp(Map<String, FieldRecord> records) {
    Map<String, Likeness> likenesses = new HashMap<>();
    records.forEach((id, record) -> likenesses.put(id, new Likeness(record)));
    Map<Long, TreeSet<String>> buckets = new HashMap<>();
    sql.listIn(
            "SELECT bucket, record FROM likeness WHERE bucket IN",
            row -> Map.entry(row.getLong(1), row.getString(2)),
            likenesses.values().stream()
                .flatMap(each -> each.probes().stream())
                .map(PairFinder::bucket)
                .collect(toSet()))
        .forEach(
            each ->
                buckets
                    .computeIfAbsent(each.getKey(), bucket -> new TreeSet<>())
                    .add(each.getValue()));
    records.forEach(
        (id, record) -> {
          Likeness likeness = requireNonNull(likenesses.get(id));
          likeness.probes().stream()
              .flatMap(
                  probe -> neighbours(id, buckets.getOrDefault(bucket(probe), new TreeSet<>())))
              .distinct()
              .flatMap(
                  other ->
                      Stream.ofNullable(
                              likeness.to(likenesses.computeIfAbsent(other, this::likenessOf)))
                          .map(reason -> Map.entry(other, reason)))
              .limit(MOST_PARTNERS)
              .forEach(match -> store(record, match.getKey(), match.getValue()));
        });
  }

  private Likeness likenessOf(String id) {
    return new Likeness(requireNonNull(ledger.get(id)));
  }

  /** The ids next to this one in a bucket. Only a crowded bucket has more. */
  private static Stream<String> neighbours(String id, NavigableSet<String> bucket) {
    int reach = MOST_PARTNERS * 4;
    return Stream.concat(
        bucket.headSet(id, false).descendingSet().stream().limit(reach),
        bucket.tailSet(id, false).stream().limit(reach));
  }

  private void store(FieldRecord record, String other, Likeness.Reason reason) {
    sql.defer(
        "INSERT INTO pair VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
        Pair.id(record.id(), other),
        record.id(),
        other,
        reason.name(),
        record.municipality(),
        record.drill());
  }

  /** FNV-1a. Keys that collide only cost a comparison. */
  private static long bucket(String key) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < key.length(); i++) {
      hash = (hash ^ key.charAt(i)) * 0x100000001b3L;
    }
    return hash;
  }
}
