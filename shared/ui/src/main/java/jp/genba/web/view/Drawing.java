package jp.genba.web.view;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import gg.jte.generated.web.JteDrawingGenerated;
import java.util.List;
import java.util.Map;
import jp.genba.text.Resources;

/**
 * One of the simple drawings in {@code drawings.tsv}: an outline, the damage in red, and a fill.
 */
public record Drawing(String name) implements View {
  private static final Map<String, List<String>> PATHS =
      Resources.table("web/drawings.tsv").stream().collect(toMap(row -> row.get(0), row -> row));

  /** The drawing at the side of what it explains. */
  public View beside(View... words) {
    return new Box(Box.Shape.FIGURE, null, View.of(this, Box.stack(words)));
  }

  @Override
  public void write(Out out) {
    List<String> paths = requireNonNull(PATHS.get(name), name);
    JteDrawingGenerated.render(out.html(), null, paths.get(1), paths.get(2), paths.get(3));
  }
}
