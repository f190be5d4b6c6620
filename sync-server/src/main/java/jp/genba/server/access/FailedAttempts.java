package jp.genba.server.access;

import java.time.Duration;
import java.util.List;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.store.ServerTransaction;
import jp.genba.text.Digests;

/**
 * Counts failed attempts by their source, and turns away a source that has had too many.
 *
 * <p>An attempt's outcome is told only after the count has been checked within a write. Writers
 * take turns, so attempts made at once get no more answers than attempts made one after another.
 */
public record FailedAttempts(ServerDatabase database) {
  public static final int MOST = 10;

  /** No failure counts for longer than this. */
  public static final Duration WINDOW = Duration.ofMinutes(5);

  /** A limit on the failures from one source within a period. */
  record Limit(String source, int most, Duration window) {
    Limit(String source) {
      this(source, MOST, WINDOW);
    }
  }

  /** What an address counts as. One IPv6 machine can choose any address within its /64. */
  public static String network(String address) {
    return address.replaceFirst("^((?:[0-9a-f]{1,4}:){4})[0-9a-f:]+$", "$1:/64");
  }

  /** Refuses while the source has used up its attempts, without waiting for a turn to write. */
  public void check(String source) {
    check(List.of(new Limit(source)));
  }

  void check(List<Limit> limits) {
    database.read(
        transaction -> {
          check(limits, transaction);
          return true;
        });
  }

  static void check(List<Limit> limits, ServerTransaction transaction) {
    for (Limit limit : limits) {
      long failed =
          transaction
              .sql()
              .number(
                  "SELECT count(*) FROM attempt WHERE source = ? AND at > ?",
                  Digests.sha256(limit.source()),
                  transaction.now().minus(limit.window()).toEpochMilli());
      if (failed >= limit.most()) {
        throw new Denied(429, "access.too-many-attempts", limit.window().toMinutes());
      }
    }
  }

  /** Counts a failure, or refuses if the source has used up its attempts. */
  public void failed(String source) {
    database.writeWithoutResult(transaction -> failed(List.of(new Limit(source)), transaction));
  }

  static void failed(List<Limit> limits, ServerTransaction transaction) {
    check(limits, transaction);
    transaction
        .sql()
        .update(
            "DELETE FROM attempt WHERE at <= ?", transaction.now().minus(WINDOW).toEpochMilli());
    for (Limit limit : limits) {
      transaction
          .sql()
          .update(
              "INSERT INTO attempt (source, at) VALUES (?, ?)",
              Digests.sha256(limit.source()),
              transaction.now().toEpochMilli());
    }
  }
}
