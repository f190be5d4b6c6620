package jp.genba.server.console;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.flood.AlertLevel;
import jp.genba.incident.Incidents;
import jp.genba.office.Municipality;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.plan.Plans;
import jp.genba.server.access.Audit;
import jp.genba.server.order.Announcement;
import jp.genba.server.order.Ordering;
import jp.genba.shelter.Shelters;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;

/**
 * What a filled-in order form comes to: the texts that it would send, and the recorded decision.
 */
final class OrderDecision {

  private OrderDecision() {}

  /** Shelters are looked up again, so that one unfit for the hazard can never get into a text. */
  private static JsonObject fields(ConsoleVisit visit) {
    Request request = visit.request();
    String hazard = OrderForm.hazard(request);
    List<String> districts =
        Stream.concat(
                request.posted("district").stream(),
                Stream.of(request.text("other").split("[,、，]")))
            .map(Spelling::strip)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    List<String> shelters =
        visit
            .read(records -> Shelters.fitFor(hazard, OrderForm.town(visit), records))
            .all()
            .stream()
            .filter(shelter -> request.posted("shelter").contains(shelter.id()))
            .map(Shelters.Shelter::title)
            .toList();
    return Json.of(
        "action",
        request.text("decision").equals(Order.Action.DECLINED.id())
            ? Order.Action.DECLINED.id()
            : Order.Action.ISSUED.id(),
        "alertLevel",
        request.number("level"),
        "districts",
        Json.array(districts),
        "about",
        request.text("site"),
        "hazard",
        hazard,
        "occurred",
        request.has("occurred") ? true : null,
        "shelters",
        shelters.isEmpty() ? null : Json.array(shelters),
        "incident",
        request.has("incident")
            ? visit.look(Incidents::in).named(request.text("incident")).id()
            : null,
        "at",
        OrderForm.decidedAt(request),
        "reason",
        request.text("reason"));
  }

  static Reply preview(ConsoleVisit visit) {
    Municipality town = OrderForm.town(visit);
    JsonObject fields = fields(visit);
    return visit.look(
        ledger -> {
          Order order =
              new Ordering(ledger.recorder(visit.author()), town, visit.drill()).sketch(fields);
          if (order.action() == Order.Action.DECLINED || order.districts().isEmpty()) {
            return visit.part();
          }
          Orders orders = Orders.in(ledger, town, visit.drill());
          Plans plans = Plans.in(ledger);
          List<String> repeated = Ordering.repeated(order, orders);
          return repeated.isEmpty()
              ? visit.part(OrderScreens.texts(Announcement.of(order, plans, orders)))
              : visit.part(
                  Note.notice(Tone.ERROR, Text.of("ordering.never-twice", repeated)),
                  Note.heading(Text.of("orders.follow-up")),
                  Note.script(Announcement.of(order.only(repeated), plans, orders).followUp()));
        });
  }

  static Reply decide(ConsoleVisit visit) {
    Municipality town = OrderForm.town(visit);
    JsonObject fields = fields(visit);
    Order order =
        visit.look(
            ledger ->
                new Ordering(ledger.recorder(visit.author()), town, visit.drill()).sketch(fields));
    List<String> lowered =
        visit.read(records -> Orders.in(records, town, visit.drill())).loweredBy(order);
    // The form starts at the river's level now, which may be below the order that stands.
    String question = Digests.uuid(order.level() + " " + lowered);
    if (!lowered.isEmpty() && !visit.request().text("confirmed").equals(question)) {
      return visit.part(
          Note.notice(
              Tone.WARNING, Text.of("orders.lowering", lowered, AlertLevel.label(order.level()))),
          Input.hidden("confirmed", question));
    }
    return record(visit, town, visit.drill(), fields);
  }

  static Reply record(ConsoleVisit visit, Municipality town, boolean drill, JsonObject fields) {
    String id = Digests.uuid(visit.request().text("record") + Json.canonical(fields));
    visit.audited(
        Audit.Action.ORDERED,
        (ledger, recorder) ->
            visit.own(new Ordering(recorder, town, drill).decide(id, fields).record()).id());
    return visit.goTo(Url.of("/order", "id", id));
  }
}
