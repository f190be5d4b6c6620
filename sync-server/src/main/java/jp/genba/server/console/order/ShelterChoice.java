package jp.genba.server.console.order;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import jp.genba.flood.GaugeState;
import jp.genba.office.Municipality;
import jp.genba.order.Order;
import jp.genba.record.Position;
import jp.genba.rule.Gauge;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.shelter.ShelterStatus;
import jp.genba.shelter.Shelters;
import jp.genba.text.Text;
import jp.genba.web.dispatch.ShelterScreen;
import jp.genba.web.river.PlaceStatus;
import jp.genba.web.view.Box;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.View;

/** The shelters that an order may name: those that suit its hazard, the nearest open ones first. */
record ShelterChoice(ConsoleContext context, Municipality town, String hazard) {
  private static final int MOST_IN_VIEW = 12;

  /**
   * Distances are from the river's gauge or else the town hall, since districts have no position.
   */
  View view(Optional<PlaceStatus> place) {
    Optional<Gauge> gauge =
        place.stream()
            .flatMap(each -> each.advice().gauges().stream())
            .map(GaugeState::gauge)
            .filter(each -> each.position() != null)
            .findFirst();
    Position origin = gauge.map(Gauge::position).orElse(new Position(town.lat(), town.lon()));
    Shelters fit = context.read(records -> Shelters.fitFor(hazard, town, records));
    if (fit.all().isEmpty()) {
      return Note.quiet(Text.of("orders.no-shelters"));
    }
    List<ShelterStatus> reported = ShelterScreen.of(context);
    Function<Shelters.Shelter, Optional<ShelterStatus>> status =
        shelter -> ShelterStatus.find(reported, town.id(), shelter.title());
    List<Shelters.Shelter> open =
        fit.nearest(origin).stream()
            .filter(shelter -> status.apply(shelter).filter(ShelterStatus::isOpen).isPresent())
            .toList();
    List<Shelters.Shelter> rest =
        fit.all().stream().filter(shelter -> !open.contains(shelter)).toList();
    Text nearest =
        Text.of(
            "tasking.open-shelters", gauge.map(Gauge::name).orElse(Text.of("tasking.town-hall")));
    return View.of(
        boxes(
                nearest,
                open,
                shelter ->
                    Text.of(
                        "text.aside",
                        name(shelter),
                        List.of(
                            distance(origin, shelter), status.apply(shelter).orElseThrow().room())))
            .onlyIf(!open.isEmpty()),
        Box.fold(
                Text.of(
                    open.isEmpty() ? "orders.shelters" : "tasking.other-shelters",
                    Order.hazardName(hazard),
                    rest.size()),
                open.isEmpty() && rest.size() <= MOST_IN_VIEW,
                boxes(
                    Text.plain(""),
                    rest,
                    shelter ->
                        status
                            .apply(shelter)
                            .map(known -> Text.of("text.at", known.label(), name(shelter)))
                            .orElse(name(shelter))))
            .onlyIf(!rest.isEmpty()));
  }

  private static Input boxes(
      Text label, List<Shelters.Shelter> shelters, Function<Shelters.Shelter, Text> words) {
    return Input.of(Input.Type.CHECKS, "shelter", label)
        .among(shelters, Shelters.Shelter::id, words);
  }

  private static Text name(Shelters.Shelter shelter) {
    return shelter.note().isEmpty()
        ? Text.plain(shelter.title())
        : Text.of("text.aside", shelter.title(), shelter.note());
  }

  private static Text distance(Position origin, Shelters.Shelter shelter) {
    Position position = shelter.position();
    return position == null
        ? Text.of("tasking.distance-unknown")
        : Text.plain(String.format(Locale.ROOT, "%.1f km", origin.metresTo(position) / 1_000));
  }
}
