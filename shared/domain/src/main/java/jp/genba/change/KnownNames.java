package jp.genba.change;

import java.util.HashMap;
import java.util.Map;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.plan.StaffGauges;
import jp.genba.record.Names;
import jp.genba.record.Records;
import jp.genba.record.Reference;
import org.jspecify.annotations.Nullable;

/**
 * Resolves names by the plans and incidents that a replica holds, reading each when first asked.
 */
public final class KnownNames implements Names {
  private final Records records;
  private final @Nullable Office office;
  private final boolean strict;
  private final Map<String, String> resolved = new HashMap<>();
  private @Nullable Plans plans;

  KnownNames(Records records, Office office) {
    this(records, office, true, null);
  }

  /**
   * Resolves by the given plans.
   *
   * @param strict whether to refuse a gauge or site that no plan has
   */
  public KnownNames(
      Records records, @Nullable Office office, boolean strict, @Nullable Plans plans) {
    this.records = records;
    this.office = office;
    this.strict = strict;
    this.plans = plans;
  }

  @Override
  public String resolve(Reference reference, String written) {
    return resolved.computeIfAbsent(reference + ":" + written, key -> lookUp(reference, written));
  }

  private String lookUp(Reference reference, String written) {
    if (reference == Reference.INCIDENT) {
      // An inspector may name an incident before headquarters has opened it.
      return Incidents.in(records).find(written).map(Incident::id).orElse(written);
    }
    if (reference == Reference.GAUGE && StaffGauges.isId(written)) {
      return written;
    }
    if (plans == null) {
      plans = Plans.in(records);
    }
    return strict || !plans.idsOf(reference, written, office).isEmpty()
        ? plans.resolve(reference, written, office)
        : written;
  }
}
