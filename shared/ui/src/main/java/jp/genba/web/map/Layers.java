package jp.genba.web.map;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import jp.genba.damage.BuildingClass;
import jp.genba.damage.Merges;
import jp.genba.flood.GaugeState;
import jp.genba.placard.Placard;
import jp.genba.placard.Placards;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.record.Casualty;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.shelter.ShelterStatus;
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.dispatch.ShelterScreen;
import jp.genba.web.http.Url;
import jp.genba.web.office.PlacardScreens;
import jp.genba.web.record.RecordViews;
import jp.genba.web.river.PlaceStatus;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Tone;

/** What the map shows: gauges, shelters, and a layer for each type of record that has positions. */
final class Layers {
  private static final int MOST_RECORDS = 3_000;

  /** These are drawn by how their gauge, place or gate now stands, and not one by one. */
  private static final Set<RecordType> DRAWN_OTHERWISE =
      Set.of(
          RecordType.GAUGE,
          RecordType.NO_DAMAGE,
          RecordType.GATE_STATE,
          RecordType.SHELTER_STATE,
          RecordType.RESIDENT_CALL,
          RecordType.ROSTER);

  private static final List<Tone> BY_GRAVITY =
      List.of(
          Tone.GOOD,
          Tone.INFO,
          Tone.UNKNOWN,
          Tone.PLAIN,
          Tone.WARNING,
          Tone.PENDING,
          Tone.ERROR,
          Tone.LEVEL_3,
          Tone.LEVEL_4,
          Tone.LEVEL_5);

  private record Candidate(FieldRecord record, int gravity, Instant at) {
    static final Comparator<Candidate> MILDEST_FIRST =
        Comparator.comparingInt(Candidate::gravity)
            .thenComparing(Candidate::at)
            .thenComparing(each -> each.record().id());
  }

  private final ScreenContext context;
  private final Map<Text, Text> notes = new HashMap<>();
  private final RecordViews views;
  private final Map<Text, JsonArray> layers = new LinkedHashMap<>();

  Layers(ScreenContext context) {
    this.context = context;
    this.views = RecordViews.of(context);
  }

  Layers withEverything() {
    Instant now = context.replica().now();
    return context.read(
        records -> {
          PlaceStatus.all(records, context.office(), now, context.drill())
              .forEach(
                  place -> place.advice().gauges().forEach(gauge -> gauge(place, gauge, records)));
          for (String type : RecordType.observed()) {
            Query query = Query.of(RecordType.parse(type));
            if (type.equals(RecordType.SHELTER.id())) {
              // The list of shelters is the same in a drill.
              List<ShelterStatus> reported = ShelterScreen.of(context);
              records.each(query.in(context.office()), shelter -> shelter(shelter, reported));
            } else if (type.equals(RecordType.PLACARD.id())) {
              Placards.of(records, context.scope()).all().forEach(this::placard);
            } else if (!DRAWN_OTHERWISE.contains(RecordType.parse(type))) {
              gravest(context.scope().narrow(query), records);
            }
          }
          new DispatchPins(context).all().forEach(this::pin);
          return this;
        });
  }

  /** Everyone who is out or calling, where the user may see their positions. */
  Layers withTeam() {
    new DispatchPins(context).team().forEach(this::pin);
    return this;
  }

  private void pin(DispatchPins.Pin pin) {
    JsonArray links = new JsonArray();
    links.add(link(pin.words(), pin.address()));
    point(pin.layer(), pin.position(), pin.sign(), pin.tone(), links);
  }

  private void shelter(FieldRecord shelter, List<ShelterStatus> reported) {
    Position position = Position.of(shelter);
    Optional<ShelterStatus> status =
        ShelterStatus.find(reported, shelter.municipality(), shelter.text("title", ""));
    if (position == null || !status.isPresent()) {
      add(shelter);
      return;
    }
    pin(
        new DispatchPins.Pin(
            shelter.typeLabel(),
            position,
            initial(status.get().label()),
            ShelterScreen.tone(status.get()),
            Text.of(
                "text.at",
                Text.of("text.aside", shelter.show("title"), shelter.show("hazards")),
                status.get().label()),
            Url.record(shelter.id())));
  }

  /** Where there are too many to draw, the gravest are kept and the layer says so. */
  private void gravest(Query query, Records records) {
    PriorityQueue<Candidate> kept = new PriorityQueue<>(Candidate.MILDEST_FIRST);
    AtomicInteger all = new AtomicInteger();
    records.each(
        query,
        record -> {
          if (Position.of(record) != null
              && context.scope().takes(record, views.words().incidents())
              && !(record.text("duplicateOf") != null && Merges.isCovered(record, records))) {
            all.incrementAndGet();
            kept.add(new Candidate(record, gravity(record), record.at()));
            if (kept.size() > MOST_RECORDS) {
              kept.remove();
            }
          }
        });
    kept.stream().sorted(Candidate.MILDEST_FIRST.reversed()).forEach(each -> add(each.record()));
    if (all.get() > MOST_RECORDS) {
      Text layer = kept.element().record().typeLabel();
      notes.put(layer, Text.of("map.cut", layer, MOST_RECORDS, all.get()));
    }
  }

  /** Higher is graver, among records of one type. */
  private static int gravity(FieldRecord record) {
    if (record.is(RecordType.BUILDING)) {
      BuildingClass grade = BuildingClass.of(record);
      return -(grade == null
          ? BuildingClass.values().length
          : List.of(BuildingClass.values()).indexOf(grade));
    }
    if (record.is(RecordType.CASUALTY)) {
      return List.of("minor", "injured", "severe", "missing", "dead")
          .indexOf(new Casualty(record).degree());
    }
    return record.flag("resolved") ? 0 : 1;
  }

  private void gauge(PlaceStatus place, GaugeState state, Records records) {
    String id = state.gauge().id();
    Optional<FieldRecord> corrected =
        records.find(Query.of(RecordType.GAUGE_POSITION).about("gauge", id)).stream()
            .filter(record -> Position.of(record) != null && (context.drill() || !record.drill()))
            .max(Query.BY_TIME);
    boolean approximate =
        corrected
            .map(Position::isApproximate)
            .orElseGet(
                () ->
                    !GaugeCatalogue.find(id)
                        .filter(
                            station ->
                                Objects.equals(
                                    station.gauge().position(), state.gauge().position()))
                        .isPresent());
    Position position = corrected.map(Position::of).orElse(state.gauge().position());
    if (position == null) {
      return;
    }
    JsonArray links = new JsonArray();
    links.add(
        link(
            Text.of("text.at", PlaceStatus.reading(state), place.advice().headline()),
            place.address()));
    Text correct = Text.of(approximate ? "map.approximate" : "map.correct");
    links.add(
        link(
            correct,
            context.access().mayRecord()
                ? Url.of(
                    "/entry",
                    "type",
                    RecordType.GAUGE_POSITION.id(),
                    "gauge",
                    id,
                    "municipality",
                    place.town().id())
                : place.address()));
    Text sign =
        place.advice().level() > 0 ? Text.plain(place.advice().level()) : Text.of("map.gauge-sign");
    point(
        Text.of("field.gauge"),
        position,
        approximate ? Text.of("map.about", sign) : sign,
        place.tone(),
        links);
  }

  private void placard(Placard placard) {
    Position position = Position.of(placard.stating("lat"));
    if (position != null) {
      JsonArray links = new JsonArray();
      links.add(
          link(
              Text.of("text.at", placard.verdict(), PlacardScreens.building(placard)),
              Url.record(placard.current().id())));
      point(
          RecordType.PLACARD.label(),
          position,
          initial(placard.verdict()),
          PlacardScreens.tone(placard),
          links);
    }
  }

  private Text initial(Text words) {
    return Text.plain(words.in(context.language()).substring(0, 1));
  }

  void add(FieldRecord record) {
    Position position = Position.of(record);
    if (position != null) {
      JsonArray links = new JsonArray();
      links.add(
          link(
              record.is(RecordType.SHELTER)
                  ? Text.of("text.aside", record.show("title"), record.show("hazards"))
                  : views.title(record),
              Url.record(record.id())));

      Text sign = initial(record.typeLabel());
      point(
          record.typeLabel(),
          position,
          Position.isApproximate(record) ? Text.of("map.about", sign) : sign,
          toneOf(record),
          links);
    }
  }

  private static Tone toneOf(FieldRecord record) {
    if (record.is(RecordType.CASUALTY)
        || (record.is(RecordType.BUILDING) && BuildingClass.of(record) == BuildingClass.DESTROYED)
        || (record.is(RecordType.FINDING) && !record.flag("resolved"))) {
      return Tone.ERROR;
    }
    return record.is(RecordType.SHELTER) ? Tone.GOOD : Tone.PLAIN;
  }

  private JsonObject link(Text words, String address) {
    return Json.of("words", words.in(context.language()), "address", address);
  }

  private void point(Text layer, Position position, Text sign, Tone tone, JsonArray links) {
    int rank = BY_GRAVITY.indexOf(tone);
    layers
        .computeIfAbsent(layer, name -> new JsonArray())
        .add(
            Json.of(
                "position",
                Json.of("lat", position.lat(), "lng", position.lon()),
                "sign",
                sign.in(context.language()),
                "tone",
                tone.css(),
                "rank",
                rank,
                "links",
                links));
  }

  JsonArray toJson() {
    return Json.array(
        layers.entrySet(),
        layer ->
            Json.of(
                "name",
                layer.getKey().in(context.language()),
                "points",
                layer.getValue(),
                "note",
                notes.getOrDefault(layer.getKey(), Text.plain("")).in(context.language())));
  }
}
