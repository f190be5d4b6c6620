package jp.genba.server.backup;

import jp.genba.office.Office;
import jp.genba.server.store.ServerTransaction;

/** What people must look at after a restore, since devices bring back records and nothing else. */
public record AfterRestore(ServerTransaction transaction) {
  private static final String DEVICES = "restored.devices";
  private static final String NUMBER = "restored.number.";

  /** Codes and sign-ins that were used up since the backup must not come back to life. */
  public void begin() {
    transaction.sql().update("DELETE FROM invitation WHERE device IS NULL");
    transaction.sql().update("DELETE FROM session");
    transaction.settings().set("restored", transaction.now());
    transaction.settings().set(DEVICES, "unchecked");
    transaction.sql().update("DELETE FROM setting WHERE name LIKE ?", NUMBER + "%");
  }

  /** Whether a device that was revoked since the backup may be admitted again. */
  public boolean devicesNeedChecking() {
    return transaction.settings().find(DEVICES).isPresent();
  }

  public void devicesChecked() {
    transaction.settings().remove(DEVICES);
  }

  /** Whether the office may have sent a report that this server no longer knows of. */
  public boolean numberNeedsConfirming(Office office, String series) {
    return transaction.settings().find("restored").isPresent()
        && transaction.settings().find(NUMBER + office.id() + "." + series).isEmpty();
  }

  public void numberConfirmed(Office office, String series) {
    transaction.settings().set(NUMBER + office.id() + "." + series, transaction.now());
  }
}
