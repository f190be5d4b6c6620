package jp.genba.web.entry;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.util.List;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.place.Gazetteer;
import jp.genba.place.Guess;
import jp.genba.place.Place;
import jp.genba.record.Position;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.screen.ScreenContext;

/** Answers a form's place box: the names for what was typed, or the name for a position. */
public final class PlaceLookup {
  private static final int MOST_OFFERED = 5;

  /** Beyond this, a name would only mislead: the position is in another town, or is too rough. */
  private static final int FURTHEST_METRES = 20_000;

  private static final int ROUGHEST_FIX_METRES = 1_000;

  private PlaceLookup() {}

  public static Reply answer(ScreenContext context) {
    Request request = context.request();
    Office office = Hokkaido.office(request.text("town"));
    Gazetteer gazetteer = context.read(records -> Gazetteer.of(records, office));
    Position near = Position.parse(request.text("near"));
    if (near != null) {
      List<Place> nearest =
          gazetteer.nearest(near, 1).stream()
              .filter(
                  place ->
                      place.position().metresTo(near) <= FURTHEST_METRES
                          && request.number("metres") <= ROUGHEST_FIX_METRES)
              .collect(toList());
      return Reply.json(
          Json.of(
              "places",
              Json.array(
                  nearest,
                  place ->
                      Json.of(
                          "text", place.vicinityOf(near), "municipality", place.municipality()))));
    }
    String typed = request.text("q");
    return Reply.json(
        Json.of(
            "places",
            Json.array(
                gazetteer.suggest(typed, MOST_OFFERED),
                place -> offer(place, typed, gazetteer, office)),
            "guess",
            gazetteer.locate(typed, office.id()).map(Guess::fields).orElse(null)));
  }

  /** Taking the offer writes the name out in full, and keeps a house number that was typed. */
  private static JsonObject offer(Place place, String typed, Gazetteer gazetteer, Office office) {
    String text = place.address() + gazetteer.restOf(typed, place);
    return Json.of(
        "text",
        text,
        "label",
        (office instanceof Bureau
                ? Hokkaido.nameOf(place.municipality()).in(Language.JA) + " "
                : "")
            + text,
        "municipality",
        place.municipality(),
        "guess",
        gazetteer.guess(place).fields());
  }
}
