package jp.genba.record;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/** A list of distinct values. Typed as text, they are separated by commas. */
public record Several(Kind each) implements Kind {
  private static final int MOST = 500;

  @Override
  public JsonElement parse(JsonElement given) {
    JsonArray items = given instanceof JsonArray array ? array : split(Json.typed(given));
    if (items.isEmpty() || items.size() > MOST) {
      throw new Refusal("record.need-list", MOST);
    }
    Set<JsonElement> distinct = new LinkedHashSet<>();
    items.forEach(item -> distinct.add(each.parse(item)));
    return Json.array(distinct, item -> item);
  }

  /** Items that have commas of their own are written as a JSON array. */
  private static JsonArray split(String written) {
    return written.startsWith("[\"")
        ? Json.array(Json.strings(Json.object("{\"items\":" + written + "}"), "items"))
        : Json.array(List.of(written.split("[,、，]")));
  }

  @Override
  public Text show(JsonElement value) {
    return value instanceof JsonArray items
        ? Text.plain(items.asList().stream().map(each::show).collect(toList()))
        : each.show(value);
  }
}
