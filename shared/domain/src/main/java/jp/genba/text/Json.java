package jp.genba.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Strict JSON: numbers stay exact, a repeated key is a fault, and nesting has a limit. */
public final class Json {
  public static final int DEEPEST = 32;

  private static final int LONGEST_NUMBER = 40;

  private Json() {}

  /** Reads one JSON object, and nothing after it. */
  public static JsonObject object(String json) {
    return object(json, DEEPEST);
  }

  /** Reads one JSON object that nests no deeper than given. */
  public static JsonObject object(String json, int deepest) {
    JsonReader reader = new JsonReader(new StringReader(json));
    reader.setStrictness(Strictness.STRICT);
    try {
      JsonElement value = read(reader, deepest);
      if (reader.peek() != JsonToken.END_DOCUMENT || !value.isJsonObject()) {
        throw new Refusal("text.not-an-object", Refusal.quote(json));
      }
      return value.getAsJsonObject();
    } catch (IOException | NumberFormatException e) {
      throw new Refusal("text.not-json", reader.getPath(), Refusal.quote(json));
    }
  }

  /** Reads the next value of a document that is too long to hold whole. */
  public static JsonElement next(JsonReader reader) throws IOException {
    return read(reader, DEEPEST);
  }

  private static JsonElement read(JsonReader reader, int levelsLeft) throws IOException {
    if (levelsLeft < 0) {
      throw new Refusal("text.too-deep");
    }
    return switch (reader.peek()) {
      case BEGIN_OBJECT -> readObject(reader, levelsLeft);
      case BEGIN_ARRAY -> readArray(reader, levelsLeft);
      case NUMBER -> readNumber(reader.nextString());
      case BOOLEAN -> new JsonPrimitive(reader.nextBoolean());
      case NULL -> {
        reader.nextNull();
        yield JsonNull.INSTANCE;
      }
      default -> new JsonPrimitive(reader.nextString());
    };
  }

  private static JsonObject readObject(JsonReader reader, int levelsLeft) throws IOException {
    JsonObject object = new JsonObject();
    reader.beginObject();
    while (reader.hasNext()) {
      String name = reader.nextName();
      if (object.asMap().put(name, read(reader, levelsLeft - 1)) != null) {
        throw new Refusal("text.repeated-key", Refusal.quote(name));
      }
    }
    reader.endObject();
    return object;
  }

  private static JsonArray readArray(JsonReader reader, int levelsLeft) throws IOException {
    JsonArray array = new JsonArray();
    reader.beginArray();
    while (reader.hasNext()) {
      array.add(read(reader, levelsLeft - 1));
    }
    reader.endArray();
    return array;
  }

  // Arithmetic on 1e999999999 would never end.
  private static JsonPrimitive readNumber(String digits) {
    BigDecimal number = digits.length() > LONGEST_NUMBER ? null : new BigDecimal(digits);
    if (number == null || Math.abs((long) number.scale()) > LONGEST_NUMBER) {
      throw new Refusal("text.long-number", Refusal.quote(digits));
    }
    return new JsonPrimitive(number);
  }

  /** The member as a string, or null when it is absent or of another kind. */
  public static @Nullable String string(JsonObject object, String name) {
    return object.get(name) instanceof JsonPrimitive value && value.isString()
        ? value.getAsString()
        : null;
  }

  /** The member as a number, or null when it is absent or of another kind. */
  public static @Nullable BigDecimal number(JsonObject object, String name) {
    return object.get(name) instanceof JsonPrimitive value && value.isNumber()
        ? value.getAsBigDecimal()
        : null;
  }

  public static boolean isTrue(@Nullable JsonElement value) {
    return value instanceof JsonPrimitive primitive
        && primitive.isBoolean()
        && primitive.getAsBoolean();
  }

  public static String requiredString(JsonObject object, String name) {
    return required(string(object, name), name);
  }

  public static long requiredLong(JsonObject object, String name) {
    return required(number(object, name), name).longValue();
  }

  public static JsonObject requiredObject(JsonObject object, String name) {
    return required(object.get(name) instanceof JsonObject member ? member : null, name);
  }

  /** The objects of an array member; none when it is absent. */
  public static List<JsonObject> objects(JsonObject object, String name) {
    return items(object, name, item -> item instanceof JsonObject member ? member : null);
  }

  /** The strings of an array member; none when it is absent. */
  public static List<String> strings(JsonObject object, String name) {
    return items(
        object, name, item -> item instanceof JsonPrimitive value ? value.getAsString() : null);
  }

  private static <T> List<T> items(
      JsonObject object, String name, Function<JsonElement, @Nullable T> reader) {
    List<T> items = new ArrayList<>();
    if (object.has(name)) {
      for (JsonElement item :
          required(object.get(name) instanceof JsonArray array ? array : null, name)) {
        items.add(required(reader.apply(item), name));
      }
    }
    return items;
  }

  private static <T> T required(@Nullable T value, String name) {
    if (value == null) {
      throw new Refusal("text.bad-member", name);
    }
    return value;
  }

  /**
   * An object from names and values in turn. A value may be null, JSON, a number, a flag or a time.
   */
  public static JsonObject of(@Nullable Object... namesAndValues) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.add(String.valueOf(namesAndValues[i]), element(namesAndValues[i + 1]));
    }
    return object;
  }

  private static JsonElement element(@Nullable Object value) {
    if (value == null) {
      return JsonNull.INSTANCE;
    }
    if (value instanceof JsonElement element) {
      return element;
    }
    if (value instanceof Number number) {
      return decimal(new BigDecimal(number.toString()));
    }
    if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    }
    return new JsonPrimitive(
        value instanceof Instant time ? JapanTime.iso(time) : value.toString());
  }

  public static JsonArray array(Collection<String> strings) {
    return array(strings, JsonPrimitive::new);
  }

  public static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> writer) {
    JsonArray array = new JsonArray(items.size());
    items.forEach(item -> array.add(writer.apply(item)));
    return array;
  }

  /** A number in its shortest plain spelling. */
  public static JsonPrimitive decimal(BigDecimal number) {
    BigDecimal stripped = number.signum() == 0 ? BigDecimal.ZERO : number.stripTrailingZeros();
    return new JsonPrimitive(stripped.scale() < 0 ? stripped.setScale(0) : stripped);
  }

  /** A value as a user would have typed it: strings lose their quotes. */
  public static String typed(JsonElement value) {
    if (value instanceof JsonPrimitive primitive) {
      return primitive.isNumber()
          ? decimal(primitive.getAsBigDecimal()).getAsBigDecimal().toPlainString()
          : primitive.getAsString();
    }
    return value.toString();
  }

  /** One spelling for all equal values, to compare or hash them. */
  public static String canonical(JsonElement value) {
    StringBuilder text = new StringBuilder();
    writeCanonical(value, text);
    return text.toString();
  }

  private static void writeCanonical(JsonElement value, StringBuilder text) {
    if (value instanceof JsonObject object) {
      List<Map.Entry<String, JsonElement>> members = new ArrayList<>(object.entrySet());
      members.sort(Map.Entry.comparingByKey());
      text.append('{');
      for (int i = 0; i < members.size(); i++) {
        writeQuoted(members.get(i).getKey(), text.append(i == 0 ? "" : ","));
        writeCanonical(members.get(i).getValue(), text.append(':'));
      }
      text.append('}');
    } else if (value instanceof JsonArray array) {
      text.append('[');
      for (int i = 0; i < array.size(); i++) {
        writeCanonical(array.get(i), text.append(i == 0 ? "" : ","));
      }
      text.append(']');
    } else if (value instanceof JsonPrimitive primitive && primitive.isString()) {
      writeQuoted(primitive.getAsString(), text);
    } else {
      text.append(typed(value));
    }
  }

  private static void writeQuoted(String words, StringBuilder text) {
    for (int i = 0; i < words.length(); i++) {
      if (JsonText.needsEscape(words.charAt(i))) {
        text.append(new JsonPrimitive(words));
        return;
      }
    }
    text.append('"').append(words).append('"');
  }
}
