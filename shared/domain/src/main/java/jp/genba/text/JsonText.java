package jp.genba.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.Map;

/**
 * Writes JSON exactly as Gson's {@code toString} does, in a fraction of the time. Every change is
 * written several times on its way from one device to another.
 */
public final class JsonText {
  private char[] out = new char[512];
  private int length;

  private JsonText() {}

  public static String of(JsonElement value) {
    JsonText text = new JsonText();
    text.write(value);
    return new String(text.out, 0, text.length);
  }

  private void write(JsonElement value) {
    if (value instanceof JsonPrimitive primitive) {
      if (primitive.isString()) {
        quote(primitive.getAsString());
      } else {
        append(primitive.getAsString());
      }
    } else if (value instanceof JsonObject object) {
      writeObject(object);
    } else if (value instanceof JsonArray array) {
      append('[');
      for (int i = 0; i < array.size(); i++) {
        if (i > 0) {
          append(',');
        }
        write(array.get(i));
      }
      append(']');
    } else {
      append("null");
    }
  }

  private void writeObject(JsonObject object) {
    char before = '{';
    for (Map.Entry<String, JsonElement> member : object.entrySet()) {
      append(before);
      quote(member.getKey());
      append(':');
      write(member.getValue());
      before = ',';
    }
    append(object.isEmpty() ? "{}" : "}");
  }

  private void quote(String text) {
    int start = length;
    append('"');
    append(text);
    for (int i = start + 1; i < length; i++) {
      if (needsEscape(out[i])) {
        length = start;
        append(new JsonPrimitive(text).toString());
        return;
      }
    }
    append('"');
  }

  static boolean needsEscape(char each) {
    return each < ' ' || each == '"' || each == '\\' || each == 0x2028 || each == 0x2029;
  }

  // A StringBuilder would widen all that it holds at the first Japanese character.
  private void append(String text) {
    makeRoom(text.length());
    text.getChars(0, text.length(), out, length);
    length += text.length();
  }

  private void append(char character) {
    makeRoom(1);
    out[length++] = character;
  }

  private void makeRoom(int more) {
    if (length + more > out.length) {
      out = Arrays.copyOf(out, Math.max(length + more, out.length * 2));
    }
  }
}
