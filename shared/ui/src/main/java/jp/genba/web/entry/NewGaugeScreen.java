package jp.genba.web.entry;

import com.google.gson.JsonObject;
import java.util.List;
import jp.genba.change.Draft;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Plans;
import jp.genba.plan.StaffGauges;
import jp.genba.record.RecordType;
import jp.genba.record.Reference;
import jp.genba.rule.Gauge;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.map.MapScreens;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.MapView;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Adding a staff gauge on the spot, so that no reading has to wait for a plan. */
public final class NewGaugeScreen {
  private NewGaugeScreen() {}

  static String reading(String gauge, String municipality) {
    return Url.of("/entry", "type", "gauge", "gauge", gauge, "municipality", municipality);
  }

  private static Municipality town(ScreenContext context) {
    if (context.office("town") instanceof Municipality town) {
      return town;
    }
    throw new Refusal("entry.instead.record.needs-municipality");
  }

  private static String owner(ScreenContext context) {
    return context.office() instanceof Bureau ? town(context).id() : "";
  }

  public static Reply form(ScreenContext context) {
    Municipality town = town(context);
    List<Gauge> known = context.read(Plans::in).otherGauges(town, context.drill());
    known.removeIf(gauge -> StaffGauges.isId(gauge.id()));
    return context
        .pages()
        .page(
            Text.of("entry.add-gauge"),
            Form.post(
                Url.of("/gauge/new", "town", town.id()),
                Text.of("entry.add-and-read"),
                Input.of(Input.Type.TEXT, "title", Text.of("entry.gauge-name"))
                    .hinted(Text.of("entry.gauge-name-about"))
                    .focus(),
                new MapView(MapScreens.centre(town), 12, "", false, true),
                Box.fold(
                    Text.of("entry.coordinates"),
                    false,
                    Box.pair(
                        Input.of(Input.Type.DECIMAL, "lat", Text.of("field.lat")),
                        Input.of(Input.Type.DECIMAL, "lon", Text.of("field.lon")))),
                Input.hidden("accuracy", "")),
            Box.card(
                    Text.of("entry.gauges-beside-the-plan"),
                    Box.tiles(
                        View.each(
                            known,
                            gauge -> Action.go(gauge.name(), reading(gauge.id(), owner(context))))))
                .onlyIf(!known.isEmpty()));
  }

  /**
   * A name that the catalogue or a plan already has is asked about once, since that one has marks.
   */
  public static Reply add(ScreenContext context) {
    Request request = context.request();
    Municipality town = town(context);
    String name = Spelling.strip(request.text("title"));
    Plans plans = context.read(Plans::in);
    List<String> known = name.isEmpty() ? List.of() : plans.idsOf(Reference.GAUGE, name, town);
    boolean own = !known.isEmpty() && plans.hasGauge(town, name, context.drill());
    if (own && known.size() == 1) {
      return context.pages().goTo(reading(known.get(0), owner(context)));
    }
    if (!known.isEmpty() && (own || !request.text("confirmed").equals(name))) {
      return context
          .pages()
          .part(
              Note.notice(
                  Tone.WARNING, Text.of(own ? "entry.which-gauge" : "entry.gauge-elsewhere")),
              Rows.of(known, id -> Rows.Row.of(described(id, plans), reading(id, owner(context)))),
              Input.hidden("confirmed", name));
    }
    JsonObject where =
        Json.of(
            "lat",
            request.text("lat"),
            "lon",
            request.text("lon"),
            "accuracy",
            request.text("accuracy"),
            "drill",
            context.drill() ? true : null);
    Draft adding = Draft.of(RecordType.GAUGE_POSITION, StaffGauges.adding(town, name, where));
    FormErrors.saying(
        RecordType.GAUGE_POSITION, () -> context.access().save(adding, List.of(), "/gauge/new"));
    return context.pages().goTo(reading(StaffGauges.idOf(town, name), owner(context)));
  }

  private static Text described(String id, Plans plans) {
    return GaugeCatalogue.find(id)
        .map(station -> Text.of("text.aside", station.title(), Hokkaido.nameOf(station.standsIn())))
        .orElseGet(() -> plans.nameOf(Reference.GAUGE, id));
  }
}
