package jp.genba.server.console.order;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jp.genba.flood.SiteAdvice;
import jp.genba.flood.TownAdvice;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.plan.Chapter;
import jp.genba.plan.Hazard;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Denied;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.order.Announcement;
import jp.genba.server.order.Cap;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.record.RecordViews;
import jp.genba.web.river.AdviceView;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** One decision: its texts, its channels and its evidence. */
public final class OrderScreens {
  private OrderScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/order", Permission.READING, OrderScreens::show);
    routes.get("/order/cap", Permission.READING, OrderScreens::cap);
    routes.post("/order/channel", Permission.WORKING, OrderScreens::tick);
  }

  static Order order(ConsoleContext context) {
    FieldRecord record = context.access().record(context.request().text("id"));
    if (!record.is(RecordType.ORDER)) {
      throw new Denied(404, "view.no-such-page");
    }
    return Order.of(record);
  }

  private static Orders ordersBeside(ConsoleContext context, Order order) {
    return context.read(records -> Orders.in(records, order.town(), order.record().drill()));
  }

  static Optional<Order> standing(ConsoleContext context, Order order) {
    return ordersBeside(context, order).inForce().stream()
        .filter(each -> each.record().id().equals(order.record().id()))
        .findFirst();
  }

  private static Reply show(ConsoleContext context) {
    Order order = order(context);
    FieldRecord record = order.record();
    RecordViews views = RecordViews.of(context);
    Announcement announcement =
        Announcement.of(order, views.words().plans(), ordersBeside(context, order));
    Optional<Order> standing = standing(context, order);
    boolean announced = order.action() != Order.Action.DECLINED;
    return context
        .pages()
        .page(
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
            changedSince(context, order).onlyIf(standing.isPresent()),
            Box.columns(
                    Box.card(
                        null,
                        texts(announcement),
                        Action.download(
                            Text.of("orders.cap"), Url.of("/order/cap", "id", record.id()))),
                    Box.card(
                        Text.of("orders.channels"),
                        channels(context, order, views.words().plans())))
                .onlyIf(announced),
            standing
                .map(
                    each ->
                        View.of(
                            LiftingScreens.suggestion(context, each),
                            LiftingScreens.form(each).onlyIf(context.access().mayRecord())))
                .orElse(View.NONE),
            Box.columns(
                Box.card(Text.of("field.evidence"), Note.of(order.evidence())),
                Box.card(
                    Text.of("orders.as-recorded", record.by()),
                    views.details(record),
                    Action.link(Text.of("orders.see-history"), Url.record(record.id())))));
  }

  /**
   * The texts name the tsunami's grade as it was, and must not be read out after it has changed.
   */
  private static View changedSince(ConsoleContext context, Order order) {
    if (!order.isTsunami()) {
      return View.NONE;
    }
    Instant now = context.wholeDatabase().now();
    return context
        .read(
            records ->
                new TownAdvice(
                        Plans.in(records), order.town(), records, now, order.record().drill())
                    .find(Hazard.TSUNAMI.key()))
        .map(SiteAdvice::onset)
        .filter(onset -> !order.tsunamiGrade().orElse("").equals(onset.record().text("value")))
        .<View>map(onset -> Note.notice(Tone.ERROR, Text.of("orders.grade-changed", onset.value())))
        .orElse(View.NONE);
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

  private static View channels(ConsoleContext context, Order order, Plans plans) {
    Grid grid = Grid.headed("field.means", "");
    for (Chapter.Section sender : plans.handbook(order.town()).channels()) {
      grid.row(List.of(sender.name()), true);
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
            channel,
            context.access().mayRecord()
                ? tick.in(done ? Tone.GOOD : Tone.PLAIN)
                : Note.badge(
                    done ? Tone.GOOD : Tone.UNKNOWN,
                    Text.of(done ? "orders.sent" : "orders.not-sent")));
      }
    }
    return grid;
  }

  private static Reply tick(ConsoleContext context) {
    String id = context.access().own(order(context).record()).id();
    String channel = context.request().text("channel");
    context
        .database()
        .write(
            Audit.Action.ORDERED,
            (transaction, recorder) -> {
              Set<String> sent =
                  new LinkedHashSet<>(requireNonNull(transaction.get(id)).list("channels"));
              sent.remove(channel);
              if (context.request().has("sent")) {
                sent.add(channel);
              }
              return recorder
                  .edit(id, Json.of("channels", sent.isEmpty() ? null : Json.array(sent)))
                  .id();
            });
    return Reply.refresh();
  }

  private static Reply cap(ConsoleContext context) {
    Order order = order(context);
    if (order.action() == Order.Action.DECLINED) {
      throw new Denied(404, "view.no-such-page");
    }
    Orders orders = ordersBeside(context, order);
    byte[] xml = Cap.of(Announcement.of(order, context.read(Plans::in), orders), orders);
    return context
        .database()
        .export(
            "cap-" + order.record().municipality() + "-" + order.record().shortId() + ".xml",
            "application/cap+xml",
            xml);
  }
}
