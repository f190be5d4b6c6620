package jp.genba.server.plan;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jp.genba.plan.Hazard;
import jp.genba.plan.Plan;
import jp.genba.plan.WrittenCondition;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.Measure;
import jp.genba.record.RecordType;
import jp.genba.record.Signal;
import jp.genba.rule.Condition;
import jp.genba.rule.Gauge;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** The conditions that a form offers for a river, a hazard or a tier, so that none is typed. */
public final class ConditionChoices {
  /** Stands in a condition for the number that is typed beside it. */
  private static final String NUMBER = "{number}";

  private final CriteriaOwner owner;
  private final Map<String, Text> choices = new LinkedHashMap<>();

  /** The terms that the criterion has now are among the choices, however they are spelt. */
  public ConditionChoices(CriteriaOwner owner, List<String> present) {
    this.owner = owner;
    present.forEach(
        term -> choices.put(term, WrittenCondition.read(term, owner.site()).describe()));
    Plan.Site site = owner.site();
    Hazard hazard = owner.hazard();
    if (site == null) {
      signals(
          Signal.RAIN,
          Signal.FLOOD,
          Signal.LANDSLIDE,
          Signal.WIND,
          Signal.SNOWSTORM,
          Signal.SNOW,
          Signal.WAVE,
          Signal.SURGE,
          Signal.TSUNAMI,
          Signal.INTENSITY,
          Signal.VOLCANO,
          Signal.RECORD_RAIN);
      measures("1時間雨量", "24時間雨量");
    } else if (hazard == null) {
      river(site);
    } else {
      hazard(hazard);
    }
  }

  private void river(Plan.Site site) {
    for (Gauge gauge : site.gauges()) {
      Marks.of(gauge).keySet().forEach(mark -> offer(gauge.id() + " >= " + mark));
      choices.put(
          gauge.id() + " >= " + NUMBER,
          Text.of("planning.at-least-number", Text.of("rule.level-of", gauge.name()), "m"));
    }
    offer("上昇");
    if (site.gauges().size() == 1) {
      Marks.of(site.gauges().get(0)).keySet().forEach(mark -> offer("予測最高水位 >= " + mark));
    }
    signals(
        Signal.FLOOD_FORECAST,
        Signal.KIKIKURU,
        Signal.RISK_LINE,
        Signal.UPSTREAM_SURGE,
        Signal.UPSTREAM_RAIN,
        Signal.RAIN,
        Signal.FLOOD,
        Signal.NIGHT_STORM,
        Signal.TYPHOON_GALE,
        Signal.RECORD_RAIN);
    found("発見", RecordType.FINDING.field("finding"));
    measures("1時間雨量", "24時間雨量");
  }

  private void hazard(Hazard hazard) {
    switch (hazard) {
      case TSUNAMI -> {
        signals(Signal.TSUNAMI, Signal.INTENSITY, Signal.FELT_INTENSITY, Signal.LONG_SHAKING);
        measures("津波の高さ");
      }
      case LANDSLIDE -> {
        signals(
            Signal.LANDSLIDE,
            Signal.RAIN,
            Signal.RECORD_RAIN,
            Signal.NIGHT_STORM,
            Signal.TYPHOON_GALE);
        measures("1時間雨量", "24時間雨量", "土壌雨量指数");
      }
      case SURGE -> {
        signals(Signal.SURGE, Signal.WAVE, Signal.WIND, Signal.TYPHOON_GALE);
        measures("潮位", "有義波高");
      }
      case RAIN -> {
        signals(Signal.RAIN, Signal.FLOOD, Signal.RECORD_RAIN, Signal.NIGHT_STORM);
        measures("1時間雨量", "24時間雨量", "表面雨量指数");
      }
      case VOLCANO -> {
        signals(Signal.VOLCANO, Signal.ASHFALL);
        measures("降灰の厚さ");
      }
    }
    found("前兆", RecordType.ABNORMAL_SIGN.field("sign"));
  }

  private void signals(Signal... signals) {
    for (Signal signal : signals) {
      String name = signal.label().in(Language.JA);
      if (signal.kind() instanceof Choice) {
        grades(signal).forEach(grade -> offer(name + " >= " + grade));
      } else {
        offer(name);
      }
    }
  }

  /** The grades that mean something has been issued. No tsunami has a 危険警報. */
  static List<String> grades(Signal signal) {
    return ((Choice) signal.kind())
        .ids().stream()
            .skip(1)
            .filter(grade -> signal != Signal.TSUNAMI || !grade.equals("danger"))
            .toList();
  }

  private void measures(String... names) {
    for (String name : names) {
      Measure measure =
          requireNonNull(Measure.find(Measure.NAMES.meanings(name).iterator().next()));
      choices.put(
          name + " >= " + NUMBER,
          Text.of(
              "planning.at-least-number",
              measure.label(),
              measure.unit().isEmpty() ? "-" : measure.unit()));
    }
  }

  private void found(String input, @Nullable Field field) {
    ((Choice) requireNonNull(field).kind()).ids().forEach(kind -> offer(input + " = " + kind));
  }

  private void offer(String term) {
    Text words = WrittenCondition.read(term, owner.site()).describe();
    if (choices.values().stream()
        .noneMatch(each -> each.in(Language.JA).equals(words.in(Language.JA)))) {
      choices.put(term, words);
    }
  }

  /** The words for each choice, by its value. */
  public Map<String, Text> all() {
    return choices;
  }

  /** The term that a choice and the number beside it come to. */
  public String term(String choice, String number) {
    Text words = choices.get(choice);
    if (words == null) {
      throw new Refusal("planning.gone");
    }
    if (choice.contains(NUMBER) == Spelling.isBlank(number)) {
      throw new Refusal(
          Spelling.isBlank(number) ? "planning.need-number" : "planning.takes-no-number", words);
    }
    if (!choice.contains(NUMBER)) {
      return choice;
    }
    String digits = Spelling.key(number);
    if (!digits.matches("-?[0-9]{1,6}([.][0-9]{1,3})?[a-z]{0,2}")) {
      throw new Refusal("planning.need-number", words);
    }
    String term = choice.replace(NUMBER, digits);
    if (WrittenCondition.read(term, owner.site()) instanceof Condition.LevelReaches level) {
      Marks.checkAmong(level.gauge(), digits);
    }
    return term;
  }
}
