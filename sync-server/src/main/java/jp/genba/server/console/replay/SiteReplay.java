package jp.genba.server.console.replay;

import static java.util.Comparator.comparing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import jp.genba.flood.FloodAdvice;
import jp.genba.flood.SiteAdvice;
import jp.genba.plan.Plan;
import jp.genba.rule.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A site judged at the time of each of its readings, with no later one seen.
 *
 * @param spells in the order in which they began
 * @param last the advice at the last reading
 */
record SiteReplay(Plan.Site site, List<Spell> spells, SiteAdvice last) {
  /**
   * A stretch of time in which one criterion was met, or called for a check.
   *
   * @param verdict how it stood when it began
   * @param until the first reading at which it no longer stood so; null if it did to the end
   */
  record Spell(Verdict verdict, Instant from, @Nullable Instant until) {
    boolean isMet() {
      return verdict.state() == Verdict.State.MET;
    }

    int level() {
      return verdict.clause().level();
    }
  }

  /** Nothing if there is no reading of the site. */
  static Optional<SiteReplay> of(Plan plan, Plan.Site site, PastReadings readings) {
    Set<Instant> times = new TreeSet<>();
    site.gauges().forEach(gauge -> times.addAll(readings.at(gauge).keySet()));
    List<Spell> spells = new ArrayList<>();
    Spell[] open = new Spell[site.clauses().size()];
    SiteAdvice advice = null;
    for (Instant time : times) {
      advice = new FloodAdvice(plan, readings, time, true).at(site);
      for (int i = 0; i < open.length; i++) {
        Verdict verdict = advice.verdicts().all().get(i);
        if (open[i] != null && open[i].verdict.state() != verdict.state()) {
          spells.add(new Spell(open[i].verdict, open[i].from, time));
          open[i] = null;
        }
        if (open[i] == null
            && (verdict.state() == Verdict.State.MET || verdict.state() == Verdict.State.PENDING)) {
          open[i] = new Spell(verdict, time, null);
        }
      }
    }
    Stream.of(open).filter(Objects::nonNull).forEach(spells::add);
    spells.sort(comparing(Spell::from).thenComparingInt(Spell::level));
    return Optional.ofNullable(advice).map(last -> new SiteReplay(site, spells, last));
  }

  /** When a criterion of this level was first met. */
  Optional<Instant> firstMet(int level) {
    return spells.stream()
        .filter(spell -> spell.isMet() && spell.level() == level)
        .map(Spell::from)
        .findFirst();
  }

  /** The highest level that was ever met; 0 if none. */
  int level() {
    return spells.stream().filter(Spell::isMet).mapToInt(Spell::level).max().orElse(0);
  }
}
