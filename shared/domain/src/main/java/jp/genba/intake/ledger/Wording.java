package jp.genba.intake.ledger;

import java.util.regex.Pattern;
import jp.genba.text.Spelling;

/**
 * A pattern that is looked for in many cells and found in few. A cell that lacks its telltale
 * characters is passed over without running it.
 */
final class Wording {
  private final String telltales;
  private final Pattern pattern;

  /** Takes characters of which every match has at least one. */
  Wording(String telltales, String pattern) {
    this.telltales = telltales;
    this.pattern = Pattern.compile(pattern);
  }

  String pattern() {
    return pattern.pattern();
  }

  boolean isIn(String text) {
    return Spelling.hasAny(text, telltales) && pattern.matcher(text).find();
  }

  boolean isAllOf(String text) {
    return Spelling.hasAny(text, telltales) && pattern.matcher(text).matches();
  }
}
