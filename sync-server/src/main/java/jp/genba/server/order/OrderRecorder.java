package jp.genba.server.order;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import jp.genba.change.Draft;
import jp.genba.change.Ledger;
import jp.genba.change.Recorder;
import jp.genba.flood.SiteAdvice;
import jp.genba.flood.TownAdvice;
import jp.genba.office.Municipality;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.plan.Hazard;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.rule.Verdict;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import jp.genba.warning.Warnings;
import jp.genba.web.river.AdviceView;
import jp.genba.web.river.PlaceStatus;
import jp.genba.web.view.Note;

/** Records the mayor's decisions, each with the evidence as it stood. */
public record OrderRecorder(Recorder recorder, Municipality town, boolean drill) {
  /**
   * Records one decision.
   *
   * @param id names the form, so that posting it twice decides once
   * @param fields those of an {@code order} record, whose {@code about} may be any place's key
   */
  public Order decide(String id, JsonObject fields) {
    Ledger ledger = recorder.ledger();
    FieldRecord held = ledger.get(id);
    if (held != null) {
      return Order.of(held);
    }
    Orders orders = Orders.in(ledger, town, drill);
    Order order = sketch(fields);
    if (order.districts().isEmpty()) {
      throw new Refusal("ordering.needs-districts");
    }
    if (order.action() == Order.Action.DECLINED
        && Spelling.isBlank(order.record().text("reason", ""))) {
      throw new Refusal("ordering.needs-reason");
    }
    List<String> already = repeated(order, orders);
    if (!already.isEmpty()) {
      throw new Refusal("ordering.never-twice", already);
    }
    JsonObject whole = order.record().fields().deepCopy();
    // Which decision stands goes by time, so no two may share an instant.
    (Json.string(fields, "at") != null ? preceding(order, orders) : orders.all())
        .stream()
            .map(earlier -> earlier.record().at().plusMillis(1))
            .filter(order.record().at()::isBefore)
            .max(Comparator.naturalOrder())
            .ifPresent(later -> whole.addProperty("at", JapanTime.iso(later)));
    String place = requireNonNullElse(Json.string(fields, "about"), "");
    JsonObject evidence = evidence(place, knownBy(order)).toJson();
    evidence.addProperty("place", place);
    order.tsunamiGrade().ifPresent(grade -> evidence.addProperty("tsunami", grade));
    whole.addProperty("evidence", evidence.toString());
    return Order.of(recorder.save(new Draft(id, RecordType.ORDER, whole, null)).record());
  }

  /** The decisions that one recorded afterwards must follow. A typed time has no seconds. */
  private List<Order> preceding(Order order, Orders orders) {
    Instant at = order.record().at();
    if (at.isAfter(recorder.now())) {
      throw new Refusal("ordering.in-future", at);
    }
    List<Order> related = orders.all().stream().filter(order::overlaps).toList();
    for (Order each : related) {
      if (each.record().at().truncatedTo(ChronoUnit.MINUTES).isAfter(at)) {
        throw new Refusal("ordering.out-of-order", each.record().at());
      }
    }
    return related;
  }

  /** The order that these fields would make now, with nothing checked or stored. */
  public Order sketch(JsonObject fields) {
    JsonObject all = Json.of("at", recorder.now(), "municipality", town.id(), "drill", drill);
    fields.entrySet().stream()
        .filter(field -> !field.getValue().isJsonNull())
        .forEach(field -> all.add(field.getKey(), field.getValue()));
    // Another hazard, or a finding away from the plan's rivers, has advice of its own but is no
    // site.
    if (requireNonNullElse(Json.string(all, "about"), "").matches("(finding|hazard):.*")) {
      all.remove("about");
    }
    Order order = unsaved(all);
    if (!order.isTsunami()) {
      return order;
    }
    new TownAdvice(Plans.in(recorder.ledger()), town, recorder.ledger(), knownBy(order), drill)
        .find(Hazard.TSUNAMI.key())
        .map(SiteAdvice::onset)
        .ifPresent(
            onset ->
                all.addProperty(
                    "evidence", Json.of("tsunami", onset.record().text("value")).toString()));
    return unsaved(all);
  }

  /** A typed time stands for its whole minute, so a warning of that minute was known. */
  private Instant knownBy(Order order) {
    Instant at = order.record().at();
    return at.equals(at.truncatedTo(ChronoUnit.MINUTES))
        ? Collections.min(List.of(at.plusSeconds(60).minusMillis(1), recorder.now()))
        : at;
  }

  private Order unsaved(JsonObject fields) {
    return Order.of(
        new FieldRecord("", RecordType.ORDER.id(), fields, "", town.id(), "", Map.of()));
  }

  /** The districts that this order would give 緊急安全確保 for a second time, for whatever hazard. */
  public static List<String> repeated(Order order, Orders orders) {
    return order.action() == Order.Action.ISSUED && order.level() == 5
        ? orders.covered(order.districts(), 5)
        : List.of();
  }

  /**
   * It is kept as words, so that no later record or plan can change what the decision rested on.
   */
  private Text evidence(String place, Instant at) {
    Plans plans = Plans.in(recorder.ledger());
    List<Text> lines = new ArrayList<>();
    new TownAdvice(plans, town, recorder.ledger(), at, drill)
        .find(place)
        .filter(site -> site.hazard() == null || site.isGrave())
        .ifPresent(
            site -> {
              lines.add(Text.of("text.at", site.name(), site.headline()));
              site.gauges().forEach(gauge -> lines.add(PlaceStatus.reading(gauge)));
              site.verdicts().telling().forEach(verdict -> lines.addAll(inWords(verdict)));
              lines.add(requireNonNullElse(site.standard(), plans.of(town).title()));
            });
    Warnings.of(plans, town, recorder.ledger(), at, drill)
        .inForce()
        .forEach(
            warning ->
                lines.add(Text.of("text.aside", warning.headline(), warning.observation().at())));
    return lines.isEmpty() ? Text.of("ordering.own-judgement") : Note.lines(lines);
  }

  private static List<Text> inWords(Verdict verdict) {
    List<Text> lines =
        new ArrayList<>(
            List.of(
                Text.of(
                    "text.at", verdict.state().label(), verdict.clause().condition().describe())));
    lines.addAll(AdviceView.reasons(verdict));
    return lines;
  }
}
