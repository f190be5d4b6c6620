package jp.genba.field.sync;

import jp.genba.text.Refusal;

/** The code is for another installation, and the user has yet to say which records go there. */
public final class OtherInstallation extends Refusal {
  private final long unsent;

  OtherInstallation(String earlier, String url, long records, long unsent) {
    super("moving.other-installation", earlier, url, records, unsent);
    this.unsent = unsent;
  }

  /** How many of the records no server has taken. */
  public long unsent() {
    return unsent;
  }
}
