package jp.genba.server.access;

import java.time.Duration;
import java.util.List;
import jp.genba.server.store.Installation;
import jp.genba.server.store.ServerLedger;
import jp.genba.text.Digests;

/**
 * Counts failed attempts by their source, and turns away a source that has had too many.
 *
 * <p>An attempt's outcome is told only after the count has been checked within a write. Writers
 * take turns, so attempts made at once get no more answers than attempts made one after another.
 */
public record Attempts(Installation installation) {
  public static final int MOST = 10;

  /** No failure counts for longer than this. */
  public static final Duration WINDOW = Duration.ofMinutes(5);

  /** So many failures from one source within so long. */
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
    installation.look(
        ledger -> {
          check(limits, ledger);
          return true;
        });
  }

  static void check(List<Limit> limits, ServerLedger ledger) {
    for (Limit limit : limits) {
      long failed =
          ledger
              .sql()
              .number(
                  "SELECT count(*) FROM attempt WHERE source = ? AND at > ?",
                  Digests.sha256(limit.source()),
                  ledger.now().minus(limit.window()).toEpochMilli());
      if (failed >= limit.most()) {
        throw new Denied(429, "access.too-many-attempts", limit.window().toMinutes());
      }
    }
  }

  /** Counts a failure, or refuses if the source has used up its attempts. */
  public void failed(String source) {
    installation.update(ledger -> failed(List.of(new Limit(source)), ledger));
  }

  static void failed(List<Limit> limits, ServerLedger ledger) {
    check(limits, ledger);
    ledger
        .sql()
        .update("DELETE FROM attempt WHERE at <= ?", ledger.now().minus(WINDOW).toEpochMilli());
    for (Limit limit : limits) {
      ledger
          .sql()
          .update(
              "INSERT INTO attempt (source, at) VALUES (?, ?)",
              Digests.sha256(limit.source()),
              ledger.now().toEpochMilli());
    }
  }
}
