package jp.genba.server.access;

import java.time.Duration;
import jp.genba.server.store.Installation;
import jp.genba.server.store.ServerLedger;
import jp.genba.text.Digests;

/** Counts failed attempts by their source, and turns away a source that has had too many. */
public record Attempts(Installation installation) {
  public static final int MOST = 10;
  public static final Duration WINDOW = Duration.ofMinutes(5);

  /** Refuses while the source has used up its attempts. */
  public void check(String source) {
    long failed =
        installation.look(
            ledger ->
                ledger
                    .sql()
                    .number(
                        "SELECT count(*) FROM attempt WHERE source = ? AND at > ?",
                        Digests.sha256(source),
                        since(ledger)));
    if (failed >= MOST) {
      throw new Denied(429, "access.too-many-attempts", WINDOW.toMinutes());
    }
  }

  public void failed(String source) {
    installation.update(
        ledger -> {
          ledger.sql().update("DELETE FROM attempt WHERE at <= ?", since(ledger));
          ledger
              .sql()
              .update(
                  "INSERT INTO attempt (source, at) VALUES (?, ?)",
                  Digests.sha256(source),
                  ledger.now().toEpochMilli());
        });
  }

  private static long since(ServerLedger ledger) {
    return ledger.now().minus(WINDOW).toEpochMilli();
  }
}
