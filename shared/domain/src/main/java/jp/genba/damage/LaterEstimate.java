package jp.genba.damage;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import jp.genba.change.Change;
import jp.genba.compatibility.Internal;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.SurveyFields;
import jp.genba.survey.Assessment;

/**
 * A quick estimate that is graver than the house's survey, and that the survey did not know of. The
 * survey still counts, but the house may have got worse, so someone should look.
 */
@Internal
public final class LaterEstimate {
  private static final Set<String> ESTIMATE =
      Set.of("grade", "flooding", "floorLossPct", "economicLossPct");

  private LaterEstimate() {}

  /** The class that such an estimate gives, if there is one. Few houses need their history read. */
  public static Optional<BuildingClass> of(FieldRecord house, Supplier<List<Change>> history) {
    if (!house.is(RecordType.BUILDING) || house.withdrawn() || !Assessment.of(house).isSettled()) {
      return Optional.empty();
    }

    return Optional.ofNullable(BuildingClass.beforeTheSurvey(house))
        .filter(estimate -> isGraver(estimate, house))
        .filter(graver -> cameLater(history.get()));
  }

  public static boolean isGraver(BuildingClass estimate, FieldRecord surveyed) {
    BuildingClass counted = BuildingClass.of(surveyed);
    return counted == null || estimate.compareTo(counted) < 0;
  }

  private static boolean cameLater(List<Change> changes) {
    Set<String> known = new HashSet<>();
    for (Change change : changes) {
      if (isSurvey(change)) {
        known.add(change.id());
        known.addAll(change.after());
      }
    }
    return changes.stream()
        .filter(change -> !change.after().isEmpty() && !known.contains(change.id()))
        .anyMatch(LaterEstimate::setsTheEstimate);
  }

  public static boolean isSurvey(Change change) {
    return change.fields().stream().anyMatch(SurveyFields::isOfAnySurvey);
  }

  public static boolean setsTheEstimate(Change change) {
    return !Collections.disjoint(change.fields(), ESTIMATE);
  }
}
