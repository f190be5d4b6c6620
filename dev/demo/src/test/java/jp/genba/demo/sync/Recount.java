package jp.genba.demo.sync;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The report's rows, counted the plain way from records as JSON. It shares no code with the
 * product, and knows only the types and rows that the tests record.
 */
public final class Recount {
  private final Map<String, JsonObject> byId = new HashMap<>();
  private final Map<String, Long> figures = new TreeMap<>();
  private final Map<List<String>, Long> yenByTownAndRow = new HashMap<>();

  private Recount() {}

  /** Each figure under a name such as {@code dwelling.half persons}; zeros are left out. */
  public static Map<String, Long> of(List<JsonObject> records, Collection<String> towns) {
    Recount recount = new Recount();
    records.stream()
        .filter(record -> record.has("id"))
        .forEach(record -> recount.byId.put(text(record, "id"), record));
    records.stream()
        .filter(record -> towns.contains(text(record, "municipality")))
        .filter(record -> stands(record) && !recount.isMergedAway(record))
        .forEach(recount::count);
    recount.yenByTownAndRow.forEach(
        (place, yen) -> recount.add(place.get(1), "amount", Math.round(yen / 1000.0)));
    recount.figures.values().removeIf(figure -> figure == 0);
    return recount.figures;
  }

  /** The same figures, as a {@code report} object gives them. */
  public static Map<String, Long> figuresOf(JsonObject report) {
    Map<String, Long> figures = new TreeMap<>();
    for (Map.Entry<String, JsonElement> row : report.getAsJsonObject("rows").entrySet()) {
      for (String measure : List.of("count", "households", "persons", "amount", "unpriced")) {
        figures.put(
            row.getKey() + " " + measure, number(row.getValue().getAsJsonObject(), measure, 0));
      }
    }
    figures.values().removeIf(figure -> figure == 0);
    return figures;
  }

  private static boolean stands(JsonObject record) {
    return !text(record, "withdrawn").equals("true") && !text(record, "drill").equals("true");
  }

  /** Follows the merges to the record that counts: the chain's end, or the least id of a ring. */
  private boolean isMergedAway(JsonObject record) {
    List<String> chain = new ArrayList<>();
    JsonObject link = record;
    while (link != null
        && stands(link)
        && text(link, "municipality").equals(text(record, "municipality"))) {
      int seen = chain.indexOf(text(link, "id"));
      if (seen >= 0) {
        return !Collections.min(chain.subList(seen, chain.size())).equals(chain.get(0));
      }
      chain.add(text(link, "id"));
      link = byId.get(text(link, "duplicateOf"));
    }
    return chain.size() > 1;
  }

  private void count(JsonObject record) {
    switch (text(record, "type")) {
      case "casualty" ->
          add("casualty." + text(record, "condition"), "count", number(record, "count", 1));
      case "damage" -> priced(record, text(record, "item"), number(record, "quantity", 1));
      case "building" -> {
        String row = "dwelling." + classOf(record);
        priced(record, row, 1);
        add(row, "households", number(record, "households", 0));
        add(row, "persons", number(record, "persons", 0));
      }
      default -> {}
    }
  }

  private static String classOf(JsonObject dwelling) {
    long floor = number(dwelling, "floorLossPct", 0);
    if (floor >= 20) {
      return floor >= 70 ? "destroyed" : "half";
    }
    return dwelling.has("flooding") ? text(dwelling, "flooding") : "partial";
  }

  private void priced(JsonObject record, String row, long count) {
    add(row, "count", count);
    add(row, "unpriced", record.has("lossYen") ? 0 : 1);
    yenByTownAndRow.merge(
        List.of(text(record, "municipality"), row), number(record, "lossYen", 0), Long::sum);
  }

  private void add(String row, String measure, long amount) {
    figures.merge(row + " " + measure, amount, Long::sum);
  }

  private static String text(JsonObject record, String field) {
    return record.has(field) ? record.get(field).getAsString() : "";
  }

  private static long number(JsonObject record, String field, long otherwise) {
    return record.has(field) ? record.get(field).getAsLong() : otherwise;
  }
}
