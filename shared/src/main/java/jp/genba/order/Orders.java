package jp.genba.order;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jp.genba.flood.SiteAdvice;
import jp.genba.office.Office;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Spelling;

/**
 * A municipality's decisions on orders, and what they leave in force. An order stands for each of
 * its districts until a later decision about the same river changes or lifts it: no reading does.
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

  /** Each order with the districts where it still stands, the gravest first. */
  public List<Order> inForce() {
    Set<List<String>> decided = new HashSet<>();
    List<Order> standing = new ArrayList<>();
    for (int i = all.size() - 1; i >= 0; i--) {
      Order order = all.get(i);
      if (order.action() == Order.Action.DECLINED) {
        continue;
      }
      List<String> latest = new ArrayList<>(order.districts());
      latest.removeIf(district -> !decided.add(List.of(order.subject(), district)));
      if (order.action() == Order.Action.ISSUED && !latest.isEmpty()) {
        standing.add(order.only(latest));
      }
    }
    standing.sort(comparingInt(order -> -order.level()));
    return standing;
  }

  /** The orders in force for a river, or for any of its districts. */
  public List<Order> inForceAt(SiteAdvice site) {
    return inForce().stream()
        .filter(
            order ->
                order.site().equals(site.key())
                    || !Collections.disjoint(order.districts(), site.districts()))
        .collect(toList());
  }

  /**
   * Those of the districts that are under an order of this level or higher, for whatever hazard.
   */
  public List<String> covered(Collection<String> districts, int level) {
    Set<String> covered =
        inForce().stream()
            .filter(order -> order.level() >= level)
            .flatMap(order -> order.districts().stream())
            .map(Orders::identity)
            .collect(toSet());
    return districts.stream()
        .filter(district -> covered.contains(identity(district)))
        .collect(toList());
  }

  /** One plan may spell a district two ways: はまなす町内会（花川東）, or 緑苑台東地区町内会 for 緑苑台東町内会. */
  private static String identity(String district) {
    return Spelling.key(district)
        .replaceFirst("(?<=会)\\(.*\\)$", "")
        .replaceFirst("地区(?=町内会$|自治会$)", "");
  }

  /**
   * The site's districts that a met criterion is about, with no order and no recent decision
   * against one.
   */
  public List<String> undecided(SiteAdvice site, Instant now) {
    List<String> open = new ArrayList<>(site.districts());
    open.removeAll(covered(open, site.level()));
    answers(site, now).forEach(order -> open.removeAll(order.districts()));
    return site.level() == 0 ? List.of() : open;
  }

  /** Whether a criterion is met and nobody has decided on it. */
  public boolean awaitsDecision(SiteAdvice site, Instant now) {
    if (!site.districts().isEmpty()) {
      return !undecided(site, now).isEmpty();
    }
    return site.level() > 0
        && answers(site, now).isEmpty()
        && inForceAt(site).stream().noneMatch(order -> order.level() >= site.level());
  }

  private List<Order> answers(SiteAdvice site, Instant now) {
    return all.stream()
        .filter(order -> order.action() == Order.Action.DECLINED && order.site().equals(site.key()))
        .filter(
            order ->
                order.level() >= site.level()
                    && order.record().at().isAfter(now.minus(DECLINE_LASTS)))
        .collect(toList());
  }
}
