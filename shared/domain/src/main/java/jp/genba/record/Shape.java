package jp.genba.record;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.compatibility.Internal;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;

/**
 * A line or an area that someone drew or walked. It is stored as Well-Known Text, longitude first
 * and to six decimals, which a spreadsheet's cell can hold and any GIS reads.
 */
@Internal
public record Shape(Geometry geometry) {
  /** The text of this many points still fits into one cell of Excel. */
  public static final int MOST_POINTS = 1_000;

  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final Pattern WRITTEN =
      Pattern.compile("(?i)LINESTRING *[(]([^()]*)[)]|POLYGON *[(] *[(]([^()]*)[)] *[)]");
  private static final Pattern DEGREES = Pattern.compile("-?[0-9]{1,9}([.][0-9]{1,20})?");
  private static final int DECIMALS = 6;

  // GRS80, the ellipsoid of Japan's maps.
  private static final double EQUATOR_METRES = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 0.00669438;

  /** The kind of a field that holds a shape. */
  public static final Kind KIND =
      new Kind() {
        @Override
        public JsonElement parse(JsonElement given) {
          return new JsonPrimitive(Shape.parse(Json.typed(given)).written());
        }

        @Override
        public Text show(JsonElement value) {
          Shape shape = tryParse(Json.typed(value));
          return shape == null ? Text.plain(Refusal.quote(Json.typed(value))) : shape.size();
        }
      };

  /** Null for a record that has none, or one that only a later version can read. */
  public static @Nullable Shape of(FieldRecord record) {
    String written = record.text("shape");
    return written == null ? null : tryParse(written);
  }

  private static @Nullable Shape tryParse(String written) {
    try {
      return parse(written);
    } catch (Refusal fromAnotherVersion) {
      return null;
    }
  }

  public static Shape parse(String written) {
    Matcher parts = WRITTEN.matcher(written.trim());
    if (!parts.matches()) {
      throw new Refusal("shape.unreadable");
    }
    boolean area = parts.group(1) == null;
    String[] pairs = parts.group(area ? 2 : 1).split(",", MOST_POINTS + 2);
    if (pairs.length > MOST_POINTS + (area ? 1 : 0)) {
      throw new Refusal("shape.too-many", MOST_POINTS);
    }
    List<Coordinate> points = Stream.of(pairs).map(Shape::point).collect(toList());
    if (new HashSet<>(points).size() < (area ? 3 : 2)) {
      throw new Refusal(area ? "shape.area-too-few" : "shape.line-too-few");
    }
    if (area && !points.get(0).equals(points.get(points.size() - 1))) {
      throw new Refusal("shape.not-closed");
    }
    Coordinate[] all = points.toArray(new Coordinate[0]);
    return new Shape(area ? FACTORY.createPolygon(all) : FACTORY.createLineString(all));
  }

  private static Coordinate point(String pair) {
    String[] both = pair.trim().split(" +", 3);
    if (both.length != 2 || !Stream.of(both).allMatch(each -> DEGREES.matcher(each).matches())) {
      throw new Refusal("shape.unreadable");
    }
    double lon = rounded(new BigDecimal(both[0])).doubleValue();
    double lat = rounded(new BigDecimal(both[1])).doubleValue();
    if (Math.abs(lon) > 180 || Math.abs(lat) > 90) {
      throw new Refusal("shape.not-degrees", pair.trim());
    }
    return new Coordinate(lon, lat);
  }

  private static BigDecimal rounded(BigDecimal degrees) {
    return degrees.setScale(DECIMALS, RoundingMode.HALF_UP);
  }

  /** The text that {@link #parse} takes for a GeoJSON geometry; null for any other kind of one. */
  public static @Nullable String textOf(JsonObject geoJson) {
    boolean area = "Polygon".equals(Json.string(geoJson, "type"));
    JsonElement points = geoJson.get("coordinates");
    if (area) {
      points = points instanceof JsonArray rings && rings.size() == 1 ? rings.get(0) : null;
    } else if (!"LineString".equals(Json.string(geoJson, "type"))) {
      return null;
    }
    if (!(points instanceof JsonArray list)) {
      return null;
    }
    List<String> pairs = new ArrayList<>();
    for (JsonElement each : list) {
      if (!(each instanceof JsonArray pair) || pair.size() < 2) {
        return null;
      }
      pairs.add(Json.typed(pair.get(0)) + " " + Json.typed(pair.get(1)));
    }
    return text(area, pairs);
  }

  private static String text(boolean area, List<String> pairs) {
    String joined = String.join(", ", pairs);
    return area ? "POLYGON ((" + joined + "))" : "LINESTRING (" + joined + ")";
  }

  public String written() {
    return text(
        isArea(),
        Stream.of(geometry.getCoordinates())
            .map(point -> degrees(point.x) + " " + degrees(point.y))
            .collect(toList()));
  }

  private static String degrees(double value) {
    return rounded(BigDecimal.valueOf(value)).toPlainString();
  }

  public JsonObject toGeoJson() {
    JsonArray points =
        Json.array(
            List.of(geometry.getCoordinates()),
            point -> Json.array(List.of(point.x, point.y), JsonPrimitive::new));
    return isArea()
        ? Json.of("type", "Polygon", "coordinates", Json.array(List.of(points), ring -> ring))
        : Json.of("type", "LineString", "coordinates", points);
  }

  public boolean isArea() {
    return geometry instanceof Polygon;
  }

  /** A point on the line, or inside the area. */
  public Position middle() {
    Coordinate middle = geometry.getInteriorPoint().getCoordinate();
    return new Position(middle.y, middle.x);
  }

  /** The length of a line, or the way round an area. */
  public long metres() {
    return Math.round(inMetres().getLength());
  }

  /** A walked outline often crosses itself near its ends. What it encloses counts once. */
  public BigDecimal hectares() {
    Geometry flat = inMetres();
    double squareMetres = (isTangled() ? GeometryFixer.fix(flat) : flat).getArea();
    return BigDecimal.valueOf(squareMetres / 10_000).setScale(2, RoundingMode.HALF_UP);
  }

  private boolean isTangled() {
    return isArea() && !geometry.isValid();
  }

  /** The shape on a plane that touches the earth at its centre. */
  private Geometry inMetres() {
    Coordinate centre = geometry.getEnvelopeInternal().centre();
    double lat = Math.toRadians(centre.y);
    double flattened = 1 - ECCENTRICITY_SQUARED * StrictMath.pow(StrictMath.sin(lat), 2);
    double degree = Math.toRadians(EQUATOR_METRES) / StrictMath.sqrt(flattened);
    return AffineTransformation.translationInstance(-centre.x, -centre.y)
        .scale(degree * StrictMath.cos(lat), degree * (1 - ECCENTRICITY_SQUARED) / flattened)
        .transform(geometry);
  }

  /** Its length or its area in words. */
  public Text size() {
    return isArea()
        ? Text.of(isTangled() ? "shape.tangled" : "shape.area", Amount.grouped(hectares(), 2))
        : Text.of("shape.line", Amount.grouped(BigDecimal.valueOf(metres()), 0));
  }
}
