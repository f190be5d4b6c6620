package jp.genba.intake.table;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import jp.genba.intake.Reading;
import jp.genba.intake.ledger.LedgerFile;
import jp.genba.intake.ledger.TableReader;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.intake.sheet.Table;
import jp.genba.record.RecordType;
import jp.genba.record.Shape;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/**
 * Reads a FeatureCollection of points, or of records' lines and areas, as a table: each feature's
 * properties are a row.
 */
public final class GeoJson {
  private static final Pattern COLLECTION =
      Pattern.compile("(?<!\\\\)\"(?:FeatureCollection\"|features\"[ \\t-\\r]*:[ \\t-\\r]*\\[)");

  private final Reading reading;
  private final LedgerFile ledger;
  private final Map<List<String>, Optional<TableReader>> tables = new LinkedHashMap<>();

  private GeoJson(Reading reading) {
    this.reading = reading;
    this.ledger = new LedgerFile(reading);
  }

  public static boolean begins(String head) {
    return head.startsWith("{") && COLLECTION.matcher(head).find();
  }

  public static void read(Reading reading) {
    JsonReader json = new JsonReader(reading.file().reader());
    json.setStrictness(Strictness.STRICT);
    try {
      new GeoJson(reading).collection(json);
    } catch (IOException | IllegalStateException | NumberFormatException e) {
      throw new Refusal("table.not-geojson", reading.file().name(), Refusal.quote(json.getPath()));
    }
  }

  private void collection(JsonReader json) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      if (!json.nextName().equals("features")) {
        json.skipValue();
        continue;
      }
      json.beginArray();
      for (long number = 1; json.hasNext(); number++) {
        feature(Json.next(json).getAsJsonObject(), number);
      }
      json.endArray();
    }
    json.endObject();
    if (json.peek() != JsonToken.END_DOCUMENT) {
      throw new IOException("more follows");
    }
    tables.values().forEach(table -> table.ifPresent(TableReader::finish));
  }

  private void feature(JsonObject feature, long number) {
    Map<String, String> cells = new LinkedHashMap<>();
    if (feature.get("properties") instanceof JsonObject properties) {
      properties
          .asMap()
          .forEach((name, value) -> cells.put(name, value.isJsonNull() ? "" : Json.typed(value)));
    }
    String shape =
        feature.get("geometry") instanceof JsonObject drawn
                && RecordType.field(cells.getOrDefault("type", ""), "shape") != null
            ? Shape.textOf(drawn)
            : null;
    if (shape != null) {
      // An export works out the size, which is no field.
      cells.keySet().removeAll(List.of("shapeHectares", "shapeMetres"));
      cells.put("shape", shape);
    } else if (feature.get("geometry") instanceof JsonObject geometry) {
      if (!(geometry.get("coordinates") instanceof JsonArray point)
          || point.size() < 2
          || !"Point".equals(Json.string(geometry, "type"))) {
        reading.fault(new Refusal("table.not-a-point").at(place(number)));
        return;
      }
      cells.put("latitude", Json.typed(point.get(1)));
      cells.put("longitude", Json.typed(point.get(0)));
    }
    SheetRow row = SheetRow.plain(number, new ArrayList<>(cells.values()));
    tables
        .computeIfAbsent(
            new ArrayList<>(cells.keySet()),
            names -> ledger.open(Table.plain(SheetRow.plain(number, names), row), this::place))
        .ifPresent(table -> table.take(row));
  }

  private Text place(long number) {
    return Text.of("table.feature", reading.file().name(), number);
  }
}
