package jp.genba.field.app;

import gg.jte.generated.core.JteShellGenerated;
import java.util.List;
import jp.genba.text.Text;
import jp.genba.web.view.Out;
import jp.genba.web.view.View;
import org.jspecify.annotations.Nullable;

/**
 * The app's frame: the top bar, the state of the link, and the bottom navigation.
 *
 * @param link null before the first run, when there is nowhere else to go
 * @param strip what must stay in view for the user's safety
 */
public record Shell(
    Text title, String path, @Nullable View link, boolean drill, View strip, View body)
    implements View {
  /** A place in the bottom navigation, with the outline of its icon. */
  public record Tab(String key, String path, String icon) {}

  public static final List<Tab> TABS =
      List.of(
          new Tab(
              "rivers",
              "/",
              "M2 7q2.5-3 5 0t5 0t5 0t5 0M2 12q2.5-3 5 0t5 0t5 0t5 0M2 17q2.5-3 5 0t5 0t5 0t5 0"),
          new Tab("map", "/map", "M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14"),
          new Tab("record", "/new", "M12 4v16M4 12h16"),
          new Tab("records", "/records", "M4 6h1M9 6h11M4 12h1M9 12h11M4 18h1M9 18h11"),
          new Tab("more", "/more", "M4 6h16M4 12h16M4 18h16"));

  public boolean isTopLevel() {
    return link == null || TABS.stream().anyMatch(tab -> tab.path().equals(path));
  }

  @Override
  public void write(Out out) {
    JteShellGenerated.render(out.html(), null, out, this);
  }
}
