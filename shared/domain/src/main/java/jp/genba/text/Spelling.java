package jp.genba.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import jp.genba.compatibility.Internal;

/**
 * Sees through the ways in which people spell one thing: width, case, spaces and typing mistakes.
 */
public final class Spelling {
  private static final Pattern SPACE = Pattern.compile("[ \\t-\\r\u200b\ufeff]+");

  /** Up to this {@link #unlikeness}, a name is worth suggesting. */
  @Internal public static final int ALIKE = 50;

  private Spelling() {}

  /** Full-width letters and digits as plain ones, with no space at either end. */
  public static String narrow(String words) {
    return isPlain(words) ? words : Normalizer.normalize(words, Normalizer.Form.NFKC).trim();
  }

  /** Without the space at either end, full-width included. Android 8 has no {@code strip}. */
  public static String strip(String words) {
    int start = 0;
    int end = words.length();
    while (start < end && isSpace(words.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(words.charAt(end - 1))) {
      end--;
    }
    return words.substring(start, end);
  }

  /** Text pasted from a web page brings no-break and zero-width spaces along. */
  private static boolean isSpace(char character) {
    return Character.isWhitespace(character)
        || character == 0xa0
        || character == 0x202f
        || character == 0x200b
        || character == 0xfeff;
  }

  public static boolean isBlank(String words) {
    return strip(words).isEmpty();
  }

  /** A form in which two spellings of one name are equal. */
  public static String key(String name) {
    if (!isPlain(name)) {
      return SPACE.matcher(narrow(name)).replaceAll("").toLowerCase(Locale.ROOT);
    }
    return hasCapital(name) ? name.toLowerCase(Locale.ROOT) : name;
  }

  private static boolean hasCapital(String plain) {
    for (int i = 0; i < plain.length(); i++) {
      if (plain.charAt(i) >= 'A' && plain.charAt(i) <= 'Z') {
        return true;
      }
    }
    return false;
  }

  /** Whether the text has any of these characters, which is far quicker to tell than a pattern. */
  @Internal
  public static boolean hasAny(String text, String characters) {
    for (int i = 0; i < characters.length(); i++) {
      if (text.indexOf(characters.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether it has only ASCII, kana and common kanji, and no space. Normalising those is wasted.
   */
  private static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      char each = name.charAt(i);
      if (!((each > ' ' && each <= '~')
          || (each >= '一' && each <= '\u9fa5')
          || (each >= 'ぁ' && each <= 'ん')
          || (each >= 'ァ' && each <= 'ヶ')
          || each == 'ー'
          || each == '、'
          || each == '。')) {
        return false;
      }
    }
    return true;
  }

  /** The known name that a mistyped one most likely stands for, if any is close. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String sought = key(Refusal.quote(typed));
    return known.stream()
        .filter(name -> distance(sought, key(name)) <= Math.max(1, (name.length() + 1) / 3))
        .min(Comparator.comparingInt(name -> distance(sought, key(name))));
  }

  /** Lists the known names, led by the likeliest where there is one. */
  public static Text suggest(String typed, Collection<String> known) {
    return nearest(typed, known)
        .map(name -> Text.of("text.did-you-mean", name, known))
        .orElse(Text.of("text.one-of", known));
  }

  /**
   * How unlike a typed name is to a known one, from 0 to 100. A name that contains the other, as
   * 幾寅観測所 does 幾寅, is close.
   */
  @Internal
  public static int unlikeness(String typed, String known) {
    String sought = key(Refusal.quote(typed));
    String name = key(known);
    int share =
        100 * distance(sought, name) / Math.max(1, Math.max(sought.length(), name.length()));
    boolean contains =
        Math.min(sought.length(), name.length()) > 1
            && (sought.contains(name) || name.contains(sought));
    return contains ? share / 3 : share;
  }

  private static int distance(String from, String to) {
    int[] row = new int[to.length() + 1];
    Arrays.setAll(row, index -> index);
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < to.length(); j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, Math.min(row[j], row[j + 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
