package jp.genba.cli;

import jp.genba.text.Refusal;

/** Arguments that make no sense together. The program exits with 2. */
public final class WrongUsage extends Refusal {
  public WrongUsage(String key, Object... arguments) {
    super(key, arguments);
  }
}
