package jp.genba.sync;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.text.Json;
import jp.genba.text.Refusal;

/**
 * Names one state of the server's log. A server restored from an old backup reuses the numbers but
 * not the random stamps, and so gives itself away.
 */
public record Anchor(long seq, String stamp) {
  private static final Pattern WRITTEN = Pattern.compile("([0-9]{1,18}):([0-9a-f]{1,32})");

  public static Anchor parse(String written) {
    Matcher parts = WRITTEN.matcher(written);
    if (!parts.matches()) {
      throw new Refusal("text.bad-member", "anchor");
    }
    return new Anchor(Long.parseLong(parts.group(1)), parts.group(2));
  }

  static List<Anchor> list(JsonObject json, String name) {
    return Json.strings(json, name).stream().map(Anchor::parse).collect(toList());
  }

  static JsonArray toJson(List<Anchor> anchors) {
    return Json.array(anchors, anchor -> new JsonPrimitive(anchor.toString()));
  }

  @Override
  public String toString() {
    return seq + ":" + stamp;
  }
}
