package jp.genba.sync;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A list of changes, written with the values of each member side by side. The names are given once,
 * and like values lie together, so it is shorter to parse and compresses much better.
 *
 * <p>A shape is a change with the number of a column in place of each value. Each change names its
 * shape, and takes the next value of each of those columns.
 */
final class Columns {
  private static final String SET = "set";

  /** What a member costs in the plain form, beside its name and value. */
  private static final int PUNCTUATION = 4;

  private final Map<String, Integer> ofMembers = new HashMap<>();
  private final Map<String, Integer> ofFields = new HashMap<>();
  private final JsonArray columns = new JsonArray();

  private Columns() {}

  static JsonObject pack(List<JsonObject> changes) {
    Columns packer = new Columns();
    Map<List<Integer>, Integer> known = new HashMap<>();
    JsonArray shapes = new JsonArray();
    JsonArray rows = new JsonArray(changes.size());
    for (JsonObject change : changes) {
      List<Integer> filled = new ArrayList<>();
      packer.add(change, "", filled);
      if (!known.containsKey(filled)) {
        known.put(filled, shapes.size());
        shapes.add(packer.shapeOf(change, ""));
      }
      rows.add(known.get(filled));
    }
    return Json.of("shapes", shapes, "rows", rows, "columns", packer.columns);
  }

  private void add(JsonObject object, String path, List<Integer> filled) {
    for (Map.Entry<String, JsonElement> member : object.entrySet()) {
      if (isSet(path, member)) {
        filled.add(-1);
        add(member.getValue().getAsJsonObject(), SET, filled);
      } else {
        int number = number(path, member.getKey());
        filled.add(number);
        columns.get(number).getAsJsonArray().add(member.getValue());
      }
    }
  }

  private JsonObject shapeOf(JsonObject object, String path) {
    JsonObject shape = new JsonObject();
    for (Map.Entry<String, JsonElement> member : object.entrySet()) {
      shape.add(
          member.getKey(),
          isSet(path, member)
              ? shapeOf(member.getValue().getAsJsonObject(), SET)
              : new JsonPrimitive(number(path, member.getKey())));
    }
    return shape;
  }

  private static boolean isSet(String path, Map.Entry<String, JsonElement> member) {
    return path.isEmpty() && member.getKey().equals(SET) && member.getValue().isJsonObject();
  }

  private int number(String path, String name) {
    return (path.isEmpty() ? ofMembers : ofFields)
        .computeIfAbsent(
            name,
            fresh -> {
              columns.add(new JsonArray());
              return columns.size() - 1;
            });
  }

  /** Refuses columns that do not add up, and more than the plain form could have held. */
  static JsonArray unpack(JsonObject packed) {
    List<Iterator<JsonElement>> columns = new ArrayList<>();
    array(packed.get("columns")).forEach(column -> columns.add(array(column).iterator()));
    List<Shape> shapes = new ArrayList<>();
    Json.objects(packed, "shapes").forEach(shape -> shapes.add(new Shape(shape, columns)));
    JsonArray rows = array(packed.get("rows"));
    if (rows.size() > Limits.CHANGES * 2) {
      throw new TooLarge("sync.too-many", Limits.CHANGES, Limits.ANCHORS);
    }
    JsonArray changes = new JsonArray(rows.size());
    long characters = 0;
    for (JsonElement row : rows) {
      Shape shape = numbered(shapes, row);
      characters += shape.characters;
      if (characters > Limits.INFLATED_BYTES) {
        throw new TooLarge("sync.too-large", Limits.INFLATED_BYTES >> 20);
      }
      changes.add(shape.next());
    }
    if (columns.stream().anyMatch(Iterator::hasNext)) {
      throw damaged();
    }
    return changes;
  }

  private static final class Shape {
    private final List<String> names = new ArrayList<>();
    private final List<Supplier<JsonElement>> values = new ArrayList<>();
    private long characters;

    Shape(JsonObject written, List<Iterator<JsonElement>> columns) {
      for (Map.Entry<String, JsonElement> member : written.entrySet()) {
        names.add(member.getKey());
        characters += member.getKey().length() + PUNCTUATION;
        if (member.getValue() instanceof JsonObject inner) {
          Shape shape = new Shape(inner, columns);
          characters += shape.characters;
          values.add(shape::next);
        } else {
          Iterator<JsonElement> column = numbered(columns, member.getValue());
          values.add(() -> nextOf(column));
        }
      }
    }

    JsonObject next() {
      JsonObject object = new JsonObject();
      for (int i = 0; i < names.size(); i++) {
        object.add(names.get(i), values.get(i).get());
      }
      return object;
    }
  }

  private static JsonElement nextOf(Iterator<JsonElement> column) {
    if (!column.hasNext()) {
      throw damaged();
    }
    return column.next();
  }

  private static <T> T numbered(List<T> list, JsonElement number) {
    return list.get(position(number, list.size() - 1));
  }

  /** A whole number from 0 to the last. */
  static int position(JsonElement number, int last) {
    double value =
        number instanceof JsonPrimitive given && given.isNumber() ? given.getAsDouble() : -1;
    if (value < 0 || value > last || value != Math.rint(value)) {
      throw damaged();
    }
    return (int) value;
  }

  static JsonArray array(@Nullable JsonElement value) {
    if (value instanceof JsonArray array) {
      return array;
    }
    throw damaged();
  }

  private static Refusal damaged() {
    return new Refusal("sync.damaged");
  }
}
