package jp.genba.sync;

import jp.genba.text.Refusal;

/** A message or a file that is past one of the {@link Limits}. */
public final class TooLarge extends Refusal {
  public TooLarge(String key, Object... arguments) {
    super(key, arguments);
  }
}
