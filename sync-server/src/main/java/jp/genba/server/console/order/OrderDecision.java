package jp.genba.server.console.order;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.incident.Incidents;
import jp.genba.office.Municipality;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.plan.Plans;
import jp.genba.server.access.Audit;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.order.Announcement;
import jp.genba.server.order.OrderRecorder;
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

  /**
   * A space parts two districts too, except within an English name or before a number, as in 花川北
   * 1条.
   */
  private static final Pattern BETWEEN_DISTRICTS =
      Pattern.compile("[,、，]|(?<=[^A-Za-z 　])[ 　]+(?![ 　0-9０-９A-Za-z(（第])");

  private OrderDecision() {}

  /** Shelters are looked up again, so that one unfit for the hazard can never get into a text. */
  private static JsonObject fields(ConsoleContext context) {
    Request request = context.request();
    String hazard = OrderForm.hazard(request);
    List<String> districts =
        Stream.concat(
                request.posted("district").stream(),
                BETWEEN_DISTRICTS.splitAsStream(request.text("other")))
            .map(Spelling::strip)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    List<String> shelters =
        context
            .read(records -> Shelters.fitFor(hazard, OrderForm.town(context), records))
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
            ? context.database().read(Incidents::in).named(request.text("incident")).id()
            : null,
        "at",
        OrderForm.decidedAt(request),
        "reason",
        request.text("reason"));
  }

  static Reply preview(ConsoleContext context) {
    Municipality town = OrderForm.town(context);
    JsonObject fields = fields(context);
    return context
        .database()
        .read(
            transaction -> {
              Order order =
                  new OrderRecorder(transaction.recorder(context.author()), town, context.drill())
                      .sketch(fields);
              if (order.action() == Order.Action.DECLINED || order.districts().isEmpty()) {
                return context.pages().part();
              }
              Orders orders = Orders.in(transaction, town, context.drill());
              Plans plans = Plans.in(transaction);
              List<String> repeated = OrderRecorder.repeated(order, orders);
              return repeated.isEmpty()
                  ? context.pages().part(OrderScreens.texts(Announcement.of(order, plans, orders)))
                  : context
                      .pages()
                      .part(
                          Note.notice(Tone.ERROR, Text.of("ordering.never-twice", repeated)),
                          Note.heading(Text.of("orders.follow-up")),
                          Note.script(
                              Announcement.of(order.only(repeated), plans, orders).followUp()));
            });
  }

  static Reply decide(ConsoleContext context) {
    Municipality town = OrderForm.town(context);
    JsonObject fields = fields(context);
    Order order =
        context
            .database()
            .read(
                transaction ->
                    new OrderRecorder(transaction.recorder(context.author()), town, context.drill())
                        .sketch(fields));
    List<String> lowered =
        context.read(records -> Orders.in(records, town, context.drill())).loweredBy(order);
    // The form starts at the river's level now, which may be below the order that stands.
    String question = Digests.uuid(order.level() + " " + lowered);
    if (!lowered.isEmpty() && !context.request().text("confirmed").equals(question)) {
      return context
          .pages()
          .part(
              Note.notice(Tone.WARNING, Text.of("orders.lowering", lowered, order.label())),
              Input.hidden("confirmed", question));
    }
    return record(context, town, context.drill(), fields);
  }

  static Reply record(ConsoleContext context, Municipality town, boolean drill, JsonObject fields) {
    String id = Digests.uuid(context.request().text("record") + Json.canonical(fields));
    context
        .database()
        .write(
            Audit.Action.ORDERED,
            (transaction, recorder) ->
                context
                    .access()
                    .own(new OrderRecorder(recorder, town, drill).decide(id, fields).record())
                    .id());
    return context.pages().goTo(Url.of("/order", "id", id));
  }
}
