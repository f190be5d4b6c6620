package jp.genba.rule;

/** What is known of a condition. Unknown never counts as safe. */
public enum Truth {
  FALSE,
  UNKNOWN,
  TRUE;

  public Truth and(Truth other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Truth or(Truth other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
