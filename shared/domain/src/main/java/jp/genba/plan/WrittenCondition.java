package jp.genba.plan;

import jp.genba.compatibility.Internal;
import jp.genba.rule.Condition;
import org.jspecify.annotations.Nullable;

/** Reads one condition by itself, so that it can be put into words before it is in a plan. */
@Internal
public final class WrittenCondition {
  private WrittenCondition() {}

  /** Reads it for a river or a hazard, or with null for the whole office. */
  public static Condition read(String written, Plan.@Nullable Site site) {
    Terms terms =
        site == null
            ? Terms.OF_AN_OFFICE
            : site.hazard() == null
                ? new Terms(site.gauges(), Terms.Place.RIVER)
                : Terms.OF_A_HAZARD;
    return new ConditionParser(written, terms).parse();
  }
}
