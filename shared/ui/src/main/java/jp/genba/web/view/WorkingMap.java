package jp.genba.web.view;

import gg.jte.generated.web.JteWorkingMapGenerated;
import java.util.List;
import jp.genba.record.Position;

/**
 * The map with all its layers, a legend and filters. {@code map-screen.js} runs it.
 *
 * @param fitting whether it opens on what matters, and not on its own centre
 * @param remark stands above the map
 * @param tools stand at the head of the legend
 */
public record WorkingMap(Use use, MapView map, boolean fitting, View remark, View tools)
    implements View {
  /** The choices of the filter by time. */
  public static final List<Integer> HOURS = List.of(1, 3, 6, 24, 72);

  public enum Use {
    /** It fills the window. */
    SCREEN,
    /** It is one part of a page. */
    CARD,
    /** Nobody touches it, so it follows what matters by itself. */
    WALL,
    /** It stands still, with a legend of what is shown. */
    PAPER
  }

  public static WorkingMap of(Use use, Position centre, int zoom) {
    return new WorkingMap(
        use, new MapView(centre, zoom, "/map/points", true, false), true, View.NONE, View.NONE);
  }

  /** The whole screen, showing one place. */
  public static WorkingMap at(Position centre, int zoom) {
    return new WorkingMap(
        Use.SCREEN, of(Use.SCREEN, centre, zoom).map(), false, View.NONE, View.NONE);
  }

  public WorkingMap with(View above, View below) {
    return new WorkingMap(use, map, fitting, above, below);
  }

  @Override
  public void write(Out out) {
    JteWorkingMapGenerated.render(out.html(), null, out, this);
  }
}
