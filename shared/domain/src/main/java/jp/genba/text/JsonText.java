package jp.genba.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;

/**
 * Writes JSON exactly as Gson's {@code toString} does, in a fraction of the time. Every change is
 * written several times on its way from one device to another.
 */
public final class JsonText {
  private final StringBuilder out = new StringBuilder(512);

  private JsonText() {}

  public static String of(JsonElement value) {
    JsonText text = new JsonText();
    text.write(value);
    return text.out.toString();
  }

  private void write(JsonElement value) {
    if (value instanceof JsonPrimitive primitive) {
      if (primitive.isString()) {
        quote(primitive.getAsString());
      } else {
        out.append(primitive.getAsString());
      }
    } else if (value instanceof JsonObject object) {
      writeObject(object);
    } else if (value instanceof JsonArray array) {
      out.append('[');
      for (int i = 0; i < array.size(); i++) {
        out.append(i == 0 ? "" : ",");
        write(array.get(i));
      }
      out.append(']');
    } else {
      out.append("null");
    }
  }

  private void writeObject(JsonObject object) {
    char before = '{';
    for (Map.Entry<String, JsonElement> member : object.entrySet()) {
      out.append(before);
      quote(member.getKey());
      out.append(':');
      write(member.getValue());
      before = ',';
    }
    out.append(object.isEmpty() ? "{}" : "}");
  }

  private void quote(String text) {
    for (int i = 0; i < text.length(); i++) {
      char each = text.charAt(i);
      if (each < ' ' || each == '"' || each == '\\' || each == 0x2028 || each == 0x2029) {
        out.append(new JsonPrimitive(text));
        return;
      }
    }
    out.append('"').append(text).append('"');
  }
}
