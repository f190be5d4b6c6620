package jp.genba.duty;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.Records;
import org.jspecify.annotations.Nullable;

/**
 * Of the thousands of damage records that may reach one criterion, the few that decide where its
 * occasions begin and end.
 *
 * <p>Time is cut into slices shorter than the gap that parts two occasions, and cut again at each
 * tick. What lies between the first and the last record of a slice can then only carry an occasion
 * on, and need not be read.
 */
record OccasionBounds(Records records, Query query, Predicate<FieldRecord> reaches) {
  private static final int FIRST_PAGE = 2;
  private static final int LARGEST_PAGE = 2_000;

  List<FieldRecord> between(Instant from, Instant until, Duration gap, List<Instant> ticks) {
    NavigableSet<Instant> cuts = new TreeSet<>(ticks);
    cuts.add(until);
    List<FieldRecord> found = new ArrayList<>();
    FieldRecord first = edge(from, until, true);
    while (first != null) {
      Instant end =
          Collections.min(
              List.of(
                  first.at().plus(gap).minusMillis(1),
                  requireNonNullElse(cuts.ceiling(first.at()), until)));
      found.add(first);
      found.add(requireNonNullElse(edge(first.at(), end, false), first));
      first = edge(end.plusMillis(1), until, true);
    }
    return found;
  }

  /** The first or the last record of a period that reaches the criterion. */
  private @Nullable FieldRecord edge(Instant from, Instant until, boolean first) {
    Query period = query.between(from, until);
    FieldRecord after = null;
    for (int size = FIRST_PAGE; ; size = Math.min(LARGEST_PAGE, size * 4)) {
      List<FieldRecord> page =
          first
              ? records.pageForward(period, after, size)
              : records.page(period, List.of(), after, size);
      FieldRecord edge = page.stream().filter(reaches).findFirst().orElse(null);
      if (edge != null || page.size() < size) {
        return edge;
      }
      after = page.get(size - 1);
    }
  }
}
