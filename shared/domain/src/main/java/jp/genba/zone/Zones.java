package jp.genba.zone;

import java.util.ArrayList;
import java.util.List;
import jp.genba.compatibility.Internal;
import jp.genba.record.Position;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * The zones of one file, indexed by place. Published polygons often cross themselves, so only
 * operations that cannot fail on those are used.
 */
@Internal
public final class Zones {
  private static final double METRES_PER_DEGREE = 111_195;

  private final List<Zone> all;
  private final STRtree index = new STRtree();
  private final Envelope extent = new Envelope();

  Zones(List<Zone> all) {
    this.all = List.copyOf(all);
    for (Zone zone : all) {
      index.insert(zone.polygon().getEnvelopeInternal(), zone);
      extent.expandToInclude(zone.polygon().getEnvelopeInternal());
    }
    index.build();
  }

  public List<Zone> all() {
    return all;
  }

  /** Those whose bounding boxes meet this one. */
  public List<Zone> within(Envelope box) {
    List<Zone> found = new ArrayList<>();
    index.query(box, zone -> found.add((Zone) zone));
    return found;
  }

  /** Those that hold the position, if only on their edge. */
  public List<Zone> at(Position position) {
    Coordinate point = new Coordinate(position.lon(), position.lat());
    List<Zone> found = within(new Envelope(point));
    found.removeIf(zone -> !SimplePointInAreaLocator.isContained(point, zone.polygon()));
    return found;
  }

  /** Whether any zone comes within about this distance of the position. */
  public boolean isNear(Position position, double metres) {
    Envelope box = around(position, Math.max(1, metres));
    return within(box).stream()
        .map(Zone::polygon)
        .anyMatch(polygon -> polygon.getFactory().toGeometry(box).intersects(polygon));
  }

  /** Whether the box around all the zones comes within about this distance of the position. */
  public boolean reaches(Position position, double metres) {
    return extent.intersects(around(position, metres));
  }

  private static Envelope around(Position position, double metres) {
    Envelope box = new Envelope(new Coordinate(position.lon(), position.lat()));
    double degrees = metres / METRES_PER_DEGREE;
    box.expandBy(degrees / Math.max(0.01, Math.cos(Math.toRadians(position.lat()))), degrees);
    return box;
  }
}
