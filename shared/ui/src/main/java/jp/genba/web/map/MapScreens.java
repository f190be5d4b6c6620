package jp.genba.web.map;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonArray;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jp.genba.office.Bureau;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.order.Orders;
import jp.genba.record.Position;
import jp.genba.sync.Photo;
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.tile.Tiles;
import jp.genba.web.view.WorkingMap;
import jp.genba.zone.Zone;

/** The map, and the routes that its script fetches from. There is one for each app and console. */
public final class MapScreens {
  private static final int MOST_INDEXES = 8;

  /** The one used longest ago is first. */
  private final Map<List<Object>, SoftReference<RecordIndex>> indexes = new LinkedHashMap<>();

  private MapScreens() {}

  public static <V extends ScreenContext> void addTo(Routes<V> routes, MapHost<V> host) {
    MapScreens screens = new MapScreens();
    routes.get("/map", Permission.READING, context -> show(context, host));
    routes.get("/map/points", Permission.READING, screens::points);
    routes.get("/map/records", Permission.READING, context -> json(screens.records(context)));
    routes.get("/map/group", Permission.READING, screens::group);
    routes.get("/map/zones", Permission.READING, MapScreens::zones);
    routes.get(
        "/map/backgrounds",
        Permission.READING,
        context -> backgrounds(context, host.online(context)));
    routes.post("/map/spot", Permission.READING, Spot::show);
    routes.post("/map/measure", Permission.WORKING, Spot::measure);
    routes.get("/tile", Permission.READING, MapScreens::tile);
  }

  private static <V extends ScreenContext> Reply show(V context, MapHost<V> host) {
    WorkingMap map =
        context.tiles().packs().stream()
            .filter(pack -> pack.file().equals(context.request().text("pack")))
            .findFirst()
            .map(pack -> WorkingMap.at(pack.centre(), pack.zoom()))
            .orElse(of(context.office(), WorkingMap.Use.SCREEN));
    boolean bare =
        context.office().municipalities().stream()
            .noneMatch(town -> context.tiles().covers(new Position(town.lat(), town.lon())));
    return host.allowingOnline(
        context,
        context
            .pages()
            .page(
                Text.of("map.map"),
                map.with(host.withoutStreets(context).onlyIf(bare), host.tools(context))));
  }

  /** The map of an office with all its layers, which opens on what matters. */
  public static WorkingMap of(Office office, WorkingMap.Use use) {
    return WorkingMap.of(use, centre(office), office instanceof Bureau ? 9 : 11);
  }

  /** The middle of the office's town halls. */
  public static Position centre(Office office) {
    List<Municipality> towns = office.municipalities();
    return new Position(
        towns.stream().mapToDouble(Municipality::lat).sum() / towns.size(),
        towns.stream().mapToDouble(Municipality::lon).sum() / towns.size());
  }

  /** The people who are out, or the records that are named, or else everything. */
  private Reply points(ScreenContext context) {
    Request request = context.request();
    DispatchPins dispatch = new DispatchPins(context);
    if (request.has("team")) {
      return json(List.of(dispatch.team()));
    }
    if (request.has("id")) {
      return json(
          List.of(
              new RecordLayers(context)
                  .named(
                      request.all("id").stream().map(context.access()::record).collect(toList()))));
    }
    List<Layer> pins =
        context.read(
            records -> {
              PlacePins places = new PlacePins(context, records);
              Layer gauges = places.gauges();
              return List.of(
                  dispatch.team(),
                  dispatch.tasks(),
                  dispatch.calls(),
                  gauges,
                  places.placards(),
                  dispatch.coverage(gauges),
                  dispatch.gates(),
                  places.shelters(),
                  places.hall());
            });
    List<Layer> layers = records(context);
    pins.stream().filter(Layer::hasPins).forEach(layers::add);
    layers.addAll(new ZoneLayers(context, TownZones.of(context)).all());
    return json(layers);
  }

  /** All that a move of the map needs. */
  private List<Layer> records(ScreenContext context) {
    Viewport view = Viewport.of(context.request());
    RecordLayers layers = new RecordLayers(context);
    return index(context).read(context, marks -> layers.of(marks, view));
  }

  private Reply group(ScreenContext context) {
    RecordLayers layers = new RecordLayers(context);
    return Reply.json(
        layers.links(
            index(context)
                .read(context, marks -> layers.within(marks, context.request().all("in")))));
  }

  /** Users who may see less have an index of their own, read with their own reach. */
  private synchronized RecordIndex index(ScreenContext context) {
    List<Object> key = List.of(context.scope(), context.access().seesPersonal());
    RecordIndex index =
        Optional.ofNullable(indexes.remove(key))
            .map(SoftReference::get)
            .orElseGet(RecordIndex::new);
    indexes.put(key, new SoftReference<>(index));
    if (indexes.size() > MOST_INDEXES) {
      indexes.remove(indexes.keySet().iterator().next());
    }
    return index;
  }

  private static Reply json(List<Layer> layers) {
    return Reply.json(Json.array(layers, Layer::toJson));
  }

  private static Reply zones(ScreenContext context) {
    Request request = context.request();
    return Reply.json(
        new ZoneTile(request.number("z"), request.number("x"), request.number("y"))
            .of(
                TownZones.of(context),
                () ->
                    context.read(
                        records -> Orders.inForceIn(records, context.office(), context.drill())),
                context.language()));
  }

  private static Reply backgrounds(ScreenContext context, JsonArray online) {
    List<String> credits =
        context.tiles().packs().stream()
            .map(Tiles.Pack::credit)
            .filter(credit -> !credit.isEmpty())
            .distinct()
            .collect(toList());
    return Reply.json(Json.of("credits", Json.array(credits), "online", online));
  }

  private static Reply tile(ScreenContext context) {
    Request request = context.request();
    byte[] picture =
        context.tiles().picture(request.number("z"), request.number("x"), request.number("y"));
    return Reply.of(requireNonNull(Photo.mediaType(picture)), picture);
  }

  /** The names of a town's districts that have a boundary. */
  public static List<String> districtNames(ScreenContext context, Office town) {
    return TownZones.of(context).districts(town.id()).stream()
        .map(Zone::name)
        .filter(name -> !name.isEmpty())
        .distinct()
        .sorted()
        .collect(toList());
  }
}
