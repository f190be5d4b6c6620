package jp.genba.android.pattern;

import java.util.Map;

/**
 * Makes a regular expression mean on Android what it means on a JDK.
 *
 * <p>Android's engine is ICU, where {@code \d} also takes full-width digits, {@code \w} kanji and
 * {@code \s} the wide space. A phone would then read a plan or a number differently from its
 * server. The build therefore passes every pattern of Genba's own through {@link #spelledOut}.
 */
public final class AsciiClasses {
  private static final Map<String, String> MEMBERS =
      Map.of(
          "d", "0-9",
          "w", "a-zA-Z0-9_",
          "s", "\\x20\\t-\\r",
          "p{Cntrl}", "\\x00-\\x1F\\x7F");

  private AsciiClasses() {}

  /** Both engines allow a class within a class, so the same spelling serves everywhere. */
  public static String spelledOut(String pattern) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int at = pattern.indexOf('\\'); at >= 0; at = pattern.indexOf('\\', done)) {
      int end = endOfEscape(pattern, at);
      out.append(pattern, done, at).append(spell(pattern.substring(at, end)));
      done = end;
    }
    return out.append(pattern, done, pattern.length()).toString();
  }

  private static int endOfEscape(String pattern, int at) {
    boolean named = pattern.regionMatches(true, at, "\\p{", 0, 3);
    if (!named && !pattern.startsWith("\\Q", at)) {
      return Math.min(pattern.length(), at + 2);
    }
    String closing = named ? "}" : "\\E";
    int found = pattern.indexOf(closing, at);
    return found < 0 ? pattern.length() : found + closing.length();
  }

  private static String spell(String escape) {
    if (escape.length() < 2) {
      return escape;
    }
    char letter = escape.charAt(1);
    String members = MEMBERS.get(Character.toLowerCase(letter) + escape.substring(2));
    return members == null ? escape : (Character.isUpperCase(letter) ? "[^" : "[") + members + "]";
  }
}
