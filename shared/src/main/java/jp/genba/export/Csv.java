package jp.genba.export;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.apache.commons.csv.CSVFormat;

/**
 * CSV that Excel opens correctly: UTF-8 with a byte order mark, numbers as numbers, and an
 * apostrophe before any text that it would take for a formula, a date or a number.
 */
public final class Csv {
  private static final Pattern MISTAKEN =
      Pattern.compile(
          "'*+(?:[\\s\u3000]*[-=+@＝＋－＠]|[\t\r\n]|(?:0\\d+|\\d{12,}|\\d+(?:[-/:]\\d+){1,2})$)");

  private final Language language;
  private final StringBuilder text = new StringBuilder("\ufeff");

  public Csv(Language language) {
    this.language = language;
  }

  /** A cell is a number, a {@link Text} or a string. */
  public void row(List<?> cells) {
    text.append(CSVFormat.EXCEL.format(cells.stream().map(this::cell).toArray())).append("\r\n");
  }

  private String cell(Object value) {
    if (value instanceof Number number) {
      return new BigDecimal(number.toString()).toPlainString();
    }
    String words = value instanceof Text given ? given.in(language) : value.toString();
    return MISTAKEN.matcher(words).lookingAt() ? "'" + words : words;
  }

  /** The text of a cell, without the apostrophe that {@link #row} may have put before it. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && MISTAKEN.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
