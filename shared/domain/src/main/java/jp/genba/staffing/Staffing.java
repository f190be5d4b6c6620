package jp.genba.staffing;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import jp.genba.plan.Plan;
import jp.genba.record.Records;
import jp.genba.rule.Clause;
import jp.genba.rule.Facts;
import jp.genba.rule.Scene;
import jp.genba.rule.Truth;
import jp.genba.rule.Verdict;
import jp.genba.rule.Verdicts;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;

/**
 * The staffing tier (非常配備) that the facts call for. The head of the office sets the real one.
 *
 * @param musters who musters at the tier in effect: the higher of the called for and the declared
 * @param tasks what they do first
 */
public record Staffing(
    Plan plan, Verdicts verdicts, List<Text> musters, List<Text> tasks, Declared declared) {
  public static Staffing of(Plan plan, Records records, Instant now, boolean drill) {
    List<Clause> clauses =
        plan.tiers().stream().flatMap(tier -> tier.clauses().stream()).collect(toList());
    Facts facts = new Facts(records, now, drill, plan.timing());
    Scene scene = Scene.of(facts, plan.office());
    Verdicts verdicts = Verdicts.of(clauses, scene);
    Declared declared = Declared.of(plan, records, now, drill);
    int level = Math.max(verdicts.level(), declared.level());
    if (level == 0) {
      return new Staffing(plan, verdicts, List.of(), List.of(), declared);
    }
    Plan.Tier tier = plan.tiers().get(level - 1);
    return new Staffing(
        plan, verdicts, applying(tier.musters(), scene), applying(tier.tasks(), scene), declared);
  }

  private static List<Text> applying(List<Plan.Step> steps, Scene scene) {
    return steps.stream()
        .filter(step -> step.when() == null || step.when().judge(scene).truth() == Truth.TRUE)
        .map(Plan.Step::words)
        .collect(toList());
  }

  /** Whether the facts call for a higher tier than has been declared. */
  public boolean isBehind() {
    return verdicts.level() > declared.level();
  }

  /** The grounds for each higher tier that only a person can judge, lowest tier first. */
  public List<Text> judgement() {
    return plan.tiers().stream()
        .skip(verdicts.level())
        .flatMap(
            tier ->
                tier.judgement().stream().map(ground -> Text.of("text.at", tier.name(), ground)))
        .collect(toList());
  }

  /** The highest tier with a criterion met. */
  public Optional<Plan.Tier> tier() {
    return verdicts.level() == 0
        ? Optional.empty()
        : Optional.of(tierOf(verdicts.deciding().get(0)));
  }

  public Plan.Tier tierOf(Verdict verdict) {
    return plan.tiers().get(verdict.clause().level() - 1);
  }

  public Text headline() {
    if (plan.tiers().isEmpty()) {
      return Text.of("staffing.no-tiers", plan.office().name());
    }
    return tier()
        .map(tier -> Text.of("staffing.met", tier.name()))
        .orElse(Text.of("staffing.none"));
  }

  /** The {@code staffing} object. */
  public JsonObject toJson(Language language) {
    JsonObject json = new JsonObject();
    json.addProperty("tier", tier().map(Plan.Tier::id).orElse(Plan.NO_TIER));
    json.addProperty("advice", headline().in(language));
    json.addProperty(
        "pending",
        verdicts.open().stream().findFirst().map(open -> tierOf(open).id()).orElse(Plan.NO_TIER));
    json.add("declared", declared.toJson(language));
    json.addProperty("behind", isBehind());
    json.add("musters", Json.array(musters, each -> new JsonPrimitive(each.in(language))));
    json.add("tasks", Json.array(tasks, each -> new JsonPrimitive(each.in(language))));
    json.add("judgement", Json.array(judgement(), each -> new JsonPrimitive(each.in(language))));
    json.add(
        "clauses",
        Json.array(
            verdicts.all(),
            verdict -> {
              JsonObject clause = verdict.toJson(language);
              clause.remove("level");
              clause.addProperty("tier", tierOf(verdict).id());
              return clause;
            }));
    return json;
  }
}
