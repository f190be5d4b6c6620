package jp.genba.server.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import jp.genba.store.Sql;
import jp.genba.sync.Anchor;
import jp.genba.text.Digests;
import org.jspecify.annotations.Nullable;

/**
 * The numbering of the server's log. Writers take turns, so numbers commit in order and no cursor
 * can skip one. Each transaction that adds to the log leaves a random stamp at its last number.
 */
public final class LogNumbering {
  private final Sql sql;
  private final Random random;
  private @Nullable Anchor stamped;
  private long drawn;

  LogNumbering(Sql sql, Random random) {
    this.sql = sql;
    this.random = random;
  }

  void begin() {
    stamp(0);
  }

  /** Moves the log on, for a change or for anything else that a restore could lose. */
  public long advance() {
    return lastStamp().seq() + ++drawn;
  }

  /** Moves the log on to changes that were numbered ahead. */
  void leapTo(long seq) {
    drawn = seq - lastStamp().seq();
  }

  /** The state of the log, with all that this transaction has added so far. */
  public Anchor head() {
    close();
    return lastStamp();
  }

  void close() {
    if (drawn > 0) {
      stamp(lastStamp().seq() + drawn);
      drawn = 0;
    }
  }

  /** Those of the anchors that this log has never passed through. */
  public List<Anchor> lost(List<Anchor> anchors) {
    Set<Anchor> held =
        new HashSet<>(
            sql.listIn(
                "SELECT seq, stamp FROM stamp WHERE seq IN",
                LogNumbering::anchor,
                anchors.stream().map(Anchor::seq).toList()));
    return anchors.stream().filter(anchor -> !held.contains(anchor)).toList();
  }

  private Anchor lastStamp() {
    if (stamped == null) {
      stamped =
          sql.first("SELECT seq, stamp FROM stamp ORDER BY seq DESC LIMIT 1", LogNumbering::anchor)
              .orElseThrow();
    }
    return stamped;
  }

  private void stamp(long seq) {
    stamped = new Anchor(seq, Digests.token(random, 6));
    sql.defer("INSERT INTO stamp (seq, stamp) VALUES (?, ?)", seq, stamped.stamp());
  }

  private static Anchor anchor(ResultSet row) throws SQLException {
    return new Anchor(row.getLong(1), row.getString(2));
  }

  /**
   * The number of the latest change. Beyond the head lie those of a file that is still being
   * stored.
   */
  public long lastChange() {
    return sql.number("SELECT max(seq) FROM change WHERE seq <= ?", head().seq());
  }

  /** The record of each of the next changes, by the change's number. */
  public NavigableMap<Long, String> recordsChangedAfter(long seq, int most) {
    NavigableMap<Long, String> records = new TreeMap<>();
    sql.each(
        "SELECT seq, record FROM change WHERE seq > ? AND seq <= ? ORDER BY seq LIMIT ?",
        row -> Map.entry(row.getLong(1), row.getString(2)),
        each -> records.put(each.getKey(), each.getValue()),
        seq,
        head().seq(),
        most);
    return records;
  }
}
