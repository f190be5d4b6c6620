package jp.genba.survey;

import java.math.BigDecimal;
import java.util.ArrayList;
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

  private static final int MAYBE_METRES = 5;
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
      return building.text("houseType", "detached").equals("detached")
          ? NOT_SURVEYED
          : lacking(List.of(building.label("certifiedGrade")));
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

  /** Whether so few centimetres above the floor are as likely to be metres. */
  public static boolean mayBeMetres(FieldRecord building) {
    int depth = building.number("depthCm", BigDecimal.ZERO).intValue();
    return depth > 0 && depth <= MAYBE_METRES;
  }

  /** What to point out to someone who has typed a building's answers with no form to guide them. */
  public static List<Text> remarks(FieldRecord building) {
    List<Text> remarks = new ArrayList<>();
    Assessment assessment = of(building);
    if (assessment.state == State.INCOMPLETE) {
      remarks.addAll(assessment.arithmetic);
    } else if (assessment.state == State.NOT_SURVEYED
        && building.fields().keySet().stream().anyMatch(SurveyFields::has)) {
      remarks.add(Text.of("grading.needs-method"));
    }
    BigDecimal depth = building.number("depthCm", BigDecimal.ZERO);
    if (mayBeMetres(building)) {
      remarks.add(Text.of("grading.maybe-metres", depth, depth.movePointRight(2)));
    }
    if (building.number("depthCm") != null && "below-floor".equals(building.text("flooding"))) {
      remarks.add(Text.of("grading.depth-stands"));
    }
    return remarks;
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
