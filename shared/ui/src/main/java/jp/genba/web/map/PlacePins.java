package jp.genba.web.map;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import jp.genba.flood.GaugeState;
import jp.genba.office.Municipality;
import jp.genba.placard.Placard;
import jp.genba.placard.Placards;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.rule.Gauge;
import jp.genba.shelter.ShelterStatus;
import jp.genba.text.Text;
import jp.genba.web.dispatch.ShelterScreen;
import jp.genba.web.http.Url;
import jp.genba.web.office.PlacardScreens;
import jp.genba.web.river.PlaceStatus;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Tone;

/** The places that are always on the map, by how they now stand: gauges, shelters and the hall. */
record PlacePins(ScreenContext context, Records records) {
  Layer gauges() {
    Layer layer = new Layer(context, "gauge", Text.of("field.gauge"));
    Map<String, Layer.Pin> drawn = new HashMap<>();
    // The gravest place comes first, so a gauge that several watch is drawn as that one stands.
    for (PlaceStatus place :
        PlaceStatus.all(records, context.office(), context.replica().now(), context.drill())) {
      for (GaugeState state : place.advice().gauges()) {
        Layer.Pin pin = drawn.get(state.gauge().id());
        if (pin == null) {
          gauge(layer, place, state).ifPresent(added -> drawn.put(state.gauge().id(), added));
        } else {
          pin.link(
              Text.of(
                  "text.at",
                  Text.of("text.pair", place.town().name(), place.advice().name()),
                  place.advice().headline()),
              place.address());
        }
      }
    }
    return layer;
  }

  private Optional<Layer.Pin> gauge(Layer layer, PlaceStatus place, GaugeState state) {
    String id = state.gauge().id();
    Optional<FieldRecord> corrected =
        records.find(Query.of(RecordType.GAUGE_POSITION).about("gauge", id)).stream()
            .filter(record -> Position.of(record) != null && (context.drill() || !record.drill()))
            .max(Query.BY_TIME);
    boolean approximate =
        corrected.map(Position::isApproximate).orElseGet(() -> !standsAsCatalogued(state.gauge()));
    Position position = corrected.map(Position::of).orElse(state.gauge().position());
    if (position == null) {
      return Optional.empty();
    }
    Look look = lookOf(place);
    Layer.Pin pin =
        layer
            .pin(position, look)
            .approximate(approximate)
            .matters(look.isNews())
            .caption(state.gauge().name())
            .link(
                Text.of("text.at", PlaceStatus.reading(state), place.advice().headline()),
                place.address());
    if (context.access().mayRecord()) {
      pin.link(
          Text.of(approximate ? "map.approximate" : "map.correct"),
          Url.of(
              "/entry",
              "type",
              RecordType.GAUGE_POSITION.id(),
              "gauge",
              id,
              "municipality",
              place.town().id()));
    }
    return Optional.of(pin);
  }

  private static boolean standsAsCatalogued(Gauge gauge) {
    return GaugeCatalogue.find(gauge.id())
        .filter(station -> Objects.equals(station.gauge().position(), gauge.position()))
        .isPresent();
  }

  private static Look lookOf(PlaceStatus place) {
    int level = place.advice().level();
    if (level > 0) {
      return new Look(
          "gauge", place.tone(), 0, Text.plain(level), Text.of("map.state.level", level));
    }
    return place.tone() == Tone.INFO
        ? new Look("gauge", Tone.INFO, 0, Look.NOTHING, Text.of("map.state.observed"))
        : Look.of("gauge", place.tone(), 0, place.tone() == Tone.UNKNOWN ? "unobserved" : "watch");
  }

  /** The list of shelters is the same in a drill. */
  Layer shelters() {
    Layer layer = new Layer(context, "shelter", RecordType.SHELTER.label());
    List<ShelterStatus> reported = ShelterScreen.of(context);
    for (FieldRecord shelter : records.find(Query.of(RecordType.SHELTER).in(context.office()))) {
      Position position = Position.of(shelter);
      if (position != null) {
        Optional<ShelterStatus> status =
            ShelterStatus.find(reported, shelter.municipality(), shelter.text("title", ""));
        Text name =
            shelter.list("hazards").isEmpty()
                ? shelter.show("title")
                : Text.of("text.aside", shelter.show("title"), shelter.show("hazards"));
        layer
            .pin(position, status.map(PlacePins::lookOf).orElse(Look.of(shelter)))
            .approximate(Position.isApproximate(shelter))
            .caption(shelter.show("title"))
            .link(
                status.map(known -> Text.of("text.at", name, known.label())).orElse(name),
                Url.record(shelter.id()));
      }
    }
    return layer;
  }

  private static Look lookOf(ShelterStatus status) {
    Look look = Look.initialled("shelter", ShelterScreen.tone(status), status.label());
    // One that is known to be open must not be hidden by those that are merely listed.
    return new Look(look.icon(), look.tone(), 2, look.sign(), look.meaning());
  }

  Layer placards() {
    Layer layer = new Layer(context, "placard", RecordType.PLACARD.label());
    for (Placard placard : Placards.of(records, context.scope()).all()) {
      FieldRecord placed = placard.stating("lat");
      Position position = Position.of(placed);
      if (position != null) {
        layer
            .pin(
                position,
                Look.initialled("placard", PlacardScreens.tone(placard), placard.verdict()))
            .approximate(Position.isApproximate(placed))
            .matters(true)
            .link(
                Text.of("text.at", placard.verdict(), PlacardScreens.building(placard)),
                Url.record(placard.current().id()));
      }
    }
    return layer;
  }

  /** A town with no street map still has this one landmark, which no listed shelter hides. */
  Layer hall() {
    Layer layer = new Layer(context, "hall", Text.of("map.hall"));
    if (context.office() instanceof Municipality town) {
      layer
          .pin(
              new Position(town.lat(), town.lon()),
              new Look("hall", Tone.QUIET, 11, Look.NOTHING, Look.NOTHING))
          .caption(Text.of("map.hall"));
    }
    return layer;
  }
}
