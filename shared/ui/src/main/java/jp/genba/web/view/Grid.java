package jp.genba.web.view;

import static java.util.stream.Collectors.toList;

import gg.jte.generated.web.JteGridGenerated;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** A table. */
public final class Grid implements View {
  /** One row. A short row's last cell takes the rest of the width. */
  public record Line(List<View> cells, boolean isTotal) {}

  private final List<Text> headings;
  private final List<Line> lines = new ArrayList<>();
  private int firstNumeric = Integer.MAX_VALUE;
  private int lastNumeric = Integer.MAX_VALUE;

  /** With no headings, it is a list of names and values. */
  public Grid(List<Text> headings) {
    this.headings = headings;
  }

  /** Takes the keys of the headings. */
  public static Grid headed(String... keys) {
    return new Grid(
        Arrays.stream(keys)
            .map(key -> key.isEmpty() ? Text.plain("") : Text.of(key))
            .collect(toList()));
  }

  /** Sets these columns, counted from 0, flush right. */
  public Grid numeric(int first, int last) {
    firstNumeric = first;
    lastNumeric = last;
    return this;
  }

  /** Each cell is a view, or anything that a text can hold. */
  public Grid row(Object... cells) {
    return row(List.of(cells), false);
  }

  public Grid row(List<?> cells, boolean isTotal) {
    lines.add(
        new Line(
            cells.stream()
                .map(cell -> cell instanceof View view ? view : Note.inline(Text.plain(cell)))
                .collect(toList()),
            isTotal));
    return this;
  }

  public List<Text> headings() {
    return headings;
  }

  public List<Line> lines() {
    return lines;
  }

  public @Nullable String css(int column) {
    return column >= firstNumeric && column <= lastNumeric ? "number" : null;
  }

  public int span(Line line, int column) {
    return column == line.cells().size() - 1 ? Math.max(1, headings.size() - column) : 1;
  }

  /** The table, or words to say that it has no rows. */
  public View orElse(Text none) {
    return lines.isEmpty() ? Note.quiet(none) : this;
  }

  @Override
  public void write(Out out) {
    if (!lines.isEmpty()) {
      JteGridGenerated.render(out.html(), null, out, this);
    }
  }
}
