package jp.genba.web.map;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import jp.genba.office.Hokkaido;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.record.Position;
import jp.genba.text.Text;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;
import jp.genba.zone.Zone;
import jp.genba.zone.ZoneKind;
import jp.genba.zone.Zones;

/**
 * Says which zones a position lies in. It is called outside a zone only for a hazard whose files
 * are all here and cover that part of the country, and even then it is not called safe.
 */
public final class ZoneNotices {
  /** This far beyond a file's last zone, the file says nothing. */
  private static final int REACH_METRES = 2_000;

  private final ScreenContext context;
  private final TownZones zones;
  private final Position position;
  private final int accuracy;

  /** Takes how many metres the position may be out. */
  public ZoneNotices(ScreenContext context, Position position, int accuracy) {
    this.context = context;
    this.zones = TownZones.of(context);
    this.position = position;
    this.accuracy = accuracy;
  }

  /** The zones that it lies in or may lie in. Nothing if there are none. */
  public View warnings() {
    return View.each(ZoneKind.HAZARDS, kind -> warning(kind).orElse(View.NONE));
  }

  private Optional<View> warning(ZoneKind kind) {
    List<Zones> files =
        zones.of(kind).stream()
            .map(TownZones.Source::zones)
            .filter(Objects::nonNull)
            .collect(toList());
    List<Zone> holding =
        files.stream().flatMap(file -> file.at(position).stream()).collect(toList());
    if (!holding.isEmpty()) {
      List<String> names =
          holding.stream()
              .map(Zone::name)
              .filter(name -> !name.isEmpty())
              .distinct()
              .sorted()
              .collect(toList());
      return Optional.of(
          Note.notice(
              Tone.ERROR,
              names.isEmpty()
                  ? Text.of("map.inside", kind.label())
                  : Text.of("map.inside-named", kind.label(), names)));
    }
    return accuracy > 0 && files.stream().anyMatch(file -> file.isNear(position, accuracy))
        ? Optional.of(
            Note.notice(Tone.WARNING, Text.of("map.maybe-inside", kind.label(), accuracy)))
        : Optional.empty();
  }

  /** The warnings, the district with its order, and what is and is not known of the rest. */
  View all() {
    List<Text> outside = new ArrayList<>();
    List<Text> unknown = new ArrayList<>();
    Set<String> towns = new TreeSet<>();
    for (ZoneKind kind : ZoneKind.HAZARDS) {
      if (!warning(kind).isPresent()) {
        List<String> covering = covering(kind);
        towns.addAll(covering);
        (covering.isEmpty() ? unknown : outside).add(kind.shortLabel());
      }
    }
    return View.of(
        warnings(),
        districts(),
        ordersWithoutABoundary(),
        Note.quiet(
                Text.of(
                    "map.outside", towns.stream().map(Hokkaido::nameOf).collect(toList()), outside))
            .onlyIf(!outside.isEmpty()),
        Note.notice(Tone.UNKNOWN, Text.of("map.zones-unknown", unknown))
            .onlyIf(!unknown.isEmpty()));
  }

  /** The towns whose zones of this kind can be relied on here. */
  private List<String> covering(ZoneKind kind) {
    List<TownZones.Source> sources = zones.of(kind);
    return sources.stream().anyMatch(source -> source.zones() == null)
        ? List.of()
        : sources.stream()
            .filter(source -> requireNonNull(source.zones()).reaches(position, REACH_METRES))
            .map(TownZones.Source::town)
            .collect(toList());
  }

  private View districts() {
    List<View> found = new ArrayList<>();
    for (TownZones.Source source : zones.of(ZoneKind.DISTRICTS)) {
      List<Zone> holding = source.zones() == null ? List.of() : source.zones().at(position);
      if (!holding.isEmpty()) {
        List<Order> orders =
            context.read(
                records ->
                    Orders.in(records, Hokkaido.office(source.town()), context.drill()).inForce());
        Map<String, Order> ordered = TownZones.ordered(orders, source.town(), holding);
        for (Zone district : holding) {
          Order order = ordered.get(district.name());
          found.add(
              order == null
                  ? Note.of(Text.plain(district.name()))
                  : Note.badge(
                      Tone.ofLevel(order.level()),
                      Text.of("text.at", district.name(), order.label())));
        }
      }
    }
    return View.of(found);
  }

  /**
   * An order for the whole town, or for a district that is not drawn, may well be for this place.
   */
  private View ordersWithoutABoundary() {
    return View.each(
        context.read(records -> Orders.inForceIn(records, context.office(), context.drill())),
        order -> {
          List<String> unbounded = zones.withoutABoundary(order);
          return Note.notice(
                  Tone.ofLevel(order.level()),
                  Text.of(
                      "map.order-maybe-here",
                      order.record().show("municipality"),
                      order.label(),
                      unbounded))
              .onlyIf(!unbounded.isEmpty());
        });
  }
}
