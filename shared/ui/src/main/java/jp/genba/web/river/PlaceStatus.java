package jp.genba.web.river;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.genba.flood.GaugeState;
import jp.genba.flood.SiteAdvice;
import jp.genba.flood.TownAdvice;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.order.Orders;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.Amount;
import jp.genba.record.FieldRecord;
import jp.genba.record.Records;
import jp.genba.rule.Observation;
import jp.genba.text.Text;
import jp.genba.web.http.Url;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** One place of one town's plan as it stands now, with the town's orders. */
public record PlaceStatus(Municipality town, Plan plan, SiteAdvice advice, Orders orders) {
  /** Every place of the office's municipalities, the gravest first. */
  public static List<PlaceStatus> all(Records records, Office office, Instant now, boolean drill) {
    Plans plans = Plans.in(records);
    List<PlaceStatus> all = new ArrayList<>();
    for (Municipality town : office.municipalities()) {
      all.addAll(
          of(
              town,
              plans.of(town),
              new TownAdvice(plans, town, records, now, drill).all(),
              records,
              drill));
    }
    all.sort(comparing(PlaceStatus::advice, SiteAdvice.GRAVEST_FIRST));
    return all;
  }

  /** One place of a town, by its key. */
  public static Optional<PlaceStatus> find(
      Records records, Municipality town, String key, Instant now, boolean drill) {
    Plans plans = Plans.in(records);
    return new TownAdvice(plans, town, records, now, drill)
        .find(key)
        .map(
            advice ->
                new PlaceStatus(town, plans.of(town), advice, Orders.in(records, town, drill)));
  }

  /** The places that a record bears on, the gravest first. */
  public static List<PlaceStatus> concerning(FieldRecord record, Records records, Instant now) {
    List<PlaceStatus> all = new ArrayList<>();
    Plans plans = Plans.in(records);
    plans
        .about(record)
        .forEach(
            plan -> {
              if (plan.office() instanceof Municipality town) {
                all.addAll(
                    of(
                        town,
                        plan,
                        new TownAdvice(plans, town, records, now, record.drill())
                            .concerning(record),
                        records,
                        record.drill()));
              }
            });
    all.sort(comparing(PlaceStatus::advice, SiteAdvice.GRAVEST_FIRST));
    return all;
  }

  private static List<PlaceStatus> of(
      Municipality town, Plan plan, List<SiteAdvice> sites, Records records, boolean drill) {
    Orders orders = sites.isEmpty() ? new Orders(List.of()) : Orders.in(records, town, drill);
    return sites.stream().map(site -> new PlaceStatus(town, plan, site, orders)).collect(toList());
  }

  public String address() {
    return Url.of("/site", "town", town.id(), "site", advice.key());
  }

  /** Whether there is nothing to say of it but what was last seen. */
  public boolean isQuiet() {
    return !advice.isGrave()
        && advice.findings().isEmpty()
        && advice.gauges().stream().noneMatch(PlaceStatus::isHigh);
  }

  /** At 氾濫注意水位 or over, by a reading of the last day. */
  private static boolean isHigh(GaugeState state) {
    return state
        .readings()
        .gravest()
        .filter(reading -> state.gauge().stage(reading.rank()) >= 2)
        .isPresent();
  }

  public Tone tone() {
    Observation tsunami = advice.onset();
    if (tsunami != null) {
      return Tone.ofTsunami(tsunami.record().text("value", ""));
    }
    if (advice.level() > 0) {
      return Tone.ofLevel(advice.level());
    }
    if (advice.pending() > 0 || !advice.findings().isEmpty()) {
      return Tone.PENDING;
    }
    return advice.watch() == SiteAdvice.Watch.FRESH ? Tone.INFO : Tone.UNKNOWN;
  }

  /** The place in a list: its conclusion, its orders, and each gauge's level, age and trend. */
  public Rows.Row row(boolean withTown) {
    List<View> badges = new ArrayList<>(List.of(Note.badge(tone(), advice.headline())));
    if (advice.level() > 0 && advice.pending() > 0) {
      badges.add(
          Note.badge(Tone.PENDING, Text.of("flood.pending", advice.label(advice.pending()))));
    }
    if (advice.level() == 0 && advice.stage() >= 2) {
      advice
          .gauges()
          .forEach(
              gauge ->
                  gauge
                      .reached()
                      .ifPresent(
                          mark ->
                              badges.add(
                                  Note.badge(
                                      Tone.LEVEL_2, Text.of("river.over-mark", mark.name())))));
    }
    orders.inForceAt(advice).stream()
        .filter(
            order ->
                order
                    .subject()
                    .equals(advice.hazard() == null ? advice.key() : advice.hazard().ofOrders()))
        .forEach(order -> badges.add(Note.badge(Tone.ofLevel(order.level()), order.inForce())));
    List<Text> lines =
        advice.gauges().stream()
            .filter(gauge -> gauge.latest().isPresent())
            .map(PlaceStatus::reading)
            .collect(toList());
    if (lines.isEmpty() && advice.last() != null) {
      lines.add(advice.last().shown());
    }
    if (advice.standard() != null && !isQuiet()) {
      lines.add(advice.standard());
    }
    return new Rows.Row(
        withTown ? Text.of("text.pair", town.name(), advice.name()) : advice.name(),
        address(),
        tone(),
        lines,
        View.of(badges));
  }

  /** A gauge's level, its age and its trend. */
  public static Text reading(GaugeState state) {
    return state
        .rate()
        .map(rate -> Text.of("text.pair", level(state), trend(rate)))
        .orElse(level(state));
  }

  static Text level(GaugeState state) {
    return state
        .shown()
        .orElse(Text.of("text.pair", state.gauge().name(), SiteAdvice.Watch.UNOBSERVED.label()));
  }

  static Text trend(BigDecimal rate) {
    return rate.signum() == 0
        ? Text.of("river.steady")
        : Text.of(
            rate.signum() > 0 ? "river.rising" : "river.falling", Amount.grouped(rate.abs(), 2));
  }
}
