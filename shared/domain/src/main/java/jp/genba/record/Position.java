package jp.genba.record;

import java.math.BigDecimal;
import java.util.stream.Stream;
import jp.genba.compatibility.Internal;
import jp.genba.text.Spelling;
import org.jspecify.annotations.Nullable;

/** A point on the earth, in degrees. */
public record Position(double lat, double lon) {
  private static final double METRES_PER_DEGREE = 111_195;

  /** A fix that may be further out than this could be of another house. */
  @Internal public static final int EXACT_METRES = 50;

  @Internal
  public static boolean isApproximate(FieldRecord record) {
    return of(record) != null
        && record.number("accuracy", BigDecimal.ZERO).doubleValue() > EXACT_METRES;
  }

  public static @Nullable Position of(FieldRecord record) {
    BigDecimal lat = record.number("lat");
    BigDecimal lon = record.number("lon");
    return lat == null || lon == null ? null : new Position(lat.doubleValue(), lon.doubleValue());
  }

  /** Good to a fraction of a percent over the few kilometres that matter here. */
  public double metresTo(Position other) {
    double east = (lon - other.lon) * StrictMath.cos(Math.toRadians((lat + other.lat) / 2));
    return StrictMath.hypot(lat - other.lat, east) * METRES_PER_DEGREE;
  }

  /** Reads {@code 43.17,141.31}; null for anything else. */
  @Internal
  public static @Nullable Position parse(String written) {
    String[] parts = Spelling.narrow(written).trim().split(" *, *", -1);
    if (parts.length != 2
        || !Stream.of(parts).allMatch(part -> part.matches("-?[0-9]{1,3}([.][0-9]{1,20})?"))) {
      return null;
    }
    Position position = new Position(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
    return Math.abs(position.lat) <= 90 && Math.abs(position.lon) <= 180 ? position : null;
  }
}
