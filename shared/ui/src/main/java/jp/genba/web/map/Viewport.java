package jp.genba.web.map;

import java.util.Arrays;
import java.util.stream.Stream;
import jp.genba.text.Refusal;
import jp.genba.web.http.Request;
import org.locationtech.jts.geom.Envelope;

/**
 * The part of the world that a map shows.
 *
 * @param box in degrees, with the longitude as x
 */
record Viewport(int zoom, Envelope box) {
  private static final int CLOSEST = 20;
  private static final int TILE_PIXELS = 256;

  /** With no box it is everywhere, as from far enough away to see a bureau. */
  static Viewport of(Request request) {
    return request.has("box")
        ? new Viewport(Math.min(CLOSEST, request.number("z")), box(request.text("box")))
        : new Viewport(10, new Envelope(-180, 180, -90, 90));
  }

  /** Reads west, south, east and north. */
  static Envelope box(String written) {
    try {
      double[] sides = Stream.of(written.split(",", 5)).mapToDouble(Double::parseDouble).toArray();
      if (sides.length == 4 && Arrays.stream(sides).allMatch(Double::isFinite)) {
        return new Envelope(sides[0], sides[2], sides[1], sides[3]);
      }
    } catch (NumberFormatException e) {
      // It is refused below, as is a box with too few sides.
    }
    throw new Refusal("text.bad-member", "box");
  }

  double degreesPerPixel() {
    return 360.0 / TILE_PIXELS / (1 << zoom);
  }
}
