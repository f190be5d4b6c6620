package jp.genba.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Columns that line up in a terminal, where a Japanese character takes two cells. */
public final class Table {
  private static final String GAP = "  ";

  private final int firstNumeric;
  private final List<List<String>> rows = new ArrayList<>();

  public Table() {
    this(Integer.MAX_VALUE);
  }

  /** The columns from this one on are set flush right. */
  public Table(int firstNumeric) {
    this.firstNumeric = firstNumeric;
  }

  public Table row(String... cells) {
    return row(List.of(cells));
  }

  public Table row(List<String> cells) {
    rows.add(cells.stream().map(cell -> cell.replace('\n', ' ')).toList());
    return this;
  }

  /** A line across the table. */
  public Table rule() {
    return row();
  }

  public List<String> lines() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], width(row.get(i)));
      }
    }
    String rule =
        "-".repeat(IntStream.of(widths).sum() + GAP.length() * Math.max(0, widths.length - 1));
    return rows.stream().map(row -> row.isEmpty() ? rule : line(row, widths)).toList();
  }

  private String line(List<String> row, int[] widths) {
    StringJoiner line = new StringJoiner(GAP);
    for (int i = 0; i < row.size(); i++) {
      String padding = " ".repeat(widths[i] - width(row.get(i)));
      line.add(i >= firstNumeric ? padding + row.get(i) : row.get(i) + padding);
    }
    return line.toString().stripTrailing();
  }

  /** How many cells of a terminal the text takes. */
  public static int width(String text) {
    return text.codePoints().map(Table::width).sum();
  }

  private static int width(int character) {
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean halfWidthKana = character >= 0xff61 && character <= 0xffdc;
    return character >= 0x2e80 && !halfWidthKana ? 2 : 1;
  }
}
