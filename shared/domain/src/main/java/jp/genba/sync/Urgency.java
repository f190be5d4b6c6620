package jp.genba.sync;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;
import jp.genba.compatibility.Internal;
import jp.genba.plan.Hazard;
import jp.genba.plan.Plans;
import jp.genba.plan.StandardCriteria;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.rule.Clause;

/**
 * Decides what leaves a device first: danger to life, then what the advice needs, then the rest.
 */
public final class Urgency {
  /** From here up, a record is worth a QR code or a radio call. */
  public static final int URGENT = 3;

  /** A call for help, which travels by itself ahead of everything else. */
  @Internal public static final int HELP = 6;

  private static final int LIFE = 5;
  private static final int SIGNAL = 2;
  private static final int READING = 1;

  private Urgency() {}

  /** Higher goes first. A reading or a signal counts as the level of the clause that it reaches. */
  public static int of(FieldRecord record, Supplier<Plans> plans) {
    RecordType type = RecordType.find(record.type());
    if (type == null) {
      return 0;
    }
    return switch (type) {
      case SOS -> HELP;
      case OUTING, ALL_WELL, ACKNOWLEDGEMENT, TASK_REPORT, GATE_STATE, RESIDENT_CALL -> URGENT;
      case WHEREABOUTS, SHELTER_STATE, NO_DAMAGE -> SIGNAL;
      case CASUALTY, FINDING, ISOLATION, ABNORMAL_SIGN -> LIFE;
      case CHECK_IN -> "not-safe".equals(record.text("safety")) ? LIFE : READING;
      case FLOOD_CALL, DAM_RELEASE, HELP_REQUEST -> URGENT;
      case TIER, HEADQUARTERS, DUTY_DONE, CLOSURE -> SIGNAL;
      case WEATHER, HEADCOUNT -> READING;
      case SIGNAL ->
          Math.max(
              callsOutStaff(record, plans.get()) ? URGENT : SIGNAL,
              levelReached(record, plans.get()));
      case GAUGE -> Math.max(READING, levelReached(record, plans.get()));
      default -> 0;
    };
  }

  private static int levelReached(FieldRecord record, Plans plans) {
    return plans
        .about(record)
        .flatMap(
            plan ->
                Stream.concat(
                    plan.sites().stream(),
                    record.subject() == null
                        ? Arrays.stream(Hazard.values()).map(plan::hazard)
                        : plan.subjects().contains(record.subject())
                            ? Stream.empty()
                            : plans.otherGauges(plan.office(), record.drill()).stream()
                                .map(StandardCriteria::site)))
        .filter(site -> record.subject() == null || site.subjects().contains(record.subject()))
        .flatMap(site -> site.clauses().stream())
        .filter(clause -> clause.isReachedBy(record))
        .mapToInt(Clause::level)
        .max()
        .orElse(0);
  }

  private static boolean callsOutStaff(FieldRecord record, Plans plans) {
    return record.subject() == null
        && plans
            .about(record)
            .flatMap(plan -> plan.tiers().stream())
            .flatMap(tier -> tier.clauses().stream())
            .anyMatch(clause -> clause.isReachedBy(record));
  }
}
