package jp.genba.client;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import jp.genba.store.Sql;
import jp.genba.sync.Anchor;

/**
 * The states of the server's log that this replica's acknowledgements rest on.
 *
 * <p>The main line is a chain, each anchor proved by the server to descend from the one before, so
 * after a restore the last surviving one says how much to send again. An answer that arrives out of
 * turn, as a courier's may, adds a side anchor; if that is lost, everything is sent again.
 */
final class Anchors {
  private static final int KEPT = 8;

  private final Sql sql;
  private final String table;

  Anchors(Sql sql, String table) {
    this.sql = sql;
    this.table = table;
  }

  List<Anchor> all() {
    return list("");
  }

  private List<Anchor> list(String where) {
    return sql.list(
        "SELECT seq, stamp FROM " + table + " " + where + " ORDER BY seq, stamp",
        row -> new Anchor(row.getLong(1), row.getString(2)));
  }

  /** The last point of the log that is sure to have survived. */
  long survivor(List<Anchor> lost) {
    if (!Collections.disjoint(list("WHERE main = 0"), lost)) {
      return 0;
    }
    return list("WHERE main = 1").stream()
        .filter(anchor -> !lost.contains(anchor))
        .mapToLong(Anchor::seq)
        .max()
        .orElse(0);
  }

  void dropAfter(long seq, List<Anchor> lost) {
    sql.update("DELETE FROM " + table + " WHERE seq > ?", seq);
    lost.forEach(this::drop);
  }

  /** Adds a head that descends from every anchor held. */
  void extend(Anchor head) {
    sql.update("DELETE FROM " + table + " WHERE main = 0");
    add(head, true);
    List<Anchor> line = all();
    if (line.size() > KEPT) {
      drop(leastMissed(line));
    }
  }

  void addSide(Anchor head) {
    add(head, false);
  }

  /**
   * Keeps anchors dense near the head and sparse far back, as restores go back hours, not months.
   */
  private static Anchor leastMissed(List<Anchor> line) {
    long head = line.get(line.size() - 1).seq();
    return IntStream.range(0, line.size() - 1)
        .boxed()
        .min(
            Comparator.comparingDouble(
                i ->
                    (head - (i == 0 ? 0 : line.get(i - 1).seq()))
                        / (head - line.get(i + 1).seq() + 1.0)))
        .map(line::get)
        .get();
  }

  private void add(Anchor anchor, boolean main) {
    sql.update(
        "INSERT INTO " + table + " VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
        anchor.seq(),
        anchor.stamp(),
        main);
  }

  private void drop(Anchor anchor) {
    sql.update(
        "DELETE FROM " + table + " WHERE seq = ? AND stamp = ?", anchor.seq(), anchor.stamp());
  }
}
