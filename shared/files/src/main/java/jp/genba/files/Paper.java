package jp.genba.files;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import jp.genba.record.Amount;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** One A4 form as a grid of cells. The print page and the spreadsheet are both drawn from it. */
public final class Paper {
  public enum Style {
    TITLE("title"),
    PLAIN(""),
    PLAIN_RIGHT("number"),
    HEADING("boxed label shaded"),
    LABEL("boxed label"),
    WORDS("boxed"),
    NUMBER("boxed number"),
    TOTAL("boxed number strong");

    private final String css;

    Style(String css) {
      this.css = css;
    }

    public String css() {
      return css;
    }

    boolean isBoxed() {
      return css.startsWith("boxed");
    }
  }

  /** A cell holds words, or a number with as many decimals as it is to show. */
  public record Cell(
      int row,
      int column,
      int rows,
      int columns,
      Text words,
      @Nullable BigDecimal number,
      Style style) {}

  private final Text name;
  private final List<Integer> widths;
  private final List<Cell> cells = new ArrayList<>();
  private int headRows;
  private int height;

  /** Takes the columns' widths in half-width characters. */
  public Paper(Text name, List<Integer> widths) {
    this.name = name;
    this.widths = widths;
  }

  /** A plain list under a title. */
  public static Paper list(
      Text title, Text aside, List<Integer> widths, List<Text> headings, List<List<Text>> lines) {
    Paper paper = new Paper(title, widths).line(title, Style.TITLE).line(aside, Style.PLAIN_RIGHT);
    paper.row(headings, Style.HEADING).repeatRowsSoFar();
    lines.forEach(line -> paper.row(line, Style.WORDS));
    return paper;
  }

  /** The value is a {@link BigDecimal}, or anything that a text can hold. */
  public void put(int row, int column, int rows, int columns, Object value, Style style) {
    height = Math.max(height, row + rows);
    BigDecimal number = value instanceof BigDecimal figure ? figure : null;
    cells.add(
        new Cell(
            row,
            column,
            rows,
            columns,
            Text.plain(number == null ? value : Amount.grouped(number, number.scale())),
            number,
            style));
  }

  /** Adds a row of one cell across the paper. */
  public Paper line(Object value, Style style) {
    put(height(), 0, 1, widths.size(), value, style);
    return this;
  }

  Paper row(List<?> values, Style style) {
    int row = height();
    for (int i = 0; i < values.size(); i++) {
      put(row, i, 1, 1, values.get(i), style);
    }
    return this;
  }

  /**
   * Fills a row from a column on with labels and their words in turn, each so many columns wide.
   */
  public void boxes(int row, int first, List<Integer> spans, Object... values) {
    int column = first;
    for (int i = 0; i < values.length; i++) {
      put(row, column, 1, spans.get(i), values[i], i % 2 == 0 ? Style.HEADING : Style.WORDS);
      column += spans.get(i);
    }
  }

  /** The rows so far head every printed page. */
  public void repeatRowsSoFar() {
    headRows = height();
  }

  public int headRows() {
    return headRows;
  }

  public int height() {
    return height;
  }

  public Text name() {
    return name;
  }

  public List<Integer> widths() {
    return widths;
  }

  public int width() {
    return widths.stream().mapToInt(Integer::intValue).sum();
  }

  public boolean isLandscape() {
    return width() > 135;
  }

  /** The cells that begin in each row, from the left. */
  public List<List<Cell>> rows() {
    Map<Integer, List<Cell>> byRow =
        cells.stream().sorted(comparingInt(Cell::column)).collect(groupingBy(Cell::row));
    return IntStream.range(0, height())
        .mapToObj(row -> byRow.getOrDefault(row, List.of()))
        .toList();
  }
}
