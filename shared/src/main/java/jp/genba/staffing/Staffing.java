package jp.genba.staffing;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import jp.genba.plan.Plan;
import jp.genba.record.Records;
import jp.genba.rule.Clause;
import jp.genba.rule.Facts;
import jp.genba.rule.Scene;
import jp.genba.rule.Verdict;
import jp.genba.rule.Verdicts;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;

/** The staffing tier (非常配備) that the facts call for. The head of the office sets the real one. */
public record Staffing(Plan plan, Verdicts verdicts) {
  public static Staffing of(Plan plan, Records records, Instant now, boolean drill) {
    List<Clause> clauses =
        plan.tiers().stream().flatMap(tier -> tier.clauses().stream()).collect(toList());
    Facts facts = new Facts(records, now, drill, plan.timing());
    return new Staffing(plan, Verdicts.of(clauses, Scene.of(facts, plan.office())));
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
    json.addProperty("tier", tier().map(Plan.Tier::id).orElse("none"));
    json.addProperty("advice", headline().in(language));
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
