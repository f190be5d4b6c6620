package jp.genba.web.map;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.genba.office.Hokkaido;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.record.RecordType;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Tone;
import jp.genba.zone.Zone;
import jp.genba.zone.ZoneKind;
import org.locationtech.jts.geom.Envelope;

/** The legend's entries for zones, districts and orders. {@link ZoneTile} has what they draw. */
record ZoneLayers(ScreenContext context, TownZones zones) {
  private static final int MOST_NAMED = 3;

  List<Layer> all() {
    List<Layer> layers = new ArrayList<>();
    List<Order> orders =
        context.read(records -> Orders.inForceIn(records, context.office(), context.drill()));
    if (!orders.isEmpty()) {
      layers.add(orders(orders));
    }
    List<Text> absent = new ArrayList<>();
    for (ZoneKind kind : ZoneKind.values()) {
      if (!zones.of(kind).isEmpty()) {
        layers.add(layer(kind));
      } else if (ZoneKind.HAZARDS.contains(kind)) {
        absent.add(kind.shortLabel());
      }
    }
    if (!absent.isEmpty()) {
      layers.add(
          new Layer(context, "absent", Look.NOTHING)
              .with("remark", say(Text.of("map.zones-absent", absent))));
    }
    return layers;
  }

  private String say(Text words) {
    return words.in(context.language());
  }

  private Layer layer(ZoneKind kind) {
    List<TownZones.Source> sources = zones.of(kind);
    Layer layer =
        new Layer(context, kind.id(), kind.label())
            .with(
                "fills",
                Json.array(List.of(Json.of("fill", kind.id(), "meaning", "")), each -> each))
            .with(
                "revision",
                Digests.sha256(
                    sources.stream()
                        .filter(source -> source.zones() != null)
                        .map(TownZones.Source::hash)
                        .collect(joining())));
    List<String> towns = sources.stream().map(TownZones.Source::town).distinct().collect(toList());
    if (towns.size() < context.office().municipalities().size()) {
      layer.with(
          "remark",
          say(Text.of("map.zones-only", towns.stream().map(Hokkaido::nameOf).collect(toList()))));
    }
    return sources.stream().anyMatch(source -> source.zones() == null)
        ? layer.note(Text.of("map.zones-not-here", kind.label()), "")
        : layer;
  }

  /** A district that has no boundary stays uncoloured, which must not read as having no order. */
  private Layer orders(List<Order> orders) {
    Envelope box = new Envelope();
    Set<String> uncoloured = new LinkedHashSet<>();
    Map<Text, Integer> levels = new LinkedHashMap<>();
    List<Order> gravestFirst =
        orders.stream().sorted(comparingInt(order -> -order.level())).collect(toList());
    for (Order order : gravestFirst) {
      List<Zone> districts = zones.districts(order.record().municipality());
      Set<String> drawn =
          new HashSet<>(order.among(districts.stream().map(Zone::name).collect(toSet())));
      districts.stream()
          .filter(zone -> drawn.contains(zone.name()))
          .forEach(zone -> box.expandToInclude(zone.polygon().getEnvelopeInternal()));
      uncoloured.addAll(zones.withoutABoundary(order));
      if (!drawn.isEmpty()) {
        levels.put(order.label(), order.level());
      }
    }
    Layer layer =
        new Layer(context, "orders", levels.isEmpty() ? Look.NOTHING : RecordType.ORDER.label())
            .with(
                "revision",
                Digests.sha256(
                    orders.stream()
                        .map(order -> order.record().id() + order.level() + order.districts())
                        .collect(joining())));
    if (!levels.isEmpty()) {
      layer
          .with("box", Layer.box(box))
          .with(
              "fills",
              Json.array(
                  levels.entrySet(),
                  level ->
                      Json.of(
                          "fill",
                          Tone.ofLevel(level.getValue()).css(),
                          "meaning",
                          say(level.getKey()))));
    }
    List<String> named = uncoloured.stream().limit(MOST_NAMED).collect(toList());
    return uncoloured.isEmpty()
        ? layer
        : layer.note(
            Text.of(
                "map.uncoloured",
                uncoloured.size(),
                uncoloured.size() > MOST_NAMED ? Text.of("map.and-others", named) : named),
            "");
  }
}
