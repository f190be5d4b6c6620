package jp.genba.server.console.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import java.util.Comparator;
import java.util.List;
import jp.genba.office.Hokkaido;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.record.Position;
import jp.genba.rule.Gauge;
import jp.genba.server.plan.GaugeListEdits;
import jp.genba.server.plan.GaugeListReader;
import jp.genba.server.plan.Marks;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.map.MapScreens;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.MapView;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;

/** The ways to add a gauge: from the catalogue by list or map, by hand, or from the town's list. */
final class GaugePickScreens {
  private static final int MOST_LISTED = 12;

  private GaugePickScreens() {}

  static Reply choices(PlanEditor editor) {
    String sought = Spelling.key(editor.text("q"));
    Position centre = MapScreens.centre(editor.town());
    List<GaugeCatalogue.Station> found =
        unplanned(editor).stream()
            .filter(
                station ->
                    Spelling.key(
                            station.title().in(Language.JA)
                                + Hokkaido.nameOf(station.standsIn()).in(Language.JA))
                        .contains(sought))
            .sorted(Comparator.comparingDouble(station -> centre.metresTo(position(station))))
            .toList();
    List<GaugeCatalogue.Station> listed =
        found.stream().limit(sought.isEmpty() ? MOST_LISTED : found.size()).toList();
    List<Gauge> added =
        editor.staffGauges().stream().filter(gauge -> !isPlanned(editor, gauge)).toList();
    return editor.page(
        Text.of("planning.add-river"),
        Box.columns(
            Box.card(
                Text.of("planning.own-gauge"),
                Note.of(Text.of("planning.own-gauge-about")),
                Box.line(
                    Action.go(Text.of("planning.enter-gauge"), editor.address("/plan/river/new"))
                        .primary())),
            Box.card(
                Text.of("planning.list"),
                Note.of(Text.of("planning.list-about")),
                Picker.upload(Text.of("planning.list-choose"), editor.address("/plan/gauges/list")),
                Box.line(
                    Action.download(
                        Text.of("planning.list-template"),
                        editor.address("/plan/gauges/template"))))),
        Box.card(
                Text.of("planning.staff-gauges"),
                Rows.of(added, gauge -> Rows.Row.of(gauge.name(), addressOf(editor, gauge))))
            .onlyIf(!added.isEmpty()),
        Box.card(
            Text.of("planning.catalogue"),
            Note.quiet(GaugeCatalogue.credit()),
            Box.columns(
                Box.stack(
                    Form.filter(
                        "/plan/gauges",
                        Text.of("planning.search"),
                        Input.hidden("town", editor.town().id()),
                        PlanEditor.line("q", "planning.search-by", editor.text("q"))),
                    Rows.of(
                            listed,
                            station ->
                                Rows.Row.of(
                                    station.title(),
                                    addressOf(editor, station.gauge()),
                                    Text.of(
                                        "planning.stands-in",
                                        Hokkaido.nameOf(station.standsIn()),
                                        Math.round(centre.metresTo(position(station)) / 1000))))
                        .orElse(Text.of("planning.none-found")),
                    Note.quiet(Text.of("planning.nearest-only", MOST_LISTED))
                        .onlyIf(found.size() > listed.size())),
                new MapView(centre, 9, editor.address("/plan/gauges/points"), false, false))));
  }

  static Reply points(PlanEditor editor) {
    Language language = editor.context().language();
    JsonArray points =
        Json.array(
            unplanned(editor),
            station -> {
              JsonArray links = new JsonArray();
              links.add(
                  Json.of(
                      "words",
                      Text.of("planning.add-this", station.title()).in(language),
                      "address",
                      addressOf(editor, station.gauge())));
              return Json.of(
                  "position",
                  Json.of("lat", position(station).lat(), "lng", position(station).lon()),
                  "sign",
                  "+",
                  "tone",
                  Tone.INFO.css(),
                  "rank",
                  0,
                  "links",
                  links);
            });
    JsonArray layers = new JsonArray();
    layers.add(Json.of("name", Text.of("field.gauge").in(language), "points", points));
    return Reply.json(layers);
  }

  /** An empty list, with the headings that are read. */
  static Reply template(PlanEditor editor) {
    String headings =
        "\uFEFF河川名,観測所名," + String.join(",", Marks.USUAL.subList(0, 4)) + ",緯度,経度\r\n";
    return Reply.download("水位観測所一覧.csv", "text/csv; charset=utf-8", headings.getBytes(UTF_8));
  }

  static Reply takeList(PlanEditor editor) {
    List<GaugeListReader.Listed> list = GaugeListReader.read(editor.request().file());
    return editor.change(
        file -> new GaugeListEdits(file, editor.staffGauges()).takeIn(list),
        editor.address("/plan/review"));
  }

  private static List<GaugeCatalogue.Station> unplanned(PlanEditor editor) {
    return GaugeCatalogue.all().stream()
        .filter(station -> !isPlanned(editor, station.gauge()))
        .toList();
  }

  private static boolean isPlanned(PlanEditor editor, Gauge gauge) {
    return editor.plan().gauges().stream().anyMatch(each -> each.id().equals(gauge.id()));
  }

  private static Position position(GaugeCatalogue.Station station) {
    return requireNonNull(station.gauge().position());
  }

  private static String addressOf(PlanEditor editor, Gauge gauge) {
    return editor.address("/plan/river/new", "gauge", gauge.id());
  }
}
