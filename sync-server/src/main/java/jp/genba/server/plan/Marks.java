package jp.genba.server.plan;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.record.Amount;
import jp.genba.rule.Gauge;
import jp.genba.text.Faults;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads a gauge's marks as they were typed, and refuses those that cannot be right. */
public final class Marks {
  /** The national marks, lowest first. */
  public static final List<String> USUAL =
      List.of("水防団待機水位", "氾濫注意水位", "避難判断水位", "氾濫危険水位", "氾濫開始相当水位", "堤防天端高");

  /** No river rises this many metres from one of its marks to another. */
  private static final BigDecimal WIDEST = BigDecimal.valueOf(20);

  private Marks() {}

  /** The gauge's marks by their Japanese names, lowest first. */
  public static Map<String, BigDecimal> of(Gauge gauge) {
    Map<String, BigDecimal> marks = new LinkedHashMap<>();
    gauge
        .marks()
        .forEach(
            mark ->
                marks.put(
                    mark.name().in(Language.JA), mark.metres().setScale(2, RoundingMode.HALF_UP)));
    return marks;
  }

  /** The marks after these entries, lowest first. An empty entry removes its mark. */
  static Map<String, BigDecimal> read(Map<String, String> typed, Map<String, BigDecimal> before) {
    Map<String, BigDecimal> marks = new LinkedHashMap<>(before);
    Map<String, String> changed = new LinkedHashMap<>();
    Faults faults = new Faults();
    typed.forEach(
        (name, written) ->
            faults.attempt(
                () -> {
                  if (Spelling.isBlank(written)) {
                    marks.remove(name);
                  } else {
                    marks.put(name, metres(name, written));
                    if (!same(marks.get(name), before.get(name))) {
                      changed.put(name, Spelling.key(written));
                    }
                  }
                }));
    faults.throwIfAny();
    if (!changed.isEmpty()) {
      checkUnit(marks, changed, before);
      checkOrder(marks);
    }
    Map<String, BigDecimal> sorted = new LinkedHashMap<>();
    marks.entrySet().stream()
        .sorted(
            Map.Entry.<String, BigDecimal>comparingByValue()
                .thenComparingInt(mark -> USUAL.indexOf(mark.getKey())))
        .forEach(mark -> sorted.put(mark.getKey(), mark.getValue()));
    return sorted;
  }

  /** Refuses a level for a criterion that lies nowhere near the gauge's marks. */
  static void checkAmong(Gauge gauge, String written) {
    String name = Text.of("field.level").in(Language.JA);
    read(Map.of(name, written), of(gauge));
  }

  static BigDecimal metres(String name, String written) {
    try {
      return Amount.METRES
          .parse(new JsonPrimitive(written))
          .getAsBigDecimal()
          .setScale(2, RoundingMode.HALF_UP);
    } catch (Refusal refusal) {
      String digits = Spelling.key(written);
      throw digits.matches("[0-9]{1,6}")
          ? centimetres(name, new BigDecimal(digits))
          : new Refusal("planning.mark-not-a-number", name, Refusal.quote(written));
    }
  }

  /** Many marks are heights above sea level, so a large number alone proves nothing. */
  private static void checkUnit(
      Map<String, BigDecimal> marks, Map<String, String> changed, Map<String, BigDecimal> before) {
    Map.Entry<String, BigDecimal> low =
        Collections.min(marks.entrySet(), Map.Entry.comparingByValue());
    Map.Entry<String, BigDecimal> high =
        Collections.max(marks.entrySet(), Map.Entry.comparingByValue());
    boolean allWhole =
        marks.keySet().stream().allMatch(name -> changed.getOrDefault(name, "").matches("[0-9,]+"));
    if (allWhole && high.getValue().compareTo(WIDEST) > 0) {
      throw centimetres(high.getKey(), high.getValue());
    }
    if (high.getValue().subtract(low.getValue()).compareTo(WIDEST) > 0) {
      throw new Refusal(
          "planning.marks-apart",
          shown(low.getKey(), low.getValue()),
          shown(high.getKey(), high.getValue()));
    }
    marks.forEach(
        (name, metres) -> {
          BigDecimal old = before.get(name);
          if (old != null
              && changed.getOrDefault(name, "").matches(".*[0-9]")
              && old.subtract(metres).abs().compareTo(WIDEST) > 0) {
            throw new Refusal("planning.mark-leap", shown(name, old), metres.toPlainString());
          }
        });
  }

  private static Refusal centimetres(String name, BigDecimal number) {
    BigDecimal whole = number.setScale(0, RoundingMode.HALF_UP);
    return new Refusal("planning.mark-centimetres", name, whole, whole.movePointLeft(2));
  }

  private static void checkOrder(Map<String, BigDecimal> marks) {
    List<String> names = USUAL.stream().filter(marks::containsKey).toList();
    for (int i = 1; i < names.size(); i++) {
      BigDecimal lower = requireNonNull(marks.get(names.get(i - 1)));
      BigDecimal upper = requireNonNull(marks.get(names.get(i)));
      if (upper.compareTo(lower) < 0) {
        throw new Refusal(
            "planning.mark-order", shown(names.get(i), upper), shown(names.get(i - 1), lower));
      }
    }
  }

  private static Text shown(String name, BigDecimal metres) {
    return new Gauge.Mark(Text.plain(name), metres, 0).shown();
  }

  /** Whether any mark is still the catalogue's, whose credit must then stand beside it. */
  public static boolean areCredited(Gauge gauge) {
    return of(gauge).entrySet().stream()
        .anyMatch(mark -> isCatalogued(gauge.id(), mark.getKey(), mark.getValue()));
  }

  static boolean isCatalogued(String gauge, String mark, @Nullable BigDecimal metres) {
    return GaugeCatalogue.find(gauge)
        .map(station -> of(station.gauge()).get(mark))
        .filter(listed -> same(listed, metres))
        .isPresent();
  }

  static boolean same(@Nullable BigDecimal one, @Nullable BigDecimal other) {
    return one != null && other != null && one.compareTo(other) == 0;
  }
}
