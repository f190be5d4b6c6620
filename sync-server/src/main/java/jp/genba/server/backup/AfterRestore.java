package jp.genba.server.backup;

import jp.genba.office.Office;
import jp.genba.server.store.ServerLedger;

/** What people must look at after a restore, since devices bring back records and nothing else. */
public record AfterRestore(ServerLedger ledger) {
  private static final String DEVICES = "restored.devices";
  private static final String NUMBER = "restored.number.";

  /** Codes and sign-ins that were used up since the backup must not come back to life. */
  public void begin() {
    ledger.sql().update("DELETE FROM invitation WHERE device IS NULL");
    ledger.sql().update("DELETE FROM session");
    ledger.settings().set("restored", ledger.now());
    ledger.settings().set(DEVICES, "unchecked");
    ledger.sql().update("DELETE FROM setting WHERE name LIKE ?", NUMBER + "%");
  }

  /** Whether a device that was revoked since the backup may be admitted again. */
  public boolean devicesNeedChecking() {
    return ledger.settings().find(DEVICES).isPresent();
  }

  public void devicesChecked() {
    ledger.settings().remove(DEVICES);
  }

  /** Whether the office may have sent a report that this server no longer knows of. */
  public boolean numberNeedsConfirming(Office office, String series) {
    return ledger.settings().find("restored").isPresent()
        && ledger.settings().find(NUMBER + office.id() + "." + series).isEmpty();
  }

  public void numberConfirmed(Office office, String series) {
    ledger.settings().set(NUMBER + office.id() + "." + series, ledger.now());
  }
}
