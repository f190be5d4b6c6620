package jp.genba.export;

import java.util.regex.Pattern;

/**
 * An apostrophe before any text that a spreadsheet would take for a formula, a date or a number.
 */
public final class CellGuard {
  private static final Pattern MISTAKEN =
      Pattern.compile(
          "'*+(?:[ \\t-\\r\u3000]*[-=+@＝＋－＠]|[\t\r\n]|(?:0[0-9]+|[0-9]{12,}|[0-9]+(?:[-/:][0-9]+){1,2}"
              + "|[0-9]+[Ee][-+]?[0-9]+|[0-9]*[０-９][0-9０-９]*(?:[-/:－／：−][0-9０-９]+){0,2})$)");

  private CellGuard() {}

  public static String on(String text) {
    return MISTAKEN.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Undoes {@link #on}. */
  public static String off(String cell) {
    return cell.startsWith("'") && MISTAKEN.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
