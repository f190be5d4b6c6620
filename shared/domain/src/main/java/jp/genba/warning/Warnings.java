package jp.genba.warning;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jp.genba.compatibility.Internal;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.Handbook;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.Records;
import jp.genba.record.Signal;
import jp.genba.rule.Clause;
import jp.genba.rule.Facts;
import jp.genba.rule.Gap;
import jp.genba.rule.Observation;
import jp.genba.rule.Verdict;
import jp.genba.text.Json;
import jp.genba.text.Language;

/**
 * What stands in an office's area at one moment, as far as the records tell.
 *
 * @param inForce a tsunami first, and then the highest alert level
 * @param unjudged readings for which no plan has a criterion
 * @param gaps the reasons to doubt that all this is current
 */
public record Warnings(
    List<InForce> inForce,
    List<Notice> notices,
    List<Comparison> comparisons,
    List<Observation> unjudged,
    @Internal List<Gap> gaps) {
  public Warnings(
      List<InForce> inForce,
      List<Notice> notices,
      List<Comparison> comparisons,
      List<Observation> unjudged) {
    this(inForce, notices, comparisons, unjudged, List.of());
  }

  public static Warnings of(
      Plans plans, Office office, Records records, Instant now, boolean drill) {
    Handbook own = plans.handbook(office);
    Facts facts = new Facts(records, now, drill, own.plan().timing());
    Warnings warnings =
        new Warnings(
            new ArrayList<>(),
            Notice.standing(own, records, facts, drill),
            new ArrayList<>(),
            new ArrayList<>(),
            Gap.open(office, records, now, drill));
    for (Municipality town : office.municipalities()) {
      warnings.add(town, plans.handbook(town), facts);
    }
    warnings.inForce.sort(
        comparing((InForce each) -> each.signal() != Signal.TSUNAMI)
            .thenComparingInt(each -> -each.level()));
    return warnings;
  }

  private void add(Municipality town, Handbook handbook, Facts facts) {
    for (Signal signal : InForce.ANNOUNCED) {
      InForce.of(town.name(), signal, facts.inMunicipality(town, signal)).ifPresent(inForce::add);
    }
    for (Plan.Site site : handbook.plan().sites()) {
      InForce.of(
              site.name(),
              Signal.FLOOD_FORECAST,
              facts.atSite(site.id(), Signal.FLOOD_FORECAST, town))
          .ifPresent(inForce::add);
    }
    Map<Signal, List<Clause>> criteria = handbook.weather();
    List<Observation> readings = facts.measured(town);
    comparisons.addAll(Comparison.of(town, criteria, readings, facts));
    readings.stream()
        .filter(
            reading ->
                criteria.values().stream()
                    .noneMatch(clauses -> Comparison.isJudgedBy(reading, clauses)))
        .forEach(unjudged::add);
  }

  /** The warnings on record whose lifting may have been missed. */
  @Internal
  public List<InForce> unconfirmed() {
    return inForce.stream()
        .filter(each -> each.signal().life() == Signal.Life.STANDS && each.observation().stale())
        .collect(toList());
  }

  public JsonObject toJson(Language language) {
    return Json.of(
        "inForce", Json.array(inForce, each -> each.toJson(language)),
        "notices", Json.array(notices, each -> each.toJson(language)),
        "gaps", Json.array(gaps, each -> each.toJson(language)),
        "criteria", Json.array(comparisons, each -> each.toJson(language)),
        "unjudged", Json.array(unjudged, each -> Verdict.toJson(each, language)));
  }
}
