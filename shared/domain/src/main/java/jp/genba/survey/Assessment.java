package jp.genba.survey;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import jp.genba.compatibility.Internal;
import jp.genba.record.FieldRecord;
import jp.genba.record.SurveyFields;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the survey of one building comes to.
 *
 * @param grade null unless the state is {@code GRADED}
 * @param arithmetic the steps that lead to it, or what it still lacks
 */
@Internal
public record Assessment(State state, @Nullable Grade grade, List<Text> arithmetic) {
  /** How far the survey has come. */
  public enum State {
    NOT_SURVEYED,
    /** It lacks an answer that it needs (調査中), so the quick estimate goes on counting. */
    INCOMPLETE,
    NO_DAMAGE,
    GRADED
  }

  private static final Assessment NOT_SURVEYED =
      new Assessment(State.NOT_SURVEYED, null, List.of());

  /** A stated grade stands over the one that the answers give. */
  public static Assessment of(FieldRecord building) {
    Grade stated = Grade.find(building.text("certifiedGrade"));
    return stated == null
        ? ofAnswers(building)
        : graded(stated, List.of(Text.of("grading.stated")));
  }

  /** The first survey alone. */
  public static Assessment ofAnswers(FieldRecord building) {
    String method = building.text("survey", "");
    if (!SurveyFields.METHODS.ids().contains(method)) {
      return NOT_SURVEYED;
    }
    if (building.flag("collapsed")) {
      return graded(Grade.DESTROYED, List.of(Text.of("grading.collapsed")));
    }
    return method.equals("flood") ? flood(building) : new QuakeSheet(building).assessment();
  }

  private static Assessment flood(FieldRecord building) {
    BigDecimal depth = building.number("depthCm");
    if (depth == null) {
      return "below-floor".equals(building.text("flooding"))
          ? graded(Grade.MINOR, List.of(Text.of("grading.below-floor")))
          : lacking(List.of(building.label("depthCm")));
    }
    if (!building.fields().has("force")) {
      return lacking(List.of(building.label("force")));
    }
    boolean force = building.flag("force");
    Grade grade = Guideline.ofDepth(depth.intValue(), force);
    return graded(
        grade,
        List.of(
            Text.of(force ? "grading.depth-with-force" : "grading.depth", depth),
            Text.of("grading.from-table", grade.leastLoss())));
  }

  static Assessment graded(Grade grade, List<Text> arithmetic) {
    return new Assessment(State.GRADED, grade, arithmetic);
  }

  static Assessment lacking(List<Text> answers) {
    return new Assessment(State.INCOMPLETE, null, List.of(Text.of("grading.lacks", answers)));
  }

  /** Whether it replaces the quick estimate. */
  public boolean isSettled() {
    return state == State.GRADED || state == State.NO_DAMAGE;
  }

  /** The grade, or why there is none. */
  public Text label() {
    return grade != null
        ? grade.label()
        : Text.of("grading." + state.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }
}
