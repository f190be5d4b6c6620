package jp.genba.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.genba.change.Change;
import jp.genba.change.Ledger;
import jp.genba.place.Guess;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.Digests;
import jp.genba.text.JapanTime;
import org.jspecify.annotations.Nullable;

/**
 * The records held before an import, found by content, by 整理番号 or by place. Each is claimed by one
 * row at most, so that two like rows stay two records.
 */
final class StoredRecords {
  /** Damage further apart than this belongs to another disaster. */
  private static final Duration SAME_DISASTER = Duration.ofDays(60);

  private static final int MOST_COMPARED = 20;

  private record Held(String id, long at) {}

  private final Ledger records;
  private final Set<String> expected = new HashSet<>();
  private final List<Runnable> loads = new ArrayList<>();
  private final Map<Long, List<Held>> index = new HashMap<>();
  private final Set<String> claimed = new HashSet<>();
  private final List<String> recognised = new ArrayList<>();
  private final MessageDigest digest = Digests.newSha256();
  private @Nullable Set<String> ownImports;

  StoredRecords(Ledger records) {
    this.records = records;
  }

  /**
   * Makes the records that could be this row's ready to be found. They are read only when one is
   * looked for or a row is saved, which a ledger that is sent again unchanged never comes to.
   */
  void expect(RowKeys row) {
    RecordType type = row.type();
    Instant day =
        row.isOfThing()
            ? null
            : row.at().atOffset(JapanTime.ZONE).truncatedTo(ChronoUnit.DAYS).toInstant();
    if (expected.add(day == null ? type.id() : type.id() + day)) {
      Query all = Query.of(type).only(Query.Only.STANDING_AND_WITHDRAWN);
      Query query =
          day == null ? all : all.between(day, day.plus(Duration.ofDays(1)).minusMillis(1));
      loads.add(() -> records.each(query, record -> add(type, record)));
    }
  }

  /**
   * Lets the records that are {@linkplain #expect expected} be found whatever their time. Most
   * files never need it.
   */
  void expectTimeless(RecordType type) {
    if (expected.add(type.id() + " timeless")) {
      loads.add(() -> addTimeless(type));
    }
  }

  /** Call it before a row is saved, so that the file's own records are never among those held. */
  void load() {
    loads.forEach(Runnable::run);
    loads.clear();
  }

  private void add(RecordType type, FieldRecord record) {
    Held held = new Held(record.id(), record.at().toEpochMilli());
    RowKeys keys = new RowKeys(type, record.fields());
    file(keys.content(), held);
    if (Guess.isIn(record.fields())) {
      file(new RowKeys(type, RoughPositions.without(record.fields())).content(), held);
    }
    file(keys.number(), held);
    file(record.withdrawn() ? null : keys.place(), held);
  }

  private void addTimeless(RecordType type) {
    Set<String> before =
        index.values().stream().flatMap(List::stream).map(Held::id).collect(toSet());
    records.each(
        Query.of(type).only(Query.Only.STANDING_AND_WITHDRAWN),
        record -> {
          if (before.contains(record.id())) {
            file(
                new RowKeys(type, RoughPositions.without(record.fields())).contentButTime(),
                new Held(record.id(), record.at().toEpochMilli()));
          }
        });
  }

  private void file(@Nullable String key, Held held) {
    if (key != null) {
      index.computeIfAbsent(hash(key), first -> new ArrayList<>(1)).add(held);
    }
  }

  /** Whether nothing is held that any row so far could be. */
  boolean isEmpty() {
    load();
    return index.isEmpty();
  }

  Optional<FieldRecord> withContent(RowKeys row) {
    return unclaimed(row.content()).findFirst().map(this::get);
  }

  /** A record of the same disaster that differs from the row only in its time. */
  Optional<FieldRecord> withContentButTime(RowKeys row) {
    return unclaimed(row.contentButTime())
        .filter(held -> isNear(held.at, row))
        .findFirst()
        .map(this::get);
  }

  /**
   * The record that a row stood for, of which only what names it is known. A shed is not the house
   * beside it.
   */
  Optional<FieldRecord> takenBackBy(RowKeys row) {
    Optional<FieldRecord> held = withNumberAndPlace(row);
    if (held.isPresent()) {
      return held;
    }
    held = row.place() != null ? atPlace(row) : withNumber(row);
    return held.filter(
        record ->
            Stream.of("use", "item")
                .filter(row.fields()::has)
                .allMatch(name -> row.fields().get(name).equals(record.fields().get(name))));
  }

  void claim(String id) {
    claimed.add(id);
  }

  /** Notes that a numbered row of this file is that record, so they are of one ledger. */
  void recognise(String id) {
    recognised.add(id);
  }

  /** The record that a row is plainly about: it has the row's number, and its place as well. */
  Optional<FieldRecord> withNumberAndPlace(RowKeys row) {
    return numbered(row)
        .filter(held -> isNear(held.at().toEpochMilli(), row))
        .filter(held -> row.hasCommonId() || row.isAtPlaceOf(held))
        .min(comparingLong(held -> gap(held.at().toEpochMilli(), row)));
  }

  boolean hasNumber(RowKeys row) {
    return numbered(row).findFirst().isPresent();
  }

  /**
   * The likeliest record with the row's number. Every district's ledger and every disaster's starts
   * again from 1, so it may well be another thing. Call it once all rows have been seen.
   */
  Optional<FieldRecord> withNumber(RowKeys row) {
    return numbered(row)
        .max(
            Comparator.comparing(this::isOfThisLedger)
                .thenComparingLong(held -> agreements(held, row))
                .thenComparingLong(held -> -gap(held.at().toEpochMilli(), row)));
  }

  private Stream<FieldRecord> numbered(RowKeys row) {
    return unclaimed(row.number())
        .map(this::get)
        .filter(held -> isNear(held.at().toEpochMilli(), row) || row.isAtPlaceOf(held));
  }

  /** Whether it was first saved by the same import as a record that this file plainly has. */
  boolean isOfThisLedger(FieldRecord held) {
    if (ownImports == null) {
      ownImports = recognised.stream().map(this::importOf).collect(toSet());
    }
    return !ownImports.isEmpty() && ownImports.contains(importOf(held.id()));
  }

  /** The rows of one import are saved by one run of a program, all with one time. */
  private String importOf(String id) {
    List<Change> changes = records.get(id) == null ? List.of() : records.history(id).changes();
    return changes.isEmpty() ? id : runOf(changes.get(0).id()) + changes.get(0).time();
  }

  /** A change's id without its counter. */
  static String runOf(String change) {
    return change.substring(0, change.lastIndexOf('-') + 1);
  }

  /** The most similar record at the row's place. Two numbers that differ are two things. */
  Optional<FieldRecord> atPlace(RowKeys row) {
    return unclaimed(row.place())
        .filter(held -> isNear(held.at, row))
        .limit(MOST_COMPARED)
        .map(this::get)
        .filter(
            held -> !row.isOfThing() || !row.fields().has("serial") || held.text("serial") == null)
        .max(comparingLong(held -> agreements(held, row)));
  }

  private static long agreements(FieldRecord held, RowKeys row) {
    return row.fields().entrySet().stream().filter(held.fields().entrySet()::contains).count();
  }

  private Stream<Held> unclaimed(@Nullable String key) {
    load();
    List<Held> all = key == null ? null : index.get(hash(key));
    if (all == null) {
      return Stream.of();
    }
    // From the end, dropping the claimed ones, so that many rows at one place stay quick.
    while (!all.isEmpty() && claimed.contains(all.get(all.size() - 1).id)) {
      all.remove(all.size() - 1);
    }
    int size = all.size();
    return IntStream.range(0, size)
        .mapToObj(i -> all.get(size - 1 - i))
        .filter(held -> !claimed.contains(held.id));
  }

  /** It goes by the history, since an edit of the record will need that next. */
  private FieldRecord get(Held held) {
    return requireNonNull(records.history(held.id).record());
  }

  private static boolean isNear(long at, RowKeys row) {
    return gap(at, row) <= SAME_DISASTER.toMillis();
  }

  private static long gap(long at, RowKeys row) {
    return Math.abs(at - row.at().toEpochMilli());
  }

  /** Keys are kept as 64 bits of their hash, so that a large ledger fits in little memory. */
  private long hash(String key) {
    return ByteBuffer.wrap(digest.digest(key.getBytes(UTF_8))).getLong();
  }
}
