package jp.genba.intake.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.compatibility.Internal;
import jp.genba.text.Spelling;

/** What a cell looks like at a glance. */
@Internal
public enum Shape {
  EMPTY,
  /** A number, with or without its unit. */
  NUMBER,
  /** A date, a time of day or both. */
  TIME,
  /** A tick, such as ○. */
  MARK,
  /** A unit alone, such as (千円). */
  UNIT,
  TEXT;

  /** The words that follow a count of things or people. */
  public static final String COUNTERS = "[人名棟戸件軒隻台]|世帯|[箇かヶケカ]所|回線";

  private static final String UNITS = "[cmk]?m|m2|m/s|ha|a|(?:千|百?万|億)?円|[%歳]|°c|" + COUNTERS;
  private static final int LONGEST = 48;
  private static final Pattern A_NUMBER =
      Pattern.compile(
          "[約¥\\\\]?[-+−▲△]?[0-9][0-9,]*(\\.[0-9]+)?(e[-+]?[0-9]+)?[万億]?(" + UNITS + ")?(程度|以上)?");
  private static final Pattern A_TIME =
      Pattern.compile(
          "(令和|平成|[rh])?[0-9元]{1,4}[年./-][0-9]{1,2}[月./-][0-9].*|[0-9]{1,2}[/月][0-9].*"
              + "|([0-9]{1,2}日)?(午[前後])?[0-9]{1,2}(:[0-9]{2}.*|時([0-9]+分|半)?(現在|時点|頃)?)");
  private static final Pattern A_MARK = Pattern.compile("[○〇◯◎●✓✔☑レ■]");
  private static final Pattern A_UNIT = Pattern.compile("[(\\[【]?(?:単位:?)?(" + UNITS + ")[)\\]】]?");

  public static Shape of(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return cell.isEmpty() ? EMPTY : TEXT;
    }
    if (isDigits(cell)) {
      return NUMBER;
    }
    String key = Spelling.key(cell);
    if (A_NUMBER.matcher(key).matches()) {
      return NUMBER;
    }
    if (A_TIME.matcher(key).matches()) {
      return TIME;
    }
    return A_MARK.matcher(key).matches() ? MARK : A_UNIT.matcher(key).matches() ? UNIT : TEXT;
  }

  /** Whether it is a plain whole number, which is quick to tell. */
  public static boolean isDigits(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return !cell.isEmpty();
  }

  /** The unit that the cell names, without its brackets; empty if it is anything else. */
  public static String unitIn(String cell) {
    Matcher unit = A_UNIT.matcher(Spelling.key(cell));
    return unit.matches() ? unit.group(1) : "";
  }
}
