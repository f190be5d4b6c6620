package jp.genba.survey;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import jp.genba.compatibility.Internal;
import jp.genba.record.SurveyFields;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** The six grades of damage to a dwelling (被害の程度), from the mildest. */
@Internal
public enum Grade {
  MINOR,
  SEMI_HALF,
  HALF,
  MEDIUM_HALF,
  LARGE_HALF,
  DESTROYED;

  private static final Map<String, List<String>> TABLE = Guideline.byFirstColumn("grades");

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  public static @Nullable Grade find(@Nullable String id) {
    int index = id == null ? -1 : SurveyFields.GRADES.ids().indexOf(id);
    return index < 0 ? null : values()[index];
  }

  public static List<Grade> gravestFirst() {
    List<Grade> all = new ArrayList<>(List.of(values()));
    Collections.reverse(all);
    return all;
  }

  static Grade ofLoss(int percent) {
    return gravestFirst().stream()
        .filter(grade -> percent >= grade.leastLoss())
        .findFirst()
        .orElse(MINOR);
  }

  public String id() {
    return id;
  }

  public Text label() {
    return SurveyFields.GRADES.label(id);
  }

  /** The economic loss, in per cent, from which a house has this grade. */
  int leastLoss() {
    return Integer.parseInt(requireNonNull(TABLE.get(id)).get(0));
  }

  /** The id of its row on 別表2; empty where the water decides the row. */
  public String row() {
    return requireNonNull(TABLE.get(id)).get(1);
  }
}
