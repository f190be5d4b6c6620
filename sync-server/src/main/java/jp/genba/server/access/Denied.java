package jp.genba.server.access;

import jp.genba.text.Refusal;

/** A refusal of who is asking, rather than of what was sent. */
public final class Denied extends Refusal {
  private final int status;

  /** The status is HTTP's. */
  public Denied(int status, String key, Object... arguments) {
    super(key, arguments);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
