package jp.genba.server.console;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import jp.genba.flood.FloodAdvice;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.order.Lifting;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.plan.Chapter;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.rule.Facts;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Denied;
import jp.genba.server.order.Announcement;
import jp.genba.server.order.Cap;
import jp.genba.server.order.Ordering;
import jp.genba.shelter.Shelters;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Need;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.record.RecordViews;
import jp.genba.web.river.AdviceView;
import jp.genba.web.river.Watched;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** The orders in force, and each one's texts, channels, evidence and lifting. */
final class OrderScreens {
  private OrderScreens() {}

  static void addTo(Routes<ConsoleVisit> routes) {
    routes.get("/orders", Need.READING, OrderScreens::list);
    routes.get("/order", Need.READING, OrderScreens::show);
    routes.get("/order/cap", Need.READING, OrderScreens::cap);
    routes.post("/order/channel", Need.WORKING, OrderScreens::tick);
    routes.post("/order/lift", Need.WORKING, OrderScreens::lift);
  }

  private static Reply list(ConsoleVisit visit) {
    Instant now = visit.installation().now();
    Office office = visit.office();
    RecordViews views = RecordViews.of(visit);
    List<Watched> places = visit.read(records -> Watched.all(records, office, now, visit.drill()));
    List<Watched> waiting =
        places.stream()
            .filter(place -> place.orders().awaitsDecision(place.advice(), now))
            .toList();
    List<Order> inForce = visit.read(records -> Orders.inForceIn(records, office, visit.drill()));
    return visit.page(
        Text.of("console.tab.orders"),
        Box.card(
                Text.of("orders.waiting"),
                View.each(
                    waiting,
                    place ->
                        View.of(
                            Rows.of(place.row(true)),
                            visit.siteActions(place.town(), place.advice()))))
            .onlyIf(!waiting.isEmpty()),
        Box.card(
            Text.of("orders.in-force"),
            View.each(
                inForce,
                order ->
                    View.of(
                        Rows.of(AdviceView.row(visit, order, views.words().plans())),
                        suggestion(visit, order))),
            Note.quiet(Text.of("orders.none-in-force")).onlyIf(inForce.isEmpty())),
        Box.card(
                Text.of("orders.own-judgement"),
                Box.line(
                    View.each(
                        places,
                        place ->
                            Action.go(
                                place.advice().name(),
                                OrderForm.address(place.town(), place.advice())))),
                Form.filter(
                    "/order/new",
                    Text.of("orders.next"),
                    Input.office("town", Text.of("field.municipality"), office.municipalities()),
                    Input.of(Input.Type.SELECT, "hazard", Text.of("orders.other-hazard"))
                        .<String>among(Shelters.HAZARDS.ids(), id -> id, Order::hazardName)))
            .onlyIf(visit.mayRecord()),
        Box.card(
            Text.of("orders.history"),
            Rows.of(
                    visit.<List<FieldRecord>>read(
                        records ->
                            records.find(
                                visit.scope().narrow(Query.of(RecordType.ORDER)).newest(30))),
                    views::row)
                .orElse(Text.of("records.none"))));
  }

  private static View suggestion(ConsoleVisit visit, Order order) {
    Instant now = visit.installation().now();
    boolean drill = order.record().drill();
    return visit.read(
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

  private static Order order(ConsoleVisit visit) {
    FieldRecord record = visit.record(visit.request().text("id"));
    if (!record.is(RecordType.ORDER)) {
      throw new Denied(404, "view.no-such-page");
    }
    return Order.of(record);
  }

  private static Orders ordersBeside(ConsoleVisit visit, Order order) {
    return visit.read(records -> Orders.in(records, order.town(), order.record().drill()));
  }

  private static Optional<Order> standing(ConsoleVisit visit, Order order) {
    return ordersBeside(visit, order).inForce().stream()
        .filter(each -> each.record().id().equals(order.record().id()))
        .findFirst();
  }

  private static Reply show(ConsoleVisit visit) {
    Order order = order(visit);
    FieldRecord record = order.record();
    RecordViews views = RecordViews.of(visit);
    Announcement announcement =
        Announcement.of(order, views.words().plans(), ordersBeside(visit, order));
    Optional<Order> standing = standing(visit, order);
    boolean announced = order.action() != Order.Action.DECLINED;
    return visit.page(
        Text.of("text.pair", order.town().name(), views.words().title(record)),
        standing
            .<View>map(
                each ->
                    Note.banner(
                        Tone.ofLevel(order.level()),
                        Text.of(
                            "river.banner",
                            AdviceView.districts(each.districts()),
                            each.inForce())))
            .orElse(
                Note.notice(Tone.WARNING, Text.of("orders.ended"))
                    .onlyIf(order.action() == Order.Action.ISSUED)),
        Box.columns(
                Box.card(
                    null,
                    texts(announcement),
                    Action.download(
                        Text.of("orders.cap"), Url.of("/order/cap", "id", record.id()))),
                Box.card(Text.of("orders.channels"), channels(visit, order, views.words().plans())))
            .onlyIf(announced),
        standing
            .map(each -> View.of(suggestion(visit, each), liftForm(each).onlyIf(visit.mayRecord())))
            .orElse(View.NONE),
        Box.columns(
            Box.card(Text.of("field.evidence"), Note.of(order.evidence())),
            Box.card(
                Text.of("orders.as-recorded", record.by()),
                views.details(record),
                Action.link(Text.of("orders.see-history"), Url.record(record.id())))));
  }

  static View texts(Announcement announcement) {
    int length = Announcement.length(announcement.mail());
    return View.of(
        Note.heading(Text.of("orders.broadcast")),
        Note.script(announcement.broadcast()),
        Note.heading(Text.of("orders.mail", length, Announcement.MAIL_CHARACTERS)),
        Note.notice(Tone.WARNING, Text.of("orders.mail-too-long"))
            .onlyIf(length > Announcement.MAIL_CHARACTERS),
        Note.script(announcement.mail()),
        Note.quiet(Text.of("orders.who-must-leave"))
            .onlyIf(
                !announcement.order().site().isEmpty()
                    && announcement.order().action() == Order.Action.ISSUED));
  }

  private static View channels(ConsoleVisit visit, Order order, Plans plans) {
    Grid grid = Grid.headed("orders.sender", "field.means", "");
    for (Chapter.Section sender : plans.handbook(order.town()).channels()) {
      for (Text channel : sender.tasks()) {
        String name = Text.of("text.at", sender.name(), channel).in(Language.JA);
        boolean done = order.record().list("channels").contains(name);
        Action tick =
            Action.post(
                Text.of(done ? "orders.sent" : "orders.mark-sent"),
                Url.of(
                    "/order/channel",
                    "id",
                    order.record().id(),
                    "channel",
                    name,
                    "sent",
                    done ? null : true));
        grid.row(
            sender.name(),
            channel,
            visit.mayRecord()
                ? tick.in(done ? Tone.GOOD : Tone.PLAIN)
                : Note.badge(
                    done ? Tone.GOOD : Tone.UNKNOWN,
                    Text.of(done ? "orders.sent" : "orders.not-sent")));
      }
    }
    return grid;
  }

  private static View liftForm(Order order) {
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

  private static Reply lift(ConsoleVisit visit) {
    Order order = order(visit);
    List<String> districts = visit.request().posted("district");
    // Lifting from an old page must not end an order that has since replaced this one.
    if (!standing(visit, order).map(Order::districts).orElse(List.of()).containsAll(districts)) {
      throw new Refusal("records.changed-meanwhile");
    }
    // A lifting belongs with its order, whatever has begun or ended since.
    Incident incident = visit.look(Incidents::in).place(order.record()).incident();
    JsonObject fields =
        Json.of(
            "incident",
            incident == null ? null : incident.id(),
            "at",
            OrderForm.decidedAt(visit.request()),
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
            visit.request().text("reason"));
    return record(visit, order.town(), order.record().drill(), fields);
  }

  static Reply record(ConsoleVisit visit, Municipality town, boolean drill, JsonObject fields) {
    String id = Digests.uuid(visit.request().text("record") + Json.canonical(fields));
    visit.audited(
        Audit.Action.ORDERED,
        (ledger, recorder) ->
            visit.own(new Ordering(recorder, town, drill).decide(id, fields).record()).id());
    return visit.goTo(Url.of("/order", "id", id));
  }

  private static Reply tick(ConsoleVisit visit) {
    String id = visit.own(order(visit).record()).id();
    String channel = visit.request().text("channel");
    visit.audited(
        Audit.Action.ORDERED,
        (ledger, recorder) -> {
          Set<String> sent = new LinkedHashSet<>(requireNonNull(ledger.get(id)).list("channels"));
          sent.remove(channel);
          if (visit.request().has("sent")) {
            sent.add(channel);
          }
          return recorder
              .edit(id, Json.of("channels", sent.isEmpty() ? null : Json.array(sent)))
              .id();
        });
    return Reply.refresh();
  }

  private static Reply cap(ConsoleVisit visit) {
    Order order = order(visit);
    if (order.action() == Order.Action.DECLINED) {
      throw new Denied(404, "view.no-such-page");
    }
    Orders orders = ordersBeside(visit, order);
    byte[] xml = Cap.of(Announcement.of(order, visit.read(Plans::in), orders), orders);
    return visit.export(
        "cap-" + order.record().municipality() + "-" + order.record().shortId() + ".xml",
        "application/cap+xml",
        xml);
  }
}
