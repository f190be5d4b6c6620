package jp.genba.server.store;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.store.Sql;
import jp.genba.store.Where;
import jp.genba.text.JsonText;

/**
 * Finds the few records that may have a rare word, so that a search need not read them all. Each
 * municipality's records are filed in blocks, with the {@link Grams} of each block. It follows the
 * log apart from sync, and an edited record is simply filed again.
 */
public final class WordIndex {
  private static final String FOLLOWED = "indexed";
  private static final int STEP = 1_000;
  private static final int RECORDS_IN_A_BLOCK = 64;
  private static final int BITS_TRIED_BY_POSTGRES = 4;

  /** With more, the word is common, and reading the records in order fills a page sooner. */
  private static final int MOST_CANDIDATES = 1_500;

  private record Block(long number, Grams grams, List<String> records) {}

  private final ServerTransaction transaction;
  private final Sql sql;

  public WordIndex(ServerTransaction transaction) {
    this.transaction = transaction;
    this.sql = transaction.sql();
  }

  /** About how many changes have yet to be filed; 0 only if none. */
  public long unfiled() {
    return Math.max(0, transaction.log().lastChange() - transaction.settings().number(FOLLOWED));
  }

  /** A change of the log has gained words. */
  void fileAgainFrom(long seq) {
    transaction
        .settings()
        .set(FOLLOWED, Math.min(transaction.settings().number(FOLLOWED), seq - 1));
  }

  private NavigableMap<Long, String> next(int most) {
    return transaction.log().recordsChangedAfter(transaction.settings().number(FOLLOWED), most);
  }

  public void step() {
    NavigableMap<Long, String> changes = next(STEP);
    if (!changes.isEmpty()) {
      transaction.getAll(new HashSet<>(changes.values())).values().stream()
          .collect(groupingBy(FieldRecord::municipality))
          .forEach(this::file);
      transaction.settings().set(FOLLOWED, changes.lastKey());
    }
  }

  private void file(String town, List<FieldRecord> records) {
    Block block =
        sql.first(
                "SELECT number, grams, records FROM words WHERE municipality = ? ORDER BY number DESC LIMIT 1",
                row -> new Block(row.getLong(1), new Grams(row.getBytes(2)), ids(row.getString(3))),
                town)
            .orElseGet(() -> new Block(0, new Grams(), new ArrayList<>()));
    for (FieldRecord record : records) {
      if (block.records().size() == RECORDS_IN_A_BLOCK) {
        store(town, block);
        block = new Block(block.number() + 1, new Grams(), new ArrayList<>());
      }
      block.grams().add(JsonText.of(record.toJson()));
      block.records().add(record.id());
    }
    store(town, block);
  }

  private void store(String town, Block block) {
    sql.defer(
        "INSERT INTO words (municipality, number, grams, records) VALUES (?, ?, ?, ?)"
            + " ON CONFLICT (municipality, number) DO UPDATE SET grams = excluded.grams, records = excluded.records",
        town,
        block.number(),
        block.grams().toBytes(),
        String.join(" ", block.records()));
  }

  private static List<String> ids(String stored) {
    return new ArrayList<>(List.of(stored.split(" ")));
  }

  /** The records that match and have one of the phrases; empty where the index is of no use. */
  Optional<List<FieldRecord>> find(Query query, Collection<String> phrases) {
    List<String> written = phrases.stream().map(Where::asWritten).map(Grams::fold).toList();
    return candidates(query, written.stream().map(phrase -> new Grams().add(phrase)).toList())
        .map(
            ids ->
                transaction.getAll(ids).values().stream()
                    .filter(query::matches)
                    .filter(
                        record ->
                            written.stream()
                                .anyMatch(Grams.fold(JsonText.of(record.toJson()))::contains))
                    .toList());
  }

  private Optional<Set<String>> candidates(Query query, List<Grams> sought) {
    if (sought.isEmpty() || sought.stream().anyMatch(Grams::isEmpty)) {
      return Optional.empty();
    }
    NavigableMap<Long, String> unfiled = next(MOST_CANDIDATES + 1);
    List<Map.Entry<String, Long>> blocks = new ArrayList<>();
    Where likely = likelyBlocks(query, sought);
    sql.each(
        "SELECT municipality, number, grams FROM words" + likely,
        row ->
            sought.stream().anyMatch(new Grams(row.getBytes(3))::mayContain)
                ? Optional.of(Map.entry(row.getString(1), row.getLong(2)))
                : Optional.<Map.Entry<String, Long>>empty(),
        found -> found.ifPresent(blocks::add),
        likely.values());
    if (unfiled.size() + (long) blocks.size() * RECORDS_IN_A_BLOCK > MOST_CANDIDATES) {
      return Optional.empty();
    }
    Set<String> ids = new HashSet<>(unfiled.values());
    for (Map.Entry<String, Long> block : blocks) {
      sql.each(
          "SELECT records FROM words WHERE municipality = ? AND number = ?",
          row -> ids(row.getString(1)),
          ids::addAll,
          block.getKey(),
          block.getValue());
    }
    return Optional.of(ids);
  }

  /**
   * PostgreSQL tries a few bits itself, which spares sending nearly every filter to this server.
   */
  private Where likelyBlocks(Query query, List<Grams> sought) {
    Where where = new Where().in("municipality", query.municipalities());
    return sql.isPostgres()
        ? where.and(
            sought.stream().map(WordIndex::hasSomeBitsOf).collect(joining(" OR ", "(", ")")))
        : where;
  }

  /** A stored filter ends at its last bit that is set. */
  private static String hasSomeBitsOf(Grams phrase) {
    return phrase
        .bits()
        .limit(BITS_TRIED_BY_POSTGRES)
        .mapToObj(
            bit ->
                "CASE WHEN length(grams) > "
                    + bit / Byte.SIZE
                    + " THEN get_bit(grams, "
                    + bit
                    + ") = 1 ELSE false END")
        .collect(joining(" AND "));
  }
}
