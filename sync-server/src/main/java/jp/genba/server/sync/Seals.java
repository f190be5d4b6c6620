package jp.genba.server.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import jp.genba.change.Change;
import jp.genba.server.store.ServerLedger;

/**
 * The server's mark on changes that a device holds but could not have written. After a restore, the
 * mark lets the device hand them back without being trusted to make them up.
 */
record Seals(ServerLedger ledger) {
  private static final int LENGTH = 24;

  Change seal(Change change) {
    return change.sealed(of(change));
  }

  boolean isSealed(Change change) {
    String seal = change.seal();
    return seal != null && MessageDigest.isEqual(seal.getBytes(UTF_8), of(change).getBytes(UTF_8));
  }

  private String of(Change change) {
    return ledger.sign("seal:" + change.essence()).substring(0, LENGTH);
  }
}
