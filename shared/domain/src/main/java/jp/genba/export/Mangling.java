package jp.genba.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.compatibility.Internal;
import jp.genba.text.Spelling;

/**
 * Recognises what a spreadsheet makes of a value when an export is opened and saved, so that it is
 * not taken for an edit: 1-2-3 as a date, 0012 as 12, or 1E5 as 100000.
 */
@Internal
public final class Mangling {
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?[¥$]?([0-9][0-9,]{0,40}(\\.[0-9]{0,40})?|\\.[0-9]{1,40})(e[-+]?[0-9]{1,3})?%?");
  private static final Pattern DATE_LIKE =
      Pattern.compile("[hrs]?[0-9]{1,4}([-/.:年月時][0-9]{1,4}){1,2}[日分]?");
  private static final Pattern SHOWN_AS_TIME =
      Pattern.compile(
          "[0-9]{4}([-/][0-9]{1,2}){2}.*|[0-9]{1,2}([-/][0-9]{1,2})[-/][0-9]{4}|([0-9]{2}[-/.]){2}[0-9]{2}"
              + "|[0-9]{1,2}/[0-9]{1,2}(/[0-9]{2})?|.*[年月].*|[0-9]+:[0-9]{2}(:[0-9]{2})?([ap]m)?|[hrs][0-9.]+"
              + "|([0-9]+-)?[a-z]{3}(-?[0-9]+)?");
  private static final Pattern DIGITS = Pattern.compile("[0-9]{1,9}");
  private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  /** From this many digits on, a shorter number is a rounding and not someone's own figure. */
  private static final int LEAST_ROUNDED_DIGITS = 9;

  private Mangling() {}

  /** Whether a spreadsheet would turn the exported text into the one that came back. */
  public static boolean explains(String exported, String returned) {
    if (exported.equals(returned)) {
      return false;
    }
    if (returned.equals("'" + exported) || exported.equals("'" + returned)) {
      return true;
    }
    String before = Spelling.key(exported).replaceAll("[‐−–ー]", "-");
    String after = Spelling.key(returned);
    if (before.startsWith("=")) {
      return NUMBER.matcher(after).matches() || after.matches("#.*|err:.*");
    }
    return isSameNumber(before.replaceFirst("^\\(([0-9]+)\\)$", "-$1"), after)
        || (DATE_LIKE.matcher(before).matches() && isSameTime(before, after))
        || (before.matches("true|false") && after.equals(before));
  }

  /**
   * Whether the second is the first with its last digits lost, as they are from a long position.
   */
  public static boolean isRounding(BigDecimal exported, BigDecimal returned) {
    return returned.precision() >= LEAST_ROUNDED_DIGITS
        && returned.scale() < exported.scale()
        && exported.setScale(returned.scale(), RoundingMode.HALF_UP).compareTo(returned) == 0;
  }

  private static boolean isSameNumber(String before, String after) {
    if (!NUMBER.matcher(before).matches() || !NUMBER.matcher(after).matches()) {
      return false;
    }
    BigDecimal was = number(before);
    BigDecimal is = number(after);
    int digits = after.contains("e") ? is.precision() : 15;
    return was.compareTo(is) == 0 || was.round(new MathContext(digits)).compareTo(is) == 0;
  }

  private static BigDecimal number(String written) {
    return new BigDecimal(written.replaceAll("[¥$,%]", ""))
        .movePointLeft(written.endsWith("%") ? 2 : 0);
  }

  /** Whether what came back is shown as a time, and has every number that the text had. */
  private static boolean isSameTime(String before, String after) {
    List<Integer> shown = new ArrayList<>();
    if (after.matches("[0-9]{5}")) {
      shown.addAll(numbers(SERIAL_ZERO.plusDays(Long.parseLong(after)).toString()));
    } else if (SHOWN_AS_TIME.matcher(after).matches()) {
      shown.addAll(numbers(after.replace("元年", "1年")));
      int month = MONTHS.indexOf(after.replaceAll("[^a-z]", ""));
      if (month % 3 == 0 && after.matches(".*[a-z]{3}.*")) {
        shown.add(month / 3 + 1);
      }
    }
    for (int number : numbers(before)) {
      // A short number may have been taken for a year of the century, or of an era.
      Optional<Integer> found =
          Stream.of(0, 2000, 1900, 2018, 1988, 1925, -2000)
              .map(base -> number + base)
              .filter(shown::contains)
              .findFirst();
      if (!found.isPresent()) {
        return false;
      }
      shown.remove(found.get());
    }
    return true;
  }

  private static List<Integer> numbers(String text) {
    List<Integer> numbers = new ArrayList<>();
    for (Matcher digits = DIGITS.matcher(text); digits.find(); ) {
      numbers.add(Integer.parseInt(digits.group()));
    }
    return numbers;
  }
}
