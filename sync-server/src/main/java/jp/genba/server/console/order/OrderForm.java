package jp.genba.server.console.order;

import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import jp.genba.flood.AlertLevel;
import jp.genba.flood.SiteAdvice;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.plan.Hazard;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.rule.Observation;
import jp.genba.server.console.frame.ChosenScope;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.shelter.Shelters;
import jp.genba.text.JapanTime;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.map.MapScreens;
import jp.genba.web.river.AdviceView;
import jp.genba.web.river.PlaceStatus;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Rows;
import jp.genba.web.view.View;
import org.jspecify.annotations.Nullable;

/** The form for an order: from a met criterion, or on the mayor's own judgement. */
public final class OrderForm {

  private OrderForm() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/order/new", Permission.WORKING, OrderForm::form);
    routes.post("/order/preview", Permission.WORKING, OrderDecision::preview);
    routes.post("/order/new", Permission.WORKING, OrderDecision::decide);
  }

  public static String address(Municipality town, SiteAdvice site) {
    return Url.of("/order/new", "town", town.id(), "site", site.key());
  }

  static Municipality town(ConsoleContext context) {
    if (context.office("town") instanceof Municipality town) {
      return town;
    }
    throw new Refusal("entry.instead.record.needs-municipality");
  }

  static String hazard(Request request) {
    for (Hazard hazard : Hazard.values()) {
      if (hazard.key().equals(request.text("site"))) {
        return hazard.ofOrders();
      }
    }
    return request.has("hazard")
        ? Shelters.HAZARDS.parse(new JsonPrimitive(request.text("hazard"))).getAsString()
        : "flood";
  }

  private static Reply form(ConsoleContext context) {
    Municipality town = town(context);
    Instant now = context.wholeDatabase().now();
    String hazard = hazard(context.request());
    // An order on the mayor's own judgement also starts from the plan's districts for its hazard.
    String key =
        Arrays.stream(Hazard.values())
            .filter(each -> each.ofOrders().equals(hazard))
            .map(Hazard::key)
            .findFirst()
            .orElse(context.request().text("site"));
    Optional<PlaceStatus> place =
        context.read(records -> PlaceStatus.find(records, town, key, now, context.drill()));
    String query =
        Url.of("", "town", town.id(), "site", place.isPresent() ? key : null, "hazard", hazard);
    int level = place.map(OrderForm::likelyLevel).orElse(4);
    boolean listed = place.filter(each -> !each.advice().districts().isEmpty()).isPresent();
    View evidence =
        place
            .map(each -> new AdviceView(context, each))
            .map(
                view ->
                    View.of(
                        view.banner(),
                        view.place().advice().hazard() == null
                            ? view.orders()
                            : inForce(context, town),
                        view.grounds()))
            .orElseGet(() -> inForce(context, town));
    return context
        .pages()
        .page(
            Text.of(
                "orders.deciding",
                town.name(),
                place.map(each -> each.advice().name()).orElse(Order.hazardName(hazard))),
            evidence,
            Box.card(
                Text.of("orders.decision"),
                Form.post(
                        "/order/new" + query,
                        Text.of("orders.record-decision"),
                        Input.hidden("record", UUID.randomUUID().toString()),
                        Input.of(Input.Type.RADIO, "decision", Text.of("field.action"))
                            .<Order.Action>among(
                                List.of(Order.Action.ISSUED, Order.Action.DECLINED),
                                Order.Action::id,
                                action -> Text.of("choice.action." + action.id()))
                            .with(Order.Action.ISSUED.id()),
                        Input.of(
                                Input.Type.RADIO,
                                "level",
                                Text.of(
                                    hazard.equals(Hazard.TSUNAMI.ofOrders())
                                        ? "orders.kind"
                                        : "field.alertLevel"))
                            .<Integer>among(
                                List.of(3, 4, 5),
                                String::valueOf,
                                number ->
                                    place
                                        .map(each -> each.advice().label(number))
                                        .orElse(AlertLevel.label(number)))
                            .with(String.valueOf(level)),
                        Input.tick("occurred", Text.of("field.occurred"))
                            .with(
                                String.valueOf(place.filter(OrderForm::hasOverflowed).isPresent())),
                        place.map(each -> districts(each, now)).orElse(View.NONE),
                        drawnDistricts(context, town).onlyIf(!listed),
                        Input.of(
                                Input.Type.TEXT,
                                "other",
                                Text.of(listed ? "orders.other-districts" : "field.districts"))
                            .with(listed ? "" : place.map(OrderForm::likelyArea).orElse(""))
                            .hinted(Text.of("orders.separate")),
                        new ShelterChoice(context, town, hazard).view(place),
                        Input.of(Input.Type.PARAGRAPHS, "reason", Text.of("field.reason"))
                            .hinted(Text.of("orders.reason-about")),
                        incident(context, town, key),
                        decidedAt(),
                        Form.previewSlot())
                    .previewedAt("/order/preview" + query)));
  }

  private static int likelyLevel(PlaceStatus place) {
    SiteAdvice advice = place.advice();
    if (advice.hazard() == null || advice.level() > 0) {
      return Math.max(3, advice.level());
    }
    return advice.pending() > 0 ? advice.pending() : 4;
  }

  /** Where a plan lists no districts, a tsunami's grade still says whom the order is for. */
  private static String likelyArea(PlaceStatus place) {
    Observation onset = place.advice().onset();
    if (onset == null) {
      return "";
    }
    return Text.of(
            "advisory".equals(onset.record().text("value"))
                ? "orders.the-shore"
                : "orders.inundation-zone")
        .in(Language.JA);
  }

  private static View inForce(ConsoleContext context, Municipality town) {
    Plans plans = context.read(Plans::in);
    return Rows.of(
        context.read(records -> Orders.in(records, town, context.drill())).inForce(),
        order -> AdviceView.row(context, order, plans));
  }

  /**
   * Residents must not be told that a river may overflow when someone has seen it do so, nor that
   * it has when nobody knows: a level 5 warning is also issued when flooding is only likely.
   */
  private static boolean hasOverflowed(PlaceStatus place) {
    return place.advice().verdicts().deciding().stream()
        .flatMap(verdict -> verdict.outcome().used().stream())
        .map(Observation::record)
        .anyMatch(ground -> "overflow".equals(ground.text("finding")) || ground.flag("occurred"));
  }

  /** Asked only while two are going on. A river's orders stay with the incident of its last. */
  private static View incident(ConsoleContext context, Municipality town, String site) {
    Incidents incidents = context.database().read(Incidents::in);
    List<Incident> goingOn = ChosenScope.goingOn(town, context.drill(), incidents);
    String likely =
        context.read(records -> Orders.in(records, town, context.drill())).inForce().stream()
            .filter(order -> !site.isEmpty() && order.site().equals(site))
            .map(order -> incidents.place(order.record()).id())
            .findFirst()
            .orElse(ChosenScope.name(context.scope()));
    return Input.of(Input.Type.RADIO, "incident", Text.of("field.incident"))
        .among(goingOn, Incident::id, Incident::label)
        .with(likely)
        .onlyIf(goingOn.size() > 1);
  }

  static Input decidedAt() {
    return Input.time("at", Text.of("orders.decided-at"), null)
        .hinted(Text.of("orders.decided-at-about"));
  }

  static @Nullable Instant decidedAt(Request request) {
    return request.has("at") ? JapanTime.parse(request.text("at")) : null;
  }

  private static View districts(PlaceStatus place, Instant now) {
    Plan.Site site = place.advice().site();
    List<String> undecided = place.orders().undecided(place.advice(), now);
    return site == null
        ? View.NONE
        : View.each(
            site.areas(),
            area ->
                Input.of(
                        Input.Type.CHECKS,
                        "district",
                        Text.of("text.at", Text.of("field.districts"), area.name()))
                    .<String>among(area.districts(), name -> name, Text::plain)
                    .with(undecided.isEmpty() ? site.districts() : undecided));
  }

  /** An order is coloured on the map only under the names that the boundaries have. */
  private static View drawnDistricts(ConsoleContext context, Office town) {
    List<String> names = MapScreens.districtNames(context, town);
    return Box.fold(
            Text.of("orders.drawn-districts"),
            false,
            Input.of(Input.Type.CHECKS, "district", Text.of("field.districts"))
                .<String>among(names, name -> name, Text::plain))
        .onlyIf(!names.isEmpty());
  }
}
