package jp.genba.field.app;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jp.genba.field.store.Device;
import jp.genba.flood.Alike;
import jp.genba.flood.SiteAdvice;
import jp.genba.office.Office;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.rule.Observation;
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.http.Url;
import jp.genba.web.river.PlaceStatus;
import jp.genba.web.view.Note;

/**
 * What the user is notified of: a criterion that is newly met, an order that has newly come into
 * force, and what {@link SafetyAlerts} adds. Each is told once, across restarts, and again if it
 * ends and returns.
 */
public record Alerts(Device device) {
  private static final String TOLD = "alerts.told";

  /**
   * One thing to be told.
   *
   * @param key the same for every alert about one place or one order
   * @param address the page that explains it
   */
  public record Alert(String key, int level, Text title, Text detail, String address) {}

  /**
   * An alert is noted only after it has been shown, so a crash may repeat it but cannot drop it.
   */
  public void tell(Consumer<Alert> teller) {
    if (!device.isSetUp()) {
      return;
    }
    // Real alerts are still given while the device is in drill mode.
    List<Alert> standing = standing(false);
    standing.addAll(new SafetyAlerts(device, false).standing());
    if (Preferences.of(device).drill()) {
      standing.addAll(standing(true));
      new SafetyAlerts(device, true).standing().forEach(alert -> standing.add(asDrill(alert)));
    }
    JsonObject told =
        device
            .database()
            .read(transaction -> Json.object(transaction.settings().find(TOLD).orElse("{}")));
    JsonObject levels = new JsonObject();
    for (Alert alert : standing) {
      levels.addProperty(alert.key(), alert.level());
      if (!told.has(alert.key()) || told.get(alert.key()).getAsInt() < alert.level()) {
        teller.accept(alert);
      }
    }
    if (!levels.toString().equals(told.toString())) {
      device.database().writeWithoutResult(transaction -> transaction.settings().set(TOLD, levels));
    }
  }

  private List<Alert> standing(boolean drill) {
    Office office = device.office();
    Instant now = device.now();
    return device.read(
        records ->
            Stream.concat(
                    Alike.grouped(PlaceStatus.all(records, office, now, drill), PlaceStatus::advice)
                        .stream()
                        .filter(group -> isWorthTelling(group.get(0).advice()))
                        .map(Alerts::criterion),
                    Orders.inForceIn(records, office, drill).stream()
                        .map(order -> order(order, Plans.in(records))))
                .map(alert -> drill ? asDrill(alert) : alert)
                .collect(toCollection(ArrayList::new)));
  }

  /** Shaking on the coast cannot wait for anyone to look, although it is only a prompt. */
  private static boolean isWorthTelling(SiteAdvice advice) {
    return advice.level() > 0 || (advice.isTsunami() && advice.isGrave());
  }

  private static Alert criterion(List<PlaceStatus> group) {
    PlaceStatus place = group.get(0);
    SiteAdvice advice = place.advice();
    Observation onset = advice.onset();
    List<Text> lines = new ArrayList<>(List.of(advice.headline(), Text.of("flood.mayor-decides")));
    if (advice.standard() != null) {
      lines.add(1, advice.standard());
    }
    return new Alert(
        place.town().id() + " " + advice.key(),
        // Every grade of tsunami is level 4, and each graver one must be told anew.
        advice.level() + (onset == null ? 0 : onset.rank().intValue()),
        Alike.name(group.stream().map(PlaceStatus::advice).collect(toList())),
        Note.lines(lines),
        group.size() == 1 ? place.address() : "/");
  }

  private static Alert order(Order order, Plans plans) {
    FieldRecord record = order.record();
    return new Alert(
        record.id(),
        order.level(),
        Text.of("text.at", order.cause(plans), order.inForce()),
        Text.of("text.pair", record.show("municipality"), order.districts()),
        Url.record(record.id()));
  }

  private static Alert asDrill(Alert alert) {
    return new Alert(
        "drill " + alert.key(),
        alert.level(),
        Text.of("alert.drill", alert.title()),
        alert.detail(),
        alert.address());
  }
}
