package jp.genba.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.record.Amount;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.Flag;
import jp.genba.record.Kind;
import jp.genba.record.Measure;
import jp.genba.record.RecordType;
import jp.genba.record.Signal;
import jp.genba.rule.Coastal;
import jp.genba.rule.Condition;
import jp.genba.rule.Gauge;
import jp.genba.rule.Measured;
import jp.genba.rule.Rising;
import jp.genba.rule.Threshold;
import jp.genba.rule.Threshold.Bound;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads the simple conditions that かつ and または join, such as {@code 潮位 >= 1.4} or {@code 上昇}.
 *
 * @param gauges those that a term may name
 */
record Terms(List<Gauge> gauges, Place place) {
  /** What a condition is judged for. */
  enum Place {
    RIVER,
    HAZARD,
    OFFICE
  }

  static final Terms OF_AN_OFFICE = new Terms(List.of(), Place.OFFICE);
  static final Terms OF_A_HAZARD = new Terms(List.of(), Place.HAZARD);
  static final Map<String, Bound> BOUNDS =
      Map.of(
          ">=",
          Bound.AT_LEAST,
          "≧",
          Bound.AT_LEAST,
          "≥",
          Bound.AT_LEAST,
          ">",
          Bound.OVER,
          "<=",
          Bound.AT_MOST,
          "≦",
          Bound.AT_MOST,
          "≤",
          Bound.AT_MOST,
          "<",
          Bound.UNDER);
  private static final Pattern COMPARISON =
      Pattern.compile("(.+?)[ \\t-\\r]*(>=|≧|≥|<=|≦|≤|>|<|=)[ \\t-\\r]*(.+)");
  private static final Pattern OF_RIVER = Pattern.compile("(.+)の(.+)|(.+) of (.+)");

  Condition read(String token) {
    Matcher parts = COMPARISON.matcher(token);
    return parts.matches()
        ? comparison(parts.group(1), parts.group(2), parts.group(3))
        : word(token);
  }

  private Condition word(String word) {
    if (word.equals("上昇") || word.equals("rising")) {
      needSite(word);
      return new Rising();
    }
    if (word.equals("沿岸") || word.equals("coastal")) {
      return new Coastal();
    }
    if (gauge(word).isPresent() || !(signal(word).kind() instanceof Flag)) {
      throw new Refusal("plan.need-comparison", word);
    }
    return new Condition.SignalReaches(
        signal(word), new Threshold(BigDecimal.ONE, Bound.AT_LEAST, Text.of("record.yes")));
  }

  private Condition comparison(String input, String operator, String value) {
    if (input.equals("発見") || input.equals("finding")) {
      needSite(input);
      return found(RecordType.FINDING.field("finding"), operator, value);
    }
    if (input.equals("前兆") || input.equals("sign")) {
      if (place != Place.HAZARD) {
        throw new Refusal("plan.needs-hazard", input);
      }
      return found(RecordType.ABNORMAL_SIGN.field("sign"), operator, value);
    }
    if (RecordConditions.isNamedBy(input)) {
      return RecordConditions.parse(input, operator, value);
    }
    Bound bound = BOUNDS.get(operator);
    if (bound == null) {
      throw new Refusal("plan.operator", operator);
    }
    Optional<Gauge> gauge = gauge(input);
    if (gauge.isPresent()) {
      needHigh(input, bound);
      return new Condition.LevelReaches(gauge.get(), level(value, bound, List.of(gauge.get())));
    }
    Optional<Condition> measured =
        Signal.NAMES.meanings(input).isEmpty() ? measured(input, value, bound) : Optional.empty();
    return measured.orElseGet(() -> signalReaches(input, value, bound));
  }

  private static Condition found(@Nullable Field field, String operator, String value) {
    if (!operator.equals("=")) {
      throw new Refusal("plan.finding-operator");
    }
    Kind kinds = requireNonNull(field).kind();
    JsonElement kind = kinds.parse(new JsonPrimitive(value));
    return new Condition.Found(kind.getAsString(), kinds.show(kind));
  }

  private Condition signalReaches(String input, String value, Bound bound) {
    Signal signal = signal(input);
    needHigh(input, bound);
    if (signal == Signal.FORECAST_PEAK) {
      return new Condition.SignalReaches(signal, level(value, bound, gauges));
    }
    JsonElement parsed = signal.kind().parse(new JsonPrimitive(value));
    BigDecimal rank = requireNonNull(signal.kind().rank(parsed));
    if (signal.kind() instanceof Flag || (bound == Bound.OVER && signal.kind() instanceof Choice)) {
      throw new Refusal("plan.scale-operator", input);
    }
    return new Condition.SignalReaches(
        signal, new Threshold(rank, bound, signal.kind().show(parsed)));
  }

  /** A measure by its name, as in {@code 潮位}, {@code 厚田川の流域雨量指数} or {@code basin-index of 厚田川}. */
  private static Optional<Condition> measured(String input, String value, Bound bound) {
    Measure measure = measure(input);
    String river = "";
    Matcher parts = OF_RIVER.matcher(input);
    if (measure == null && parts.matches()) {
      boolean japanese = parts.group(1) != null;
      measure = measure(parts.group(japanese ? 2 : 3));
      river = Measured.key(parts.group(japanese ? 1 : 4));
    }
    if (measure == null) {
      return Optional.empty();
    }
    if (river.isEmpty() == measure.isByRiver()) {
      throw new Refusal(
          river.isEmpty() ? "plan.needs-river" : "plan.has-no-river", measure.label());
    }
    JsonElement mark = measure.kind().parse(new JsonPrimitive(value));
    return Optional.of(
        new Measured(
            measure, river, new Threshold(mark.getAsBigDecimal(), bound, measure.show(mark))));
  }

  private static @Nullable Measure measure(String name) {
    return Measure.find(Measure.NAMES.meanings(name).stream().findFirst().orElse(null));
  }

  /** A water level, given in metres or by the name of a mark. */
  private static Threshold level(String value, Bound bound, List<Gauge> among) {
    List<Gauge.Mark> marks =
        among.stream().flatMap(gauge -> gauge.marks().stream()).collect(toList());
    List<Gauge.Mark> named =
        marks.stream()
            .filter(mark -> Spelling.key(mark.name().in(Language.JA)).equals(Spelling.key(value)))
            .collect(toList());
    if (named.size() == 1) {
      return new Threshold(named.get(0).metres(), bound, named.get(0).shown());
    }
    if (Character.isLetter(value.charAt(0))) {
      throw new Refusal(
          "plan.unknown-mark",
          value,
          marks.stream().map(mark -> mark.name().in(Language.JA)).collect(toList()));
    }
    JsonElement metres = Amount.METRES.parse(new JsonPrimitive(value));
    return new Threshold(metres.getAsBigDecimal(), bound, Amount.METRES.show(metres));
  }

  private Optional<Gauge> gauge(String name) {
    return gauges.stream()
        .filter(gauge -> Plans.isCalled(name, gauge.id(), gauge.name(), gauge.otherNames()))
        .findFirst();
  }

  private Signal signal(String name) {
    Signal signal = Signal.find(Signal.NAMES.meanings(name).stream().findFirst().orElse(null));
    if (signal == null) {
      List<String> known = new ArrayList<>(List.of("上昇", "発見", "記録", "沿岸"));
      Arrays.stream(Measure.values()).forEach(each -> known.add(each.label().in(Language.JA)));
      gauges.forEach(gauge -> known.add(gauge.name().in(Language.JA)));
      Arrays.stream(Signal.values()).forEach(each -> known.add(each.label().in(Language.JA)));
      throw new Refusal("plan.unknown-input", name, Spelling.suggest(name, known));
    }
    if (signal.about() == Signal.About.SITE) {
      needSite(name);
    }
    return signal;
  }

  private void needSite(String input) {
    if (place != Place.RIVER) {
      throw new Refusal("plan.needs-site", input);
    }
  }

  private static void needHigh(String input, Bound bound) {
    if (bound.isLow()) {
      throw new Refusal("plan.low-operator", input);
    }
  }
}
