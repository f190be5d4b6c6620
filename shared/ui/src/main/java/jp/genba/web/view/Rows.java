package jp.genba.web.view;

import static java.util.stream.Collectors.toList;

import gg.jte.generated.web.JteRowsGenerated;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import jp.genba.text.Text;

/** A list in which each whole row can be tapped. */
public record Rows(List<Row> rows) implements View {
  /**
   * One row.
   *
   * @param address empty for a row that leads nowhere
   */
  public record Row(Text title, String address, Tone tone, List<Text> lines, View badges) {
    public static Row of(Text title, String address, Text... lines) {
      return new Row(title, address, Tone.PLAIN, List.of(lines), View.NONE);
    }
  }

  public static Rows of(Row... rows) {
    return new Rows(List.of(rows));
  }

  public static <T> Rows of(Collection<T> items, Function<T, Row> row) {
    return new Rows(items.stream().map(row).collect(toList()));
  }

  /** The rows, or words to say that there are none. */
  public View orElse(Text none) {
    return rows.isEmpty() ? Note.quiet(none) : this;
  }

  @Override
  public void write(Out out) {
    if (!rows.isEmpty()) {
      JteRowsGenerated.render(out.html(), null, out, this);
    }
  }
}
