package jp.genba.warning;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jp.genba.office.Municipality;
import jp.genba.record.Choice;
import jp.genba.record.Signal;
import jp.genba.rule.Clause;
import jp.genba.rule.Facts;
import jp.genba.rule.Measured;
import jp.genba.rule.Observation;
import jp.genba.rule.Scene;
import jp.genba.rule.Truth;
import jp.genba.rule.Verdict;
import jp.genba.rule.Verdicts;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;

/**
 * How a town's readings stand against its criteria for one hazard. Meeting a criterion is not a
 * warning: only the meteorological agency issues those.
 */
public record Comparison(Municipality town, Signal hazard, Verdicts verdicts) {
  /**
   * Those of the town's hazards that have a reading to judge by. A reading taken for a major hazard
   * brings up a minor one only by making a criterion true, or every breeze would list icing as
   * unknown.
   */
  static List<Comparison> of(
      Municipality town,
      Map<Signal, List<Clause>> criteria,
      List<Observation> readings,
      Facts facts) {
    List<Comparison> comparisons = new ArrayList<>();
    criteria.forEach(
        (hazard, clauses) -> {
          List<Observation> used =
              readings.stream().filter(reading -> isJudgedBy(reading, clauses)).collect(toList());
          if (used.isEmpty()) {
            return;
          }
          Verdicts verdicts = Verdicts.of(clauses, Scene.of(facts, town));
          if (!hazard.isMinor()
              || !used.stream().allMatch(reading -> isForAMajorHazard(reading, criteria))
              || verdicts.all().stream().anyMatch(each -> each.outcome().truth() == Truth.TRUE)) {
            comparisons.add(new Comparison(town, hazard, verdicts));
          }
        });
    return comparisons;
  }

  private static boolean isForAMajorHazard(
      Observation reading, Map<Signal, List<Clause>> criteria) {
    return criteria.entrySet().stream()
        .anyMatch(hazard -> !hazard.getKey().isMinor() && isJudgedBy(reading, hazard.getValue()));
  }

  static boolean isJudgedBy(Observation reading, List<Clause> clauses) {
    return clauses.stream()
        .flatMap(clause -> clause.condition().leaves())
        .anyMatch(leaf -> leaf instanceof Measured measured && measured.isAbout(reading.record()));
  }

  /** The name of the grade that a clause of this level stands for, such as 大雨警報. */
  public Text grade(int level) {
    return InForce.name(hazard, value(level));
  }

  private JsonPrimitive value(int level) {
    return hazard.kind() instanceof Choice scale
        ? new JsonPrimitive(scale.ids().get(level))
        : new JsonPrimitive(level > 0);
  }

  public Text headline() {
    if (verdicts.level() > 0) {
      return Text.of("warning.met", grade(verdicts.level()));
    }
    if (verdicts.pending() > 0) {
      return Text.of("warning.pending", grade(verdicts.pending()));
    }
    return Text.of(
        verdicts.in(Verdict.State.UNKNOWN).isEmpty() ? "warning.below" : "warning.partly-known",
        hazard.label());
  }

  /** The grade that is met, and any higher one that is pending. */
  public JsonObject grades() {
    return Json.of("met", value(verdicts.level()), "pending", value(verdicts.pending()));
  }

  JsonObject toJson(Language language) {

    JsonObject json = Json.of("municipality", town.id(), "hazard", hazard.id());
    json.asMap().putAll(grades().asMap());
    json.addProperty("text", headline().in(language));
    json.add("clauses", Json.array(verdicts.telling(), verdict -> verdict.toJson(language)));
    return json;
  }
}
