package jp.genba.demo.sync;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import jp.genba.text.Json;

/** Valid records and edits by chance, within what {@link Recount} knows. */
public record RandomRecords(Random random) {
  /** A record with no time and no municipality. */
  public JsonObject record() {
    return switch (random.nextInt(6)) {
      case 0 -> Json.of("type", "gauge", "gauge", "shinoro", "level", level());
      case 1 -> Json.of("type", "casualty", "condition", condition(), "name", name());
      case 2 ->
          Json.of(
              "type",
              "damage",
              "item",
              oneOf(List.of("civil.municipal.road", "business.commerce")),
              "quantity",
              1 + random.nextInt(3),
              "lossYen",
              yen());
      default ->
          Json.of(
              "type",
              "building",
              "use",
              "dwelling",
              "flooding",
              flooding(),
              "floorLossPct",
              random.nextInt(101),
              "households",
              1 + random.nextInt(2),
              "persons",
              2 + random.nextInt(5));
    };
  }

  /** An edit that is valid whatever else was edited. */
  public JsonObject edit(String type) {
    if (random.nextInt(5) == 0) {
      return Json.of("withdrawn", random.nextInt(3) > 0);
    }
    return oneOf(
        switch (type) {
          case "gauge" -> List.of(Json.of("level", level()));
          case "casualty" ->
              List.of(
                  Json.of("condition", condition()),
                  Json.of("name", name()),
                  Json.of("note", name()));
          case "damage" -> List.of(Json.of("lossYen", yen()), Json.of("lossYen", null));
          default ->
              List.of(
                  Json.of("flooding", flooding()),
                  Json.of("persons", 2 + random.nextInt(5)),
                  Json.of("floorLossPct", random.nextInt(101), "lossYen", yen()));
        });
  }

  public <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private BigDecimal level() {
    return BigDecimal.valueOf(200 + random.nextInt(350), 2);
  }

  private String condition() {
    return oneOf(List.of("minor", "severe", "missing", "dead"));
  }

  private String flooding() {
    return oneOf(List.of("below-floor", "above-floor"));
  }

  private String name() {
    return "住民" + random.nextInt(1_000_000);
  }

  private int yen() {
    return random.nextInt(20_000) * 100;
  }
}
