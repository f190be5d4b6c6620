package jp.genba.damage;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jp.genba.record.FieldRecord;
import jp.genba.text.Spelling;

/** Homes or lines without one service, in one area at one time. */
public record Outage(String service, long millis, long count, String area) {
  static Outage of(FieldRecord record) {
    return new Outage(
        record.text("service", "").replace(" ", ""),
        record.at().toEpochMilli(),
        record.number("count", BigDecimal.ZERO).longValue(),
        Spelling.key(record.text("area", "")));
  }

  public static boolean isSlot(String slot) {
    return slot.indexOf(' ') >= 0;
  }

  public static Outage parse(String slot) {
    String[] parts = slot.split(" ", 4);
    return new Outage(parts[0], Long.parseLong(parts[1]), Long.parseLong(parts[2]), parts[3]);
  }

  String slot() {
    return service + " " + millis + " " + count + " " + area;
  }

  String row() {
    return "other." + service;
  }

  /** The figure to report for one service's outages. */
  static long reported(List<Outage> outages) {
    return outages.get(0).service.equals("phone") ? sumOfHighest(outages) : peak(outages);
  }

  private static long sumOfHighest(List<Outage> outages) {
    Map<String, Long> highest = new HashMap<>();
    outages.forEach(outage -> highest.merge(outage.area, outage.count, Math::max));
    return highest.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The highest, over time, of the sum of each area's latest figure. */
  private static long peak(List<Outage> outages) {
    List<Outage> inOrder = new ArrayList<>(outages);
    inOrder.sort(Comparator.comparingLong(Outage::millis).thenComparingLong(Outage::count));
    Map<String, Long> latest = new HashMap<>();
    long sum = 0;
    long peak = 0;
    for (int i = 0; i < inOrder.size(); i++) {
      Outage outage = inOrder.get(i);
      sum += outage.count - requireNonNullElse(latest.put(outage.area, outage.count), 0L);
      boolean lastOfInstant = i + 1 == inOrder.size() || inOrder.get(i + 1).millis != outage.millis;
      if (lastOfInstant) {
        peak = Math.max(peak, sum);
      }
    }
    return peak;
  }
}
