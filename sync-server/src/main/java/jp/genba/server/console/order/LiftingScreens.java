package jp.genba.server.console.order;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import jp.genba.flood.FloodAdvice;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.order.Lifting;
import jp.genba.order.Order;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.rule.Facts;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Lifting an order: the suggestion, the form and the decision. */
public final class LiftingScreens {

  private LiftingScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.post("/order/lift", Permission.WORKING, LiftingScreens::lift);
  }

  static View suggestion(ConsoleContext context, Order order) {
    Instant now = context.wholeDatabase().now();
    boolean drill = order.record().drill();
    return context.read(
        records -> {
          Plan plan = Plans.in(records).of(order.town());
          return plan.site(order.site())
              .flatMap(
                  site ->
                      Lifting.suggested(
                          order,
                          new FloodAdvice(plan, records, now, drill).at(site),
                          new Facts(records, now, drill, plan.timing())))
              .<View>map(grounds -> Note.notice(Tone.INFO, grounds))
              .orElse(View.NONE);
        });
  }

  static View form(Order order) {
    return Box.fold(
        Text.of("orders.lift"),
        false,
        Form.post(
            Url.of("/order/lift", "id", order.record().id()),
            Text.of("orders.record-lifting"),
            Input.hidden("record", UUID.randomUUID().toString()),
            Input.of(Input.Type.CHECKS, "district", Text.of("field.districts"))
                .<String>among(order.districts(), name -> name, Text::plain)
                .with(order.districts()),
            Input.of(Input.Type.PARAGRAPHS, "reason", Text.of("field.reason")),
            OrderForm.decidedAt()));
  }

  private static Reply lift(ConsoleContext context) {
    Order order = OrderScreens.order(context);
    List<String> districts = context.request().posted("district");
    // Lifting from an old page must not end an order that has since replaced this one.
    if (!OrderScreens.standing(context, order)
        .map(Order::districts)
        .orElse(List.of())
        .containsAll(districts)) {
      throw new Refusal("records.changed-meanwhile");
    }
    // A lifting belongs with its order, whatever has begun or ended since.
    Incident incident = context.database().read(Incidents::in).place(order.record()).incident();
    JsonObject fields =
        Json.of(
            "incident",
            incident == null ? null : incident.id(),
            "at",
            OrderForm.decidedAt(context.request()),
            "action",
            Order.Action.LIFTED.id(),
            "alertLevel",
            order.level(),
            "districts",
            Json.array(districts),
            "about",
            order.site(),
            "hazard",
            order.record().text("hazard"),
            "reason",
            context.request().text("reason"));
    return OrderDecision.record(context, order.town(), order.record().drill(), fields);
  }
}
