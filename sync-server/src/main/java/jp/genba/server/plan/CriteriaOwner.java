package jp.genba.server.plan;

import java.util.List;
import java.util.stream.Stream;
import jp.genba.flood.AlertLevel;
import jp.genba.plan.Hazard;
import jp.genba.plan.Plan;
import jp.genba.rule.Clause;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a list of criteria belongs to: a river, another hazard or a staffing tier.
 *
 * @param key a river's id, a hazard's key, or {@code tier:} and a tier's id
 * @param site null for a tier
 */
public record CriteriaOwner(String key, Text name, List<Clause> clauses, Plan.@Nullable Site site) {
  static final String TIER = "tier:";

  public static CriteriaOwner of(Plan.Site site) {
    return new CriteriaOwner(site.id(), site.name(), site.clauses(), site);
  }

  public static CriteriaOwner of(Plan.Tier tier) {
    return new CriteriaOwner(TIER + tier.id(), tier.name(), tier.clauses(), null);
  }

  public static CriteriaOwner find(Plan plan, String key) {
    return Stream.concat(
            Stream.concat(plan.sites().stream(), Stream.of(Hazard.values()).map(plan::hazard))
                .map(CriteriaOwner::of),
            plan.tiers().stream().map(CriteriaOwner::of))
        .filter(owner -> owner.key.equals(key))
        .findFirst()
        .orElseThrow(() -> new Refusal("planning.gone"));
  }

  public @Nullable Hazard hazard() {
    return site == null ? null : site.hazard();
  }

  public String tierId() {
    return key.substring(TIER.length());
  }

  /** What a criterion of this level calls for. */
  public Text outcome(int level) {
    return site == null
        ? name
        : hazard() == Hazard.TSUNAMI ? AlertLevel.order(level) : AlertLevel.label(level);
  }
}
