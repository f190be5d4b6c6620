package jp.genba.staffing;

import static java.util.Comparator.comparing;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import jp.genba.plan.Plan;
import jp.genba.record.FieldRecord;
import jp.genba.record.Latest;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the head of an office has in fact decided.
 *
 * @param tier the latest {@code tier} record, which may be a stand-down
 * @param headquarters the latest record of each headquarters, set up or closed, oldest first
 */
public record Declared(Plan plan, @Nullable FieldRecord tier, List<FieldRecord> headquarters) {
  public static Declared of(Plan plan, Records records, Instant now, boolean drill) {
    Function<RecordType, List<FieldRecord>> own =
        type -> Owners.own(plan.office(), records, Query.of(type).drill(drill).between(null, now));
    FieldRecord tier =
        own.apply(RecordType.TIER).stream()
            .max(comparing(FieldRecord::at).thenComparingInt(record -> level(plan, record)))
            .orElse(null);
    return new Declared(plan, tier, latest(own.apply(RecordType.HEADQUARTERS)));
  }

  /** Of these {@code headquarters} records, the latest for each office and kind. */
  private static List<FieldRecord> latest(List<FieldRecord> headquarters) {
    return Latest.each(headquarters, record -> Owners.of(record) + record.text("body"), "state");
  }

  /** The declared tier's place in the plan, from 1; 0 for none, or one that the plan lacks. */
  public int level() {
    return tier == null ? 0 : level(plan, tier);
  }

  private static int level(Plan plan, FieldRecord tier) {
    return plan.tier(tier.text("tier", "")).map(found -> plan.tiers().indexOf(found) + 1).orElse(0);
  }

  public Text headline() {
    if (tier == null) {
      return Text.of("staffing.not-declared");
    }
    String written = tier.text("tier", "");
    boolean strange = level() == 0 && !Plan.isStandDown(written) && !plan.tiers().isEmpty();
    return Text.of(
        strange ? "staffing.declared-unknown" : "staffing.declared",
        plan.tierName(written),
        tier.at(),
        tier.by());
  }

  /** A {@code headquarters} record in a line. */
  public static Text describe(FieldRecord headquarters) {
    Text name = headquarters.show(headquarters.text("title") == null ? "body" : "title");
    return Text.of("staffing.headquarters", name, headquarters.show("state"), headquarters.at());
  }

  JsonObject toJson(Language language) {
    String written = tier == null ? null : tier.text("tier", "");
    return Json.of(
        "tier",
        written == null || Plan.isStandDown(written)
            ? Plan.NO_TIER
            : plan.tier(written).map(Plan.Tier::id).orElse(written),
        "at",
        tier == null ? null : tier.at(),
        "text",
        headline().in(language),
        "headquarters",
        Json.array(
            headquarters,
            each ->
                Json.of("body", each.text("body"), "state", each.text("state"), "at", each.at())));
  }
}
