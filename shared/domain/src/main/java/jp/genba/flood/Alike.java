package jp.genba.flood;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import jp.genba.compatibility.Internal;
import jp.genba.record.FieldRecord;
import jp.genba.rule.Observation;
import jp.genba.text.Text;

/**
 * Gathers the sites that one piece of news about the whole town has raised alike. In a city with 26
 * gauges, a forecast of a stormy night would otherwise bury the river that is really high.
 */
@Internal
public final class Alike {
  private static final int FEWEST = 4;

  private Alike() {}

  /** The places in their order, each alone or with those like it. */
  public static <T> List<List<T>> grouped(List<T> places, Function<T, SiteAdvice> advice) {
    Map<Object, List<T>> groups = new LinkedHashMap<>();
    for (T place : places) {
      groups
          .computeIfAbsent(key(advice.apply(place), groups.size()), key -> new ArrayList<>())
          .add(place);
    }
    List<List<T>> all = new ArrayList<>();
    for (List<T> group : groups.values()) {
      if (group.size() >= FEWEST) {
        all.add(group);
      } else {
        group.forEach(place -> all.add(List.of(place)));
      }
    }
    return all;
  }

  private static Object key(SiteAdvice place, int alone) {
    List<FieldRecord> grounds =
        place.verdicts().telling().stream()
            .flatMap(verdict -> verdict.outcome().used().stream())
            .map(Observation::record)
            .collect(toList());
    boolean townWide =
        place.isGrave()
            && !grounds.isEmpty()
            && place.hazard() == null
            && place.site() != null
            && place.stage() < 2
            && place.findings().isEmpty()
            && grounds.stream().allMatch(record -> record.subject() == null);
    return townWide
        ? List.of(
            place.level(), place.pending(), grounds.stream().map(FieldRecord::id).collect(toSet()))
        : alone;
  }

  /** What to call a group. */
  public static Text name(List<SiteAdvice> group) {
    return group.size() == 1
        ? group.get(0).name()
        : Text.of("flood.and-others", group.get(0).name(), group.size() - 1);
  }
}
