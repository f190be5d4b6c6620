package jp.genba.damage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import jp.genba.compatibility.Internal;
import jp.genba.record.Amount;
import jp.genba.survey.Grade;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One figure of a sheet, as a line of the bureau's table. Text, CSV, pages and spreadsheets all lay
 * out this one list.
 *
 * @param line the form's line; null for the derived lines at the foot
 */
public record TableLine(
    String key,
    Text section,
    Text label,
    Measure measure,
    Text unit,
    @Nullable FormLine line,
    Function<Sheet, BigDecimal> reader) {

  /** Which of a line's figures this is. */
  public enum Measure {
    COUNT,
    HOUSEHOLDS,
    PERSONS,
    AMOUNT,
    UNPRICED;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** 速報 has counts only. */
    public boolean isMoney() {
      return this == AMOUNT || this == UNPRICED;
    }

    BigDecimal of(Figure figure) {
      return switch (this) {
        case COUNT -> figure.count();
        case HOUSEHOLDS -> BigDecimal.valueOf(figure.households());
        case PERSONS -> BigDecimal.valueOf(figure.persons());
        case AMOUNT -> BigDecimal.valueOf(figure.amount());
        case UNPRICED -> BigDecimal.valueOf(figure.unpriced());
      };
    }
  }

  private static final List<TableLine> ALL = layOut();

  public static List<TableLine> all() {
    return ALL;
  }

  /** The first of the lines with this key. */
  public static TableLine of(String key) {
    return ALL.stream()
        .filter(line -> line.key.equals(key))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(key));
  }

  public BigDecimal value(Sheet sheet) {
    return reader.apply(sheet);
  }

  public int decimals() {
    return measure == Measure.COUNT && line != null && line.isArea() ? 2 : 0;
  }

  public String shown(Sheet sheet) {
    return Amount.grouped(value(sheet), decimals());
  }

  public boolean isTotal() {
    return line == null ? !isOfBreakdown() : line.isTotal();
  }

  /** Whether it is one of the counts beside the form's rows. Its key is then their tag. */
  @Internal
  public boolean isOfBreakdown() {
    return line == null && key.contains(".");
  }

  private static List<TableLine> layOut() {
    List<TableLine> lines = new ArrayList<>();
    for (FormLine line : FormLine.all()) {
      for (Measure measure : Measure.values()) {
        if (measure == Measure.COUNT
            ? line.counted()
            : measure.isMoney() ? line.priced() : line.isDwelling()) {
          lines.add(
              new TableLine(
                  line.key(),
                  line.sectionLabel(),
                  line.label(),
                  measure,
                  measure == Measure.COUNT ? line.unitLabel() : unit(measure),
                  line,
                  sheet -> measure.of(sheet.figure(line))));
        }
      }
    }
    lines.add(derived("totalAmount", Measure.AMOUNT, Sheet::all));
    lines.add(derived("totalAmount", Measure.UNPRICED, Sheet::all));
    lines.add(derived("affectedHouseholds", Measure.HOUSEHOLDS, Sheet::affected));
    lines.add(derived("affectedPersons", Measure.PERSONS, Sheet::affected));
    lines.add(
        derived(
            "publicFacilityMunicipalities",
            Measure.COUNT,
            sheet ->
                new Figure(
                    BigDecimal.valueOf(sheet.publicFacilityMunicipalities()), 0, 0, 0, 0, 0)));
    for (String tag : List.of(Breakdown.UNKNOWN_DEGREE, Breakdown.RELATED_DEATHS)) {
      lines.add(beside(tag, "damage.of-casualties", Text.of("damage." + tag), "form.unit.persons"));
    }
    Grade.gravestFirst()
        .forEach(
            grade ->
                lines.add(
                    beside(
                        Breakdown.tag(grade),
                        "damage.of-grades",
                        grade.label(),
                        "form.unit.dwellings")));
    return List.copyOf(lines);
  }

  private static TableLine beside(String tag, String section, Text label, String unit) {
    return new TableLine(
        tag,
        Text.of(section),
        label,
        Measure.COUNT,
        Text.of(unit),
        null,
        sheet -> BigDecimal.valueOf(sheet.breakdown().count(tag)));
  }

  private static TableLine derived(String key, Measure measure, Function<Sheet, Figure> figure) {
    return new TableLine(
        key,
        Text.of("damage.summary"),
        Text.of("damage." + key),
        measure,
        unit(measure),
        null,
        sheet -> measure.of(figure.apply(sheet)));
  }

  private static Text unit(Measure measure) {
    return Text.of(
        switch (measure) {
          case COUNT -> "form.unit.bodies";
          case HOUSEHOLDS -> "form.unit.households";
          case PERSONS -> "form.unit.persons";
          case AMOUNT -> "form.unit.thousand-yen";
          case UNPRICED -> "damage.unpriced-unit";
        });
  }
}
