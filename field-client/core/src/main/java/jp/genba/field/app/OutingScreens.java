package jp.genba.field.app;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.RecordType;
import jp.genba.safety.Acknowledgements;
import jp.genba.safety.Fix;
import jp.genba.safety.Inspector;
import jp.genba.safety.Person;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import jp.genba.web.dispatch.SafetyViews;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.map.ZoneNotices;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.View;

/** Going out, giving word and coming back. */
final class OutingScreens {
  private OutingScreens() {}

  static void addTo(Routes<AppContext> routes) {
    routes.get(
        "/outing/strip",
        Permission.READING,
        context -> context.pages().part(SafetyStrip.of(context)));
    routes.post(
        "/outing/out",
        Permission.WORKING,
        context -> context.saveAll(List.of(inspector(context).goOut())));
    routes.post(
        "/outing/well",
        Permission.WORKING,
        context -> context.saveAll(List.of(inspector(context).allWell())));
    routes.post(
        "/outing/back",
        Permission.WORKING,
        context -> context.saveAll(inspector(context).comeBack(context.replica().now())));
    routes.post("/outing/position", Permission.WORKING, OutingScreens::position);
    routes.post("/acknowledge", Permission.WORKING, OutingScreens::acknowledge);
  }

  /** The user, in the app's mode unless the request says that it is no drill. */
  static Inspector inspector(AppContext context) {
    return inspector(context, context.drill() && !context.request().has("real"));
  }

  static Inspector inspector(AppContext context, boolean drill) {
    Person person = context.replica().person();
    Instant now = context.replica().now();
    return context.read(records -> Inspector.of(person, records, now, drill));
  }

  static String address(String path, Inspector inspector) {
    return Url.of(path, "real", inspector.drill() ? null : true);
  }

  private static Reply position(AppContext context) {
    Request request = context.request();
    Function<String, Double> degrees =
        axis ->
            requireNonNull(RecordType.WHEREABOUTS.field(axis))
                .kind()
                .parse(new JsonPrimitive(request.text(axis)))
                .getAsDouble();
    new Tracking(context.replica())
        .note(new Position(degrees.apply("lat"), degrees.apply("lon")), request.number("accuracy"));
    context.sync().nudge();
    return Reply.html("");
  }

  static Action acknowledging(List<FieldRecord> records) {
    String address = "/acknowledge";
    for (FieldRecord record : records) {
      address = Url.of(address, "id", record.id(), "edition", record.id() + " " + record.version());
    }
    return Action.post(Text.of("outing.understood"), address).primary();
  }

  /** Nobody acknowledges words that changed after they read them. */
  private static Reply acknowledge(AppContext context) {
    String name = context.replica().inspector();
    return context.saveAll(
        context.request().all("id").stream()
            .map(context.access()::record)
            .filter(
                record ->
                    context.request().all("edition").contains(record.id() + " " + record.version()))
            .map(
                record ->
                    context
                        .read(records -> Acknowledgements.of(record, records))
                        .draft(name, Acknowledgements.READ))
            .collect(toList()));
  }

  /** For someone who is out: the way back, and when they must next be heard from. */
  static View whileOut(AppContext context, Inspector inspector) {
    Fix fix = inspector.fix();
    View zones =
        fix == null
            ? View.NONE
            : new ZoneNotices(
                    context,
                    fix.position(),
                    requireNonNullElse(fix.accuracy(), BigDecimal.ZERO).intValue())
                .warnings();
    return inspector
        .wordDue()
        .<View>map(
            due ->
                Box.card(
                    null,
                    zones,
                    Note.of(
                        SafetyViews.marked(
                            context,
                            inspector.drill(),
                            Text.of("outing.next-word", JapanTime.clock(due)))),
                    Box.line(
                        Action.post(Text.of("outing.well"), address("/outing/well", inspector))
                            .primary(),
                        Action.post(Text.of("outing.back"), address("/outing/back", inspector))
                            .asking(Text.of("outing.sure-of-being-back")))))
        .orElse(View.NONE);
  }

  /** All that the first screen has of this for someone with no task. */
  static View beforeGoing(AppContext context) {
    return inspector(context, context.drill()).isOut()
        ? View.NONE
        : View.of(
            Box.line(Action.post(Text.of("outing.go"), "/outing/out"), HelpScreens.link()),
            MapPackScreens.readyLine(context));
  }
}
