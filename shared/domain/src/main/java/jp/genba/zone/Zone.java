package jp.genba.zone;

import java.util.ArrayList;
import java.util.List;
import jp.genba.compatibility.Internal;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Polygon;

/**
 * One polygon of a zone or a district, in degrees with the longitude as x.
 *
 * @param name a district's name, or what the file says of a zone, such as its depth; may be empty
 */
@Internal
public record Zone(String name, Polygon polygon) {
  /** The outline, and then the holes. */
  public List<CoordinateSequence> rings() {
    List<CoordinateSequence> rings = new ArrayList<>();
    rings.add(polygon.getExteriorRing().getCoordinateSequence());
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      rings.add(polygon.getInteriorRingN(i).getCoordinateSequence());
    }
    return rings;
  }
}
