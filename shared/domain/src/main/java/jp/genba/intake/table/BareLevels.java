package jp.genba.intake.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.intake.Reading;
import jp.genba.plan.Plan;
import jp.genba.record.Reference;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/**
 * Watches the levels that have no unit. They are metres unless they may as well be centimetres: a
 * whole number from 10 up with no decimal one near it, or a level far above the gauge's marks.
 */
final class BareLevels {
  private static final Pattern BARE = Pattern.compile("[-+−▲△]?([0-9,]{1,9}(\\.[0-9]{1,20})?)");
  private static final double LEAST_DOUBTFUL = 10;
  private static final double METRES_APART = 15;

  private final Reading reading;
  private final Map<String, NavigableSet<Double>> sure = new HashMap<>();
  private final Map<String, Map<Double, Text>> doubtful = new LinkedHashMap<>();
  private final Map<String, Double> highestMarks = new HashMap<>();

  BareLevels(Reading reading) {
    this.reading = reading;
  }

  void see(String gauge, String written, Text place) {
    Matcher bare = BARE.matcher(Spelling.key(written));
    if (!bare.matches()) {
      return;
    }
    double level = Double.parseDouble("0" + bare.group(1).replace(",", ""));
    double mark = highestMarks.computeIfAbsent(gauge, this::highestMark);
    boolean metres =
        Double.isNaN(mark)
            ? bare.group(2) != null || level < LEAST_DOUBTFUL
            : level < mark + (bare.group(2) != null ? METRES_APART : LEAST_DOUBTFUL / 2);
    if (metres) {
      sure.computeIfAbsent(gauge, key -> new TreeSet<>()).add(Math.rint(level));
    } else {
      doubtful.computeIfAbsent(gauge, key -> new LinkedHashMap<>()).putIfAbsent(level, place);
    }
  }

  private double highestMark(String gauge) {
    String id = reading.plans().idOf(Reference.GAUGE, gauge, null).orElse("");
    return reading.planWith(gauge, null).map(Plan::gauges).orElse(List.of()).stream()
        .filter(each -> each.id().equals(id))
        .flatMap(each -> each.marks().stream())
        .mapToDouble(mark -> mark.metres().doubleValue())
        .max()
        .orElse(Double.NaN);
  }

  /** Notes one fault for each gauge whose unit is in doubt. */
  void finish() {
    doubtful.forEach(
        (gauge, levels) -> {
          NavigableSet<Double> known = sure.getOrDefault(gauge, new TreeSet<>());
          levels.entrySet().stream()
              .filter(
                  level ->
                      known
                          .subSet(level.getKey() - METRES_APART, level.getKey() + METRES_APART)
                          .isEmpty())
              .findFirst()
              .ifPresent(
                  level ->
                      reading.fault(
                          new Refusal(
                                  "table.which-unit",
                                  Json.typed(Json.decimal(BigDecimal.valueOf(level.getKey()))))
                              .at(level.getValue())));
        });
  }
}
