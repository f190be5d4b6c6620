package jp.genba.web.map;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.genba.office.Municipality;
import jp.genba.record.Position;
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.screen.ScreenContext;
import org.locationtech.jts.geom.Envelope;

/** One entry of the legend with what it draws, in the form that {@code map-layers.js} reads. */
final class Layer {
  /** Further than this from every town hall, a position is a slip and must not widen the view. */
  private static final int FURTHEST_METRES = 70_000;

  private final ScreenContext context;
  private final List<Municipality> towns;
  private final JsonObject json;
  private final JsonArray points = new JsonArray();
  private final Set<Position> taken = new HashSet<>();
  private final Map<Look, JsonObject> looks = new LinkedHashMap<>();

  Layer(ScreenContext context, String key, Text name) {
    this.context = context;
    this.towns = context.office().municipalities();
    this.json = Json.of("key", key, "name", say(name), "points", points, "note", "");
  }

  private String say(Text words) {
    return words.in(context.language());
  }

  private JsonObject written(Look look) {
    return looks.computeIfAbsent(look, first -> first.toJson(context.language()));
  }

  /** One pin, to which more can be added. */
  final class Pin {
    private final JsonObject pin;
    private final Position position;

    private Pin(Position position, Look look) {
      this.position = position;
      this.pin = written(look).deepCopy();
      JsonObject at = new JsonObject();
      at.addProperty("lat", position.lat());
      at.addProperty("lng", position.lon());
      pin.add("position", at);
      pin.add("links", new JsonArray());
    }

    Pin link(Text words, String address) {
      pin.getAsJsonArray("links").add(Json.of("words", say(words), "address", address));
      return this;
    }

    /** Words under the pin, where there is room. */
    Pin caption(Text words) {
      pin.addProperty("caption", say(words));
      return this;
    }

    Pin approximate(boolean approximate) {
      return flag("approximate", approximate);
    }

    /** The map opens on the pins that matter. */
    Pin matters(boolean matters) {
      return flag(
          "matters",
          matters
              && towns.stream()
                  .anyMatch(
                      town ->
                          position.metresTo(new Position(town.lat(), town.lon()))
                              < FURTHEST_METRES));
    }

    private Pin flag(String name, boolean set) {
      if (set) {
        pin.addProperty(name, true);
      }
      return this;
    }

    /** It stands for this many records, which lie in this box and are fetched when it is tapped. */
    Pin group(int count, Envelope box, String gravest) {
      pin.addProperty("count", count);
      pin.addProperty("id", gravest);
      pin.add("box", box(box));
      return this;
    }
  }

  /** West, south, east and north. */
  static JsonArray box(Envelope box) {
    return Json.array(
        List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()), JsonPrimitive::new);
  }

  Pin pin(Position position, Look look) {
    Pin pin = new Pin(position, look);
    points.add(pin.pin);

    taken.add(position);
    return pin;
  }

  /** Puts looks into the legend whether or not their pins are in view. */
  Layer explaining(Collection<Look> all) {
    all.forEach(this::written);
    return this;
  }

  /** Something that the reader must know of this layer, shown above the map. */
  Layer note(Text words, String address) {
    json.addProperty("note", say(words));
    json.addProperty("noteAddress", address);
    return this;
  }

  Layer with(String member, Object value) {
    json.asMap().putAll(Json.of(member, value).asMap());
    return this;
  }

  boolean hasPinAt(Position position) {
    return taken.contains(position);
  }

  boolean hasPins() {
    return !points.isEmpty();
  }

  JsonObject toJson() {
    json.add(
        "looks",
        Json.array(
            looks.keySet().stream().sorted(comparingInt(look -> -look.rank())).collect(toList()),
            look -> {
              JsonObject each = look.toJson(context.language());
              each.addProperty("meaning", say(look.meaning()));
              return each;
            }));
    return json;
  }
}
