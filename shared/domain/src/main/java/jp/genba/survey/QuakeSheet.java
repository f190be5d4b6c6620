package jp.genba.survey;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import jp.genba.record.FieldRecord;
import jp.genba.record.SurveyFields;
import jp.genba.text.Json;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** The arithmetic of sheet A for a wooden or prefab house that an earthquake left standing. */
final class QuakeSheet {
  private final FieldRecord building;
  private final List<Text> lines = new ArrayList<>();

  QuakeSheet(FieldRecord building) {
    this.building = building;
  }

  Assessment assessment() {
    BigDecimal tilt = meanTilt();
    BigDecimal foundation = building.number("foundationPct");
    if (tilt != null) {
      lines.add(
          Text.of(
              "grading.tilt",
              given(SurveyFields.TILTS).stream()
                  .map(BigDecimal::toPlainString)
                  .collect(joining(" + ")),
              tilt));
      if (reaches(tilt, "destroying-tilt")) {
        return destroyed(Text.of("grading.destroying-tilt", Guideline.limit("destroying-tilt")));
      }
    }
    if (foundation != null && reaches(foundation, "destroying-foundation")) {
      return destroyed(
          Text.of(
              "grading.destroying-foundation",
              foundation,
              Guideline.limit("destroying-foundation")));
    }
    return tilt == null || foundation == null || !missing().isEmpty()
        ? Assessment.lacking(missing())
        : byParts(tilt, foundation);
  }

  private Assessment byParts(BigDecimal tilt, BigDecimal foundationShare) {
    int foundation = Guideline.points("foundationPct", foundationShare);
    lines.add(Text.of("grading.foundation", foundationShare, foundation));
    int walls = part(SurveyFields.WALLS, Text.of("record.walls"), "most-for-walls");
    int roof = part(SurveyFields.ROOFS, Text.of("record.roof"), "most-for-roof");
    int loss = foundation + walls + roof;
    lines.add(Text.of("grading.sum", foundation, walls, roof, loss));
    if (reaches(tilt, "counting-tilt")) {
      int forTilt = Guideline.limit("tilt-points").intValue();
      loss = Math.max(loss, forTilt + roof);
      lines.add(
          Text.of(
              "grading.tilted",
              Guideline.limit("counting-tilt"),
              forTilt,
              roof,
              forTilt + roof,
              loss));
      if (loss < Grade.HALF.leastLoss()) {
        lines.add(Text.of("grading.half-by-tilt"));
        return Assessment.graded(Grade.HALF, lines);
      }
    }
    boolean marked =
        Stream.concat(given(SurveyFields.WALLS).stream(), given(SurveyFields.ROOFS).stream())
            .anyMatch(share -> share.signum() > 0);
    return loss == 0 && !marked
        ? new Assessment(Assessment.State.NO_DAMAGE, null, lines)
        : Assessment.graded(Grade.ofLoss(loss), lines);
  }

  private int part(List<String> degrees, Text name, String cap) {
    int sum = 0;
    for (String degree : degrees) {
      BigDecimal share = building.number(degree, BigDecimal.ZERO);
      if (share.signum() > 0) {
        sum += Guideline.points(degree, share);
        lines.add(
            Text.of(
                "grading.degree", building.label(degree), share, Guideline.points(degree, share)));
      }
    }
    int most = Guideline.limit(cap).intValue();
    if (sum > most) {
      lines.add(Text.of("grading.capped", name, most));
    }
    return Math.min(sum, most);
  }

  private Assessment destroyed(Text reason) {
    lines.add(reason);
    return Assessment.graded(Grade.DESTROYED, lines);
  }

  /** Null until all four corners are measured. A quarter of a decimal is exact. */
  private @Nullable BigDecimal meanTilt() {
    List<BigDecimal> tilts = given(SurveyFields.TILTS);
    return tilts.size() < SurveyFields.TILTS.size()
        ? null
        : Json.decimal(
                tilts.stream()
                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                    .divide(BigDecimal.valueOf(tilts.size())))
            .getAsBigDecimal();
  }

  private List<Text> missing() {
    List<Text> missing = new ArrayList<>();
    Stream.concat(SurveyFields.TILTS.stream(), Stream.of("foundationPct"))
        .filter(field -> building.number(field) == null)
        .forEach(field -> missing.add(building.label(field)));
    if (given(SurveyFields.WALLS).isEmpty()) {
      missing.add(Text.of("record.walls"));
    }
    if (given(SurveyFields.ROOFS).isEmpty()) {
      missing.add(Text.of("record.roof"));
    }
    return missing;
  }

  private List<BigDecimal> given(List<String> fields) {
    return fields.stream()
        .map(field -> building.number(field))
        .filter(Objects::nonNull)
        .collect(toList());
  }

  private static boolean reaches(BigDecimal value, String limit) {
    return value.compareTo(Guideline.limit(limit)) >= 0;
  }
}
