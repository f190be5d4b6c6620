package jp.genba.files;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.intake.table.Times;
import org.jspecify.annotations.Nullable;

/** Gives a cell's number as the text that its author saw. */
final class NumberFormats {
  private static final int DAYS_FROM_1900_TO_1904 = 1462;
  private static final int LAST_SERIAL = 2_958_465;

  /** Excel keeps 15 digits; the rest of 4.6200000000000001 is binary noise. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].|(?i)general|G/標準");
  private static final Pattern UNIT = Pattern.compile("[^;]*[0#](?:\\\\? )?\"([^\"]+)\".*");

  private static final Pattern IN_THOUSANDS = Pattern.compile("[^;]*[0#],+ *(;.*)?");

  private NumberFormats() {}

  /** Takes the number of the cell's format, and its code if the workbook spells it out. */
  static String shown(BigDecimal number, int id, @Nullable String code, boolean from1904) {
    if (Math.abs((long) number.scale()) > 400) {
      throw new NumberFormatException("beyond Excel's range");
    }
    return shown(number.round(DIGITS).stripTrailingZeros(), format(id, code), from1904);
  }

  /** Japanese Excel's own date formats are known by number alone. */
  private static String format(int id, @Nullable String code) {
    if (id == 32 || id == 33) {
      return "h:mm";
    }
    if ((id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return "y/m/d";
    }
    return requireNonNullElse(code, "");
  }

  private static String shown(BigDecimal number, String format, boolean from1904) {
    String symbols = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
    double days = number.doubleValue();
    if (symbols.matches("[^0#]*[ydh].*") && days >= 0 && days < LAST_SERIAL) {
      if (days <= 1) {
        return days == 1 ? "24:00" : Times.ofSerial(days).substring("0000-00-00 ".length());
      }
      String time = Times.ofSerial(days + (from1904 ? DAYS_FROM_1900_TO_1904 : 0));
      return symbols.contains("h") ? time : time.replace(" 00:00:00", "");
    }
    if (symbols.contains("%")) {
      return number.movePointRight(2).toPlainString() + "%";
    }
    Matcher unit = UNIT.matcher(format);
    // A comma after the last digit shows thousands, so the cell's own number is in yen.
    if (IN_THOUSANDS.matcher(symbols).matches()) {
      return number.toPlainString() + "円";
    }
    return number.toPlainString() + (unit.matches() ? unit.group(1) : "");
  }
}
