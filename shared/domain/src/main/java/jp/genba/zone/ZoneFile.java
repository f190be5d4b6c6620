package jp.genba.zone;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import jp.genba.compatibility.Internal;
import jp.genba.office.Municipality;
import jp.genba.record.Amount;
import jp.genba.record.Position;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

/**
 * Zones as GeoJSON. A file is read as a stream and refused at the first thing that is wrong or past
 * a limit, so that no file can fill the memory. The limits are what a phone can draw.
 */
@Internal
public final class ZoneFile {
  public static final int MOST_POINTS_OF_A_SHAPE = 200_000;
  public static final int MOST_POINTS = 1_000_000;
  public static final int MOST_POLYGONS = 100_000;

  private static final int FURTHEST_KILOMETRES = 80;

  /** In order of preference. The codes are those of e-Stat and 国土数値情報. */
  private static final List<String> NAMES =
      List.of(
          "name",
          "地区名",
          "町内会名",
          "名称",
          "区域名",
          "地区",
          "町内会",
          "自治会名",
          "行政区",
          "町名",
          "district",
          "title",
          "s_name",
          "a33_006");

  private static final List<String> DEPTHS = List.of("浸水深", "想定浸水深", "depth", "a40_003");

  /** WGS 84, JGD2000 and JGD2011 differ by less than a phone can tell. The Tokyo datum does not. */
  private static final Pattern IN_DEGREES =
      Pattern.compile("(?i)(.*[^0-9])?(CRS:?84|4326|4612|6668|6697|4979)");

  private static final GeometryFactory FACTORY =
      new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);

  private final JsonReader json;
  private final boolean needsNames;
  private final List<Zone> zones = new ArrayList<>();
  private final Map<String, String> names = new HashMap<>();
  private int points;
  private int pointsOfShape;
  private double[] ring = new double[256];
  private int filled;

  private ZoneFile(Reader text, boolean needsNames) {
    this.json = new JsonReader(text);
    this.needsNames = needsNames;
    json.setStrictness(Strictness.STRICT);
  }

  /** Reads a town's file, and refuses one that lies somewhere else. */
  public static Zones read(Reader text, ZoneKind kind, Municipality town) {
    Zones zones = new ZoneFile(text, kind == ZoneKind.DISTRICTS).all();
    if (!zones.isNear(new Position(town.lat(), town.lon()), FURTHEST_KILOMETRES * 1_000)) {
      throw new Refusal("zone.elsewhere", town.name(), FURTHEST_KILOMETRES);
    }
    return zones;
  }

  /** Reads what {@link #write} wrote. */
  public static Zones read(Reader text) {
    return new ZoneFile(text, false).all();
  }

  private Zones all() {
    try {
      json.beginObject();
      while (json.hasNext()) {
        switch (json.nextName()) {
          case "crs" -> checkSystem();
          case "features" -> features();
          default -> json.skipValue();
        }
      }
      json.endObject();
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("more follows");
      }
    } catch (IOException | IllegalStateException | NumberFormatException e) {
      throw new Refusal("zone.not-geojson", Refusal.quote(json.getPath()));
    }
    if (zones.isEmpty()) {
      throw new Refusal("zone.empty");
    }
    return new Zones(zones);
  }

  private void checkSystem() throws IOException {
    if (Json.next(json) instanceof JsonObject crs) {
      JsonElement name =
          crs.get("properties") instanceof JsonObject properties
              ? requireNonNullElse(
                  properties.get("name"), requireNonNullElse(properties.get("code"), crs))
              : crs;
      String written = Refusal.quote(Json.typed(name));
      if (!IN_DEGREES.matcher(written).matches()) {
        throw new Refusal("zone.other-system", written);
      }
    }
  }

  private void features() throws IOException {
    json.beginArray();
    for (int number = 1; json.hasNext(); number++) {
      try {
        feature();
      } catch (Refusal refusal) {
        throw refusal.at(Text.of("zone.feature", number));
      }
    }
    json.endArray();
  }

  private void feature() throws IOException {
    String name = "";
    List<Polygon> polygons = new ArrayList<>();
    json.beginObject();
    while (json.hasNext()) {
      String member = json.nextName();
      if (json.peek() != JsonToken.BEGIN_OBJECT) {
        json.skipValue();
      } else if (member.equals("properties")) {
        name = name();
      } else if (member.equals("geometry")) {
        geometry(polygons);
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    if (polygons.isEmpty()) {
      throw new Refusal("zone.not-an-area", "null");
    }
    if (needsNames && name.isEmpty()) {
      throw new Refusal("zone.unnamed", NAMES.subList(0, 4));
    }
    String shared = names.computeIfAbsent(name, same -> same);
    polygons.forEach(polygon -> zones.add(new Zone(shared, polygon)));
  }

  /** A zone's name and its depth, as far as the properties give them. */
  private String name() throws IOException {
    Map<String, String> given = new HashMap<>();
    json.beginObject();
    while (json.hasNext()) {
      String key = Spelling.narrow(json.nextName()).toLowerCase(Locale.ROOT);
      JsonToken next = json.peek();
      // A bare number for a depth may be metres, centimetres or a rank, and so is left out.
      if ((next == JsonToken.STRING && (NAMES.contains(key) || DEPTHS.contains(key)))
          || (next == JsonToken.NUMBER && NAMES.contains(key))) {
        given.put(key, Spelling.strip(json.nextString()));
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    String name = (first(NAMES, given) + " " + (needsNames ? "" : first(DEPTHS, given))).trim();
    return Refusal.quote(name);
  }

  private static String first(List<String> keys, Map<String, String> given) {
    return keys.stream()
        .map(key -> given.getOrDefault(key, ""))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }

  private void geometry(List<Polygon> polygons) throws IOException {
    pointsOfShape = 0;
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "type" -> checkType(json.nextString());
        case "coordinates" -> coordinates(polygons);
        default -> json.skipValue();
      }
    }
    json.endObject();
  }

  private static void checkType(String type) {
    if (!type.equals("Polygon") && !type.equals("MultiPolygon")) {
      throw new Refusal("zone.not-an-area", Refusal.quote(type));
    }
  }

  /** The type may come after the coordinates, so it is told by how deep their arrays nest. */
  private void coordinates(List<Polygon> polygons) throws IOException {
    int depth = 0;
    for (; json.peek() == JsonToken.BEGIN_ARRAY && depth < 4; depth++) {
      json.beginArray();
    }
    if (depth < 3) {
      checkType(json.peek() == JsonToken.END_ARRAY ? "[]" : depth == 2 ? "LineString" : "Point");
    }
    polygons.add(restOfPolygon());
    if (depth == 4) {
      while (continues(3)) {
        if (zones.size() + polygons.size() >= MOST_POLYGONS) {
          throw tooLarge();
        }
        polygons.add(restOfPolygon());
      }
    }
    if (zones.size() + polygons.size() > MOST_POLYGONS) {
      throw tooLarge();
    }
  }

  /** Opens this many arrays if the current one has another item, and otherwise closes it. */
  private boolean continues(int arrays) throws IOException {
    if (!json.hasNext()) {
      json.endArray();
      return false;
    }
    for (int i = 0; i < arrays; i++) {
      json.beginArray();
    }
    return true;
  }

  /** Reads on from just before the polygon's first number. */
  private Polygon restOfPolygon() throws IOException {
    LinearRing shell = restOfRing();
    List<LinearRing> holes = new ArrayList<>();
    while (continues(2)) {
      holes.add(restOfRing());
    }
    return FACTORY.createPolygon(shell, holes.toArray(new LinearRing[0]));
  }

  private LinearRing restOfRing() throws IOException {
    filled = 0;
    do {
      add(json.nextDouble(), json.nextDouble());
      while (json.hasNext()) {
        json.skipValue();
      }
      json.endArray();
    } while (continues(1));
    if (filled < 8 || ring[0] != ring[filled - 2] || ring[1] != ring[filled - 1]) {
      throw new Refusal("zone.bad-ring");
    }
    return FACTORY.createLinearRing(
        new PackedCoordinateSequence.Double(Arrays.copyOf(ring, filled), 2, 0));
  }

  private void add(double lon, double lat) {
    if (Math.abs(lon) > 180 || Math.abs(lat) > 90) {
      boolean swapped = Math.abs(lon) <= 90 && Math.abs(lat) <= 180;
      throw new Refusal(
          swapped ? "zone.swapped" : "zone.not-degrees", plain(lon) + ", " + plain(lat));
    }
    if (++pointsOfShape > MOST_POINTS_OF_A_SHAPE) {
      throw new Refusal("zone.polygon-too-large", grouped(MOST_POINTS_OF_A_SHAPE));
    }
    if (++points > MOST_POINTS) {
      throw tooLarge();
    }
    if (filled == ring.length) {
      ring = Arrays.copyOf(ring, filled * 2);
    }
    ring[filled++] = Math.round(lon * 1e6) / 1e6;
    ring[filled++] = Math.round(lat * 1e6) / 1e6;
  }

  private static String plain(double number) {
    return Refusal.quote(BigDecimal.valueOf(number).toPlainString());
  }

  private static Refusal tooLarge() {
    return new Refusal("zone.file-too-large", grouped(MOST_POINTS), grouped(MOST_POLYGONS));
  }

  private static String grouped(int number) {
    return Amount.grouped(BigDecimal.valueOf(number), 0);
  }

  /** Writes only what is drawn, so that devices fetch no more than that. */
  public static void write(Zones zones, ZoneKind kind, Writer text) throws IOException {
    JsonWriter json = new JsonWriter(text);
    json.beginObject().name("type").value("FeatureCollection").name("name").value(kind.id());
    json.name("features").beginArray();
    for (Zone zone : zones.all()) {
      json.beginObject().name("type").value("Feature");
      json.name("properties").beginObject().name("name").value(zone.name()).endObject();
      json.name("geometry").beginObject().name("type").value("Polygon");
      json.name("coordinates").beginArray();
      for (CoordinateSequence ring : zone.rings()) {
        json.beginArray();
        for (int i = 0; i < ring.size(); i++) {
          json.beginArray().value(ring.getX(i)).value(ring.getY(i)).endArray();
        }
        json.endArray();
      }
      json.endArray().endObject().endObject();
    }
    json.endArray().endObject().flush();
  }
}
