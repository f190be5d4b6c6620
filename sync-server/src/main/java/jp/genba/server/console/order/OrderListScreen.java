package jp.genba.server.console.order;

import static java.util.Comparator.comparing;

import java.time.Instant;
import java.util.List;
import jp.genba.office.Bureau;
import jp.genba.office.Office;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.shelter.Shelters;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.record.RecordViews;
import jp.genba.web.river.AdviceView;
import jp.genba.web.river.PlaceStatus;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.View;

/** What awaits a decision, what is in force, and what was decided. */
public final class OrderListScreen {

  private static final int MOST_LISTED = 30;

  private OrderListScreen() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/orders", Permission.READING, OrderListScreen::list);
  }

  private static Reply list(ConsoleContext context) {
    Instant now = context.wholeDatabase().now();
    Office office = context.office();
    RecordViews views = RecordViews.of(context);
    List<PlaceStatus> places =
        context.read(records -> PlaceStatus.all(records, office, now, context.drill()));
    List<PlaceStatus> waiting =
        places.stream()
            .filter(place -> place.orders().awaitsDecision(place.advice(), now))
            .toList();
    List<Order> inForce =
        context.read(records -> Orders.inForceIn(records, office, context.drill())).stream()
            .sorted(comparing(order -> !order.isTsunami()))
            .toList();
    List<FieldRecord> history =
        context.read(records -> records.find(context.scope().narrow(Query.of(RecordType.ORDER))));
    history.sort(Query.BY_TIME.reversed());
    return context
        .pages()
        .page(
            Text.of("console.tab.orders"),
            Box.card(
                    Text.of("orders.waiting"),
                    View.each(
                        waiting,
                        place ->
                            View.of(
                                Rows.of(place.row(true)),
                                context.hostViews().siteActions(place.town(), place.advice()))))
                .onlyIf(!waiting.isEmpty()),
            Box.card(
                Text.of("orders.in-force"),
                View.each(
                    inForce,
                    order ->
                        View.of(
                            Rows.of(AdviceView.row(context, order, views.words().plans())),
                            LiftingScreens.suggestion(context, order))),
                Note.quiet(Text.of("orders.none-in-force")).onlyIf(inForce.isEmpty())),
            Box.card(
                    Text.of("orders.own-judgement"),
                    office instanceof Bureau
                        ? View.each(
                            office.municipalities(),
                            town -> Box.fold(town.name(), false, buttons(places, town)))
                        : buttons(places, office),
                    Form.filter(
                        "/order/new",
                        Text.of("orders.next"),
                        Input.office("town", Text.of("field.municipality"), office.municipalities())
                            .orNone(Text.of("entry.choose"))
                            .onlyIf(office instanceof Bureau),
                        Input.of(Input.Type.SELECT, "hazard", Text.of("orders.other-hazard"))
                            .<String>among(Shelters.HAZARDS.ids(), id -> id, Order::hazardName)))
                .onlyIf(context.access().mayRecord()),
            Box.card(
                Text.of("orders.history"),
                Rows.of(history.subList(0, Math.min(MOST_LISTED, history.size())), views::row)
                    .orElse(Text.of("records.none")),
                Note.cut(MOST_LISTED, history.size())));
  }

  private static View buttons(List<PlaceStatus> places, Office town) {
    return Box.line(
        View.each(
            places.stream().filter(place -> place.town().equals(town)).toList(),
            place ->
                Action.go(place.advice().name(), OrderForm.address(place.town(), place.advice()))));
  }
}
