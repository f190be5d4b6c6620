package jp.genba.field.sync;

import jp.genba.text.Refusal;

/** The code is for another installation, and the user has yet to say which records go there. */
public final class OtherInstallation extends Refusal {
  private final long unsent;
  private final boolean mayKeepBoth;

  OtherInstallation(String earlier, String url, long records, long unsent, boolean mayKeepBoth) {
    super("moving.other-installation", earlier, url, records, unsent);
    this.unsent = unsent;
    this.mayKeepBoth = mayKeepBoth;
  }

  /** How many of the records no server has taken. */
  public long unsent() {
    return unsent;
  }

  /**
   * Whether one of the two servers is a town's and the other a bureau's, so that it can use both.
   */
  public boolean mayKeepBoth() {
    return mayKeepBoth;
  }
}
