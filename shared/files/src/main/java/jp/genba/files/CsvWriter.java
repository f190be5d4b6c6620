package jp.genba.files;

import java.math.BigDecimal;
import java.util.List;
import jp.genba.export.CellGuard;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.apache.commons.csv.CSVFormat;

/**
 * CSV that Excel opens correctly: UTF-8 with a byte order mark, numbers as numbers, and an
 * apostrophe before any text that it would take for something else.
 */
public final class CsvWriter {

  private final Language language;
  private final StringBuilder text = new StringBuilder("\ufeff");

  public CsvWriter(Language language) {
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
    return CellGuard.on(words);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
