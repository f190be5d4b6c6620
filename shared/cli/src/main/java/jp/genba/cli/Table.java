package jp.genba.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import jp.genba.files.TextWidth;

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
        widths[i] = Math.max(widths[i], TextWidth.of(row.get(i)));
      }
    }
    String rule =
        "-".repeat(IntStream.of(widths).sum() + GAP.length() * Math.max(0, widths.length - 1));
    return rows.stream().map(row -> row.isEmpty() ? rule : line(row, widths)).toList();
  }

  private String line(List<String> row, int[] widths) {
    StringJoiner line = new StringJoiner(GAP);
    for (int i = 0; i < row.size(); i++) {
      String padding = " ".repeat(widths[i] - TextWidth.of(row.get(i)));
      line.add(i >= firstNumeric ? padding + row.get(i) : row.get(i) + padding);
    }
    return line.toString().stripTrailing();
  }
}
