package jp.genba.web.map;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import jp.genba.flood.AlertLevel;
import jp.genba.order.Order;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.web.view.Tone;
import jp.genba.zone.Zone;
import jp.genba.zone.ZoneKind;
import jp.genba.zone.Zones;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.mapsforge.core.util.MercatorProjection;

/**
 * The zones and districts of one tile, in its pixels, for {@code map-zones.js} to paint. Points
 * that would not show are left out, so that a tile stays small however detailed the file is.
 */
final class ZoneTile {
  private static final int SIZE = 256;
  private static final int CLOSEST = 20;

  /** Room for a district's name that is written across the tile's edge. */
  private static final int MARGIN = 96;

  /** Room for a line that runs just outside the tile. */
  private static final int EDGE = 4;

  private static final int LEAST_PIXELS_FOR_A_NAME = 70;

  private final long world;
  private final long left;
  private final long top;

  ZoneTile(int zoom, int x, int y) {
    if (zoom > CLOSEST || Math.max(x, y) >= 1 << zoom) {
      throw new Refusal("view.no-such-page");
    }
    this.world = (long) SIZE << zoom;
    this.left = (long) x * SIZE;
    this.top = (long) y * SIZE;
  }

  /** Hazards come first, and the districts with their orders on top. */
  JsonArray of(TownZones all, Supplier<List<Order>> inForce, Language language) {
    JsonArray areas = new JsonArray();
    List<Order> orders = all.of(ZoneKind.DISTRICTS).isEmpty() ? List.of() : inForce.get();
    for (TownZones.Source source : all.sources()) {
      Zones zones = source.zones();
      if (zones == null) {
        continue;
      }
      if (source.kind() != ZoneKind.DISTRICTS) {
        areas.add(
            Json.of("layer", source.kind().id(), "polygons", polygons(zones.within(box(EDGE)))));
        continue;
      }
      List<Zone> districts = zones.within(box(MARGIN));
      Map<String, Order> ordered = TownZones.ordered(orders, source.town(), districts);
      districts.forEach(
          district -> areas.add(district(district, ordered.get(district.name()), language)));
    }
    return areas;
  }

  private JsonObject district(Zone district, @Nullable Order order, Language language) {
    JsonObject json =
        Json.of("layer", ZoneKind.DISTRICTS.id(), "polygons", polygons(List.of(district)));
    if (order != null) {
      json.addProperty("fill", Tone.ofLevel(order.level()).css());
      json.addProperty("order", AlertLevel.order(order.level()).in(language));
    }
    if (district.polygon().getEnvelopeInternal().getWidth() / 360 * world
        > LEAST_PIXELS_FOR_A_NAME) {
      Coordinate middle = district.polygon().getInteriorPoint().getCoordinate();
      json.add("label", Json.of("words", district.name(), "x", x(middle.x), "y", y(middle.y)));
    }
    return json;
  }

  private Envelope box(int margin) {
    return new Envelope(
        lon(left - margin), lon(left + SIZE + margin), lat(top - margin), lat(top + SIZE + margin));
  }

  private double lon(long pixel) {
    return MercatorProjection.pixelXToLongitude(
        (double) Math.max(0, Math.min(world, pixel)), world);
  }

  private double lat(long pixel) {
    return MercatorProjection.pixelYToLatitude((double) Math.max(0, Math.min(world, pixel)), world);
  }

  private long x(double lon) {
    return Math.round(MercatorProjection.longitudeToPixelX(lon, world)) - left;
  }

  private long y(double lat) {
    return Math.round(MercatorProjection.latitudeToPixelY(lat, world)) - top;
  }

  /** Each as an SVG path. From afar many small zones come to the same dot, which is given once. */
  private JsonArray polygons(List<Zone> zones) {
    Set<String> paths = new LinkedHashSet<>();
    for (Zone zone : zones) {
      StringBuilder path = new StringBuilder();
      zone.rings().forEach(ring -> ring(ring, path));
      paths.add(path.toString());
    }
    return Json.array(paths);
  }

  private void ring(CoordinateSequence ring, StringBuilder path) {
    long x = x(ring.getX(0));
    long y = y(ring.getY(0));
    path.append('M').append(x).append(' ').append(y);
    int lastWritten = beyond(x, y);
    boolean written = true;
    for (int i = 1; i < ring.size(); i++) {
      long nextX = x(ring.getX(i));
      long nextY = y(ring.getY(i));
      if (nextX == x && nextY == y) {
        continue;
      }
      // A point makes no difference if it and both its neighbours lie beyond one side of the tile.
      if (!written && (lastWritten & beyond(x, y) & beyond(nextX, nextY)) == 0) {
        path.append(' ').append(x).append(' ').append(y);
        lastWritten = beyond(x, y);
      }
      x = nextX;
      y = nextY;
      written = false;
    }
    // A zone smaller than a pixel must still show.
    path.append(written ? "h1v1h-1Z" : "Z");
  }

  /** A bit for each side of the tile that the point lies beyond. */
  private static int beyond(long x, long y) {
    return (x < -EDGE ? 1 : 0)
        | (x > SIZE + EDGE ? 2 : 0)
        | (y < -EDGE ? 4 : 0)
        | (y > SIZE + EDGE ? 8 : 0);
  }
}
