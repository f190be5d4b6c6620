package jp.genba.order;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import jp.genba.compatibility.Internal;
import jp.genba.flood.SiteAdvice;
import jp.genba.office.Office;
import jp.genba.plan.Hazard;
import jp.genba.record.Lineage;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;

/**
 * A municipality's decisions on orders, and what they leave in force. An order stands for each of
 * its districts until a later decision about the same river or hazard changes or lifts it: no
 * reading does.
 *
 * @param all the oldest first
 */
public record Orders(List<Order> all) {
  /** After this long, a decision not to issue no longer answers a criterion that is still met. */
  private static final Duration DECLINE_LASTS = Duration.ofHours(6);

  /** Orders come from headquarters' clock, so none is held back for seeming to lie ahead. */
  public static Orders in(Records records, Office town, boolean drill) {
    return new Orders(
        records.find(Query.of(RecordType.ORDER).in(town).drill(drill)).stream()
            .sorted(Query.BY_TIME)
            .map(Order::of)
            .collect(toList()));
  }

  /** The orders in force in all of an office's municipalities. */
  public static List<Order> inForceIn(Records records, Office office, boolean drill) {
    return office.municipalities().stream()
        .flatMap(town -> in(records, town, drill).inForce().stream())
        .collect(toList());
  }

  /**
   * Two decisions that were made apart and differ. Until a later one knows of both, the graver
   * stands.
   *
   * @param standing with only the districts that are in dispute; so is {@code other}
   */
  @Internal
  public record Dispute(Order standing, Order other) {}

  /**
   * By subject and district, the decisions that no later one has replaced. The gravest is first.
   */
  private Map<List<String>, List<Order>> unreplaced() {
    Lineage lineage = new Lineage(all.stream().map(Order::record).collect(toList()));
    Map<List<String>, List<Order>> later = new HashMap<>();
    Map<List<String>, List<Order>> unreplaced = new LinkedHashMap<>();
    for (int i = all.size() - 1; i >= 0; i--) {
      Order order = all.get(i);
      if (order.action() == Order.Action.DECLINED) {
        continue;
      }
      for (String district : order.districts()) {
        List<Order> after = later.computeIfAbsent(key(order, district), key -> new ArrayList<>());
        if (after.stream().allMatch(each -> lineage.wereApart(each.record(), order.record()))) {
          unreplaced.computeIfAbsent(key(order, district), key -> new ArrayList<>()).add(order);
        }
        after.add(order);
      }
    }
    unreplaced.values().forEach(orders -> orders.sort(comparingInt(order -> -gravity(order))));
    return unreplaced;
  }

  private static List<String> key(Order order, String district) {
    return List.of(order.subject(), Order.identity(district));
  }

  private static int gravity(Order order) {
    return order.action() == Order.Action.ISSUED ? order.level() : 0;
  }

  @Internal
  public List<Dispute> disputes() {
    Map<List<Order>, List<String>> districts = new LinkedHashMap<>();
    unreplaced()
        .forEach(
            (key, orders) ->
                orders.stream()
                    .filter(other -> gravity(other) < gravity(orders.get(0)))
                    .forEach(
                        other ->
                            districts
                                .computeIfAbsent(
                                    List.of(orders.get(0), other), pair -> new ArrayList<>())
                                .addAll(
                                    other.districts().stream()
                                        .filter(district -> key(other, district).equals(key))
                                        .collect(toList()))));
    return districts.entrySet().stream()
        .map(
            each ->
                new Dispute(
                    each.getKey().get(0).only(each.getValue()),
                    each.getKey().get(1).only(each.getValue())))
        .collect(toList());
  }

  /** Each order with the districts where it still stands, the gravest first. */
  public List<Order> inForce() {
    Map<List<String>, List<Order>> unreplaced = unreplaced();
    List<Order> standing = new ArrayList<>();
    for (int i = all.size() - 1; i >= 0; i--) {
      Order order = all.get(i);
      if (order.action() == Order.Action.ISSUED) {
        List<String> latest = new ArrayList<>(order.districts());
        latest.removeIf(
            district ->
                !requireNonNull(unreplaced.get(key(order, district)))
                    .get(0)
                    .record()
                    .id()
                    .equals(order.record().id()));
        if (!latest.isEmpty()) {
          standing.add(order.only(latest));
        }
      }
    }
    standing.sort(comparingInt(order -> -order.level()));
    return standing;
  }

  /**
   * Since when an order has been in force. One that only repeats the order that stood, as settling
   * a dispute does, is as old as that one.
   */
  @Internal
  public Instant since(Order order) {
    Orders before =
        new Orders(
            all.stream()
                .filter(each -> each.record().at().isBefore(order.record().at()))
                .collect(toList()));
    return before.inForce().stream()
        .filter(
            each ->
                each.subject().equals(order.subject())
                    && each.level() == order.level()
                    && each.record()
                        .text("evidence", "")
                        .equals(order.record().text("evidence", ""))
                    && each.among(order.districts()).size() == order.districts().size())
        .findFirst()
        .map(each -> before.since(each.only(order.districts())))
        .orElse(order.record().at());
  }

  /** The orders in force for a river, or for any of its districts. */
  public List<Order> inForceAt(SiteAdvice site) {
    return inForce().stream()
        .filter(
            order ->
                order.answers(site)
                    || isForTheHazard(order, site)
                    || !order.among(site.districts()).isEmpty())
        .collect(toList());
  }

  private static boolean isForTheHazard(Order order, SiteAdvice site) {
    Hazard hazard = site.hazard();
    return hazard != null && order.subject().equals(hazard.ofOrders());
  }

  /**
   * Those of the districts that are under an order of this level or higher, for whatever hazard.
   */
  public List<String> covered(Collection<String> districts, int level) {
    return under(districts, order -> order.level() >= level);
  }

  /** The districts where this order would take the place of a graver one. */
  public List<String> loweredBy(Order order) {
    return order.action() != Order.Action.ISSUED
        ? List.of()
        : under(order.districts(), each -> each.overlaps(order) && each.level() > order.level());
  }

  /**
   * The orders for other rivers and hazards that residents who hear of this one must still obey,
   * each with the districts that it shares.
   */
  public List<Order> outlasting(Order order) {
    return inForce().stream()
        .filter(each -> !each.subject().equals(order.subject()))
        .filter(each -> order.action() == Order.Action.LIFTED || each.level() > order.level())
        .map(each -> each.only(each.among(order.districts())))
        .filter(each -> !each.districts().isEmpty())
        .collect(toList());
  }

  private List<String> under(Collection<String> districts, Predicate<Order> wanted) {
    Set<String> found =
        inForce().stream()
            .filter(wanted)
            .flatMap(order -> order.among(districts).stream())
            .collect(toSet());
    return districts.stream().filter(found::contains).collect(toList());
  }

  /**
   * The site's districts that a met criterion is about, with no order and no recent decision
   * against one. An order for another river or hazard sends other people to other places, so it
   * counts only at level 5, which cannot be issued twice.
   */
  public List<String> undecided(SiteAdvice site, Instant now) {
    if (site.level() == 0) {
      return List.of();
    }
    List<String> open = new ArrayList<>(site.districts());
    // Level 5 tells people to go upstairs, which does not protect them from a tsunami.
    open.removeAll(site.isTsunami() ? List.of() : covered(open, 5));
    open.removeAll(
        under(
            open,
            order ->
                order.level() >= site.level()
                    && (order.answers(site)
                        || (site.hazard() == null && order.subject().equals("flood")))));
    declined(site, now).forEach(order -> open.removeAll(order.among(open)));
    return open;
  }

  /** Whether a criterion is met and nobody has decided on it. */
  public boolean awaitsDecision(SiteAdvice site, Instant now) {
    if (!site.districts().isEmpty()) {
      return !undecided(site, now).isEmpty();
    }
    // The order that answered it may since have been raised on another finding.
    return site.level() > 0
        && declined(site, now).isEmpty()
        && all.stream()
            .filter(order -> order.action() == Order.Action.ISSUED && order.answers(site))
            .noneMatch(
                order ->
                    inForce().stream()
                        .anyMatch(each -> each.overlaps(order) && each.level() >= site.level()));
  }

  /** Deciding against 避難指示 says nothing of 高齢者等避難, so the level must be the same. */
  private List<Order> declined(SiteAdvice site, Instant now) {
    return all.stream()
        .filter(order -> order.action() == Order.Action.DECLINED && order.answers(site))
        .filter(
            order ->
                order.level() == site.level()
                    && order.record().at().isAfter(now.minus(DECLINE_LASTS)))
        .collect(toList());
  }
}
