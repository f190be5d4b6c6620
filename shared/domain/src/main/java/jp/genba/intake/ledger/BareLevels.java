package jp.genba.intake.ledger;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.intake.Reading;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.rule.Gauge;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/**
 * Watches the levels that have no unit. They are metres unless they may as well be centimetres: a
 * whole number from 10 up with no decimal one near it, a level far above the gauge's marks, or a
 * whole number far below them.
 */
final class BareLevels {
  private static final Pattern BARE = Pattern.compile("[-+−▲△]?([0-9,]{1,9}(\\.[0-9]{1,20})?)");
  private static final double LEAST_DOUBTFUL = 10;
  private static final double METRES_APART = 15;

  private final Reading reading;
  private final Map<String, NavigableSet<Double>> sure = new HashMap<>();
  private final Map<String, Map<Double, Text>> doubtful = new LinkedHashMap<>();
  private final Map<String, DoubleSummaryStatistics> marks = new HashMap<>();
  private final Map<String, Boolean> surelyMeant = new HashMap<>();

  BareLevels(Reading reading) {
    this.reading = reading;
  }

  void see(String name, String town, String written, Text place) {
    Matcher bare = BARE.matcher(Spelling.key(written));
    if (!bare.matches()) {
      return;
    }
    double level = Double.parseDouble("0" + bare.group(1).replace(",", ""));
    String gauge = town + " " + name;
    DoubleSummaryStatistics range = marks.computeIfAbsent(gauge, key -> marksOf(name, town));
    boolean decimal = bare.group(2) != null;
    boolean plain = decimal || level < LEAST_DOUBTFUL;
    boolean unmarked =
        range.getCount() == 0
            || (decimal && !surelyMeant.computeIfAbsent(gauge, key -> isSurelyMeant(name, town)));
    boolean metres =
        unmarked
            ? plain
            : level < range.getMax() + (decimal ? METRES_APART : LEAST_DOUBTFUL / 2)
                && (plain || level > range.getMin() - METRES_APART);
    if (metres) {
      sure.computeIfAbsent(gauge, key -> new TreeSet<>()).add(Math.rint(level));
    } else {
      doubtful.computeIfAbsent(gauge, key -> new LinkedHashMap<>()).putIfAbsent(level, place);
    }
  }

  private DoubleSummaryStatistics marksOf(String name, String town) {
    return reading
        .gaugeCalled(name, reading.officeOf(town))
        .map(Gauge::marks)
        .orElse(List.of())
        .stream()
        .mapToDouble(mark -> mark.metres().doubleValue())
        .summaryStatistics();
  }

  /**
   * Whether the gauge is in a written plan or in the row's bureau. One far away in the catalogue
   * may be a namesake at another height, whose marks cast no doubt on a level with decimals.
   */
  private boolean isSurelyMeant(String name, String town) {
    Office office = reading.officeOf(town);
    Office bureau = office instanceof Municipality own ? own.bureau() : office;
    return reading
        .planWith(name, office)
        .filter(
            plan ->
                plan.sites().stream().anyMatch(site -> !site.standard())
                    || (bureau != null && bureau.covers(plan.office().id())))
        .isPresent();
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
