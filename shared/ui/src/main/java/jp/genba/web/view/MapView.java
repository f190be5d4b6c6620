package jp.genba.web.view;

import gg.jte.generated.web.JteMapGenerated;
import jp.genba.record.Position;

/**
 * A map. {@code map.js} draws it.
 *
 * @param points the address of what to show on it; empty for nothing
 * @param tall whether it fills a {@link WorkingMap}
 * @param picking whether a tap sets the {@code lat} and {@code lon} of its form
 */
public record MapView(Position centre, int zoom, String points, boolean tall, boolean picking)
    implements View {
  @Override
  public void write(Out out) {
    JteMapGenerated.render(out.html(), null, out, this);
  }
}
