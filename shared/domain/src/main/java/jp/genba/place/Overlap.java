package jp.genba.place;

import java.util.regex.Pattern;
import jp.genba.review.Address;
import org.jspecify.annotations.Nullable;

/**
 * How far a typed address and a place's name agree. People write 花川北五条三丁目 as 花川北5条3 or 花川北5-3, so a
 * unit of the name may be left out or be a dash. It may not be another unit: 西3線 is not 西3条, and
 * 本町1番地 is not 本町1丁目.
 *
 * @param inName how many characters of the name the address accounts for
 * @param inText how many characters of the address that took
 */
record Overlap(int inName, int inText) {
  private static final String UNITS = "条線丁号";
  private static final Pattern DASH = Pattern.compile("(?<=[0-9条線丁])[-‐‑–—―−ーのノ]+(?=[0-9])");
  private static final Pattern AZA = Pattern.compile("大?字");

  /** The form in which names and addresses are compared. 丁目 becomes one character. */
  static String form(String written, String municipality) {
    String spelled =
        AZA.matcher(Address.spelled(written, municipality)).replaceAll("").replace("丁目", "丁");
    return DASH.matcher(spelled).replaceAll("-");
  }

  /** Compares from this place in the name until one of the two ends. Null if they differ. */
  static @Nullable Overlap of(String name, int from, String text) {
    int inName = from;
    int inText = 0;
    while (inName < name.length() && inText < text.length()) {
      char typed = text.charAt(inText);
      if (isUnitAt(name, inName)) {
        if (typed == name.charAt(inName)) {
          inText++;
        } else if (isDigit(typed) || typed == '番' || UNITS.indexOf(typed) >= 0) {
          return null;
        }
        inName++;
        inText += inName < name.length() && text.startsWith("-", inText) ? 1 : 0;
      } else if (typed == name.charAt(inName)) {
        inName++;
        inText++;
      } else {
        return null;
      }
    }
    if (inText < text.length()
        && isDigit(text.charAt(inText))
        && isDigit(name.charAt(inName - 1))) {
      return null;
    }
    return new Overlap(isUnitAt(name, inName) ? inName + 1 : inName, inText);
  }

  private static boolean isUnitAt(String name, int at) {
    return at > 0
        && at < name.length()
        && isDigit(name.charAt(at - 1))
        && UNITS.indexOf(name.charAt(at)) >= 0;
  }

  static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }
}
