package jp.genba.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.record.Flag;
import jp.genba.record.Signal;
import jp.genba.rule.Clause;
import jp.genba.rule.Condition;
import jp.genba.rule.Recent;
import jp.genba.text.Faults;
import jp.genba.text.Refusal;
import jp.genba.text.Resources;
import jp.genba.text.Spelling;

/** Reads what recurs throughout a plan file, and gathers the faults of all its parts. */
final class Parts {
  static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,59}");
  private static final Pattern SPAN = Pattern.compile("([0-9]{1,5})(分|時間|日|min|h|d)");
  private static final String DEFAULTS_FILE = "plan/defaults.yaml";

  /** What holds where a plan file is silent. */
  static final PlanNode DEFAULTS = PlanNode.parse(DEFAULTS_FILE, Resources.text(DEFAULTS_FILE));

  final Faults faults = new Faults();

  <T> List<T> eachEntry(PlanNode parent, String key, BiFunction<String, PlanNode, T> reader) {
    List<T> read = new ArrayList<>();
    parent
        .entries(key)
        .forEach((id, node) -> faults.attempt(() -> read.add(reader.apply(id(id, node), node))));
    return read;
  }

  <T> List<T> each(List<PlanNode> nodes, Function<PlanNode, T> reader) {
    List<T> read = new ArrayList<>();
    nodes.forEach(node -> faults.attempt(() -> read.add(reader.apply(node))));
    return read;
  }

  static String id(String id, PlanNode node) {
    if (!ID.matcher(id).matches()) {
      throw node.refusal("plan.bad-id", id);
    }
    return id;
  }

  /** Criteria that are judged for the whole office. */
  List<Clause> criteria(List<PlanNode> nodes, int level) {
    return each(
        nodes,
        node -> {
          node.allow("when", "source", "prompt", "notes");
          return clause(node, level, node.get("source").text(), Terms.OF_AN_OFFICE);
        });
  }

  static Clause clause(PlanNode node, int level, String source, Terms terms) {
    return clause(node, level, source, terms, when -> when);
  }

  /** A clause whose condition is first filled in, as a standard one is with its gauge. */
  static Clause clause(
      PlanNode node, int level, String source, Terms terms, UnaryOperator<String> filling) {
    Condition condition =
        node.get("when").as(written -> new ConditionParser(filling.apply(written), terms).parse());
    if (node.find("for").isPresent() || node.find("until").isPresent()) {
      condition =
          new Recent(
              condition,
              node.get("for").as(Parts::duration),
              node.find("until")
                  .map(signal -> Signal.find(signal.value(Signal.NAMES).getAsString()))
                  .orElse(null));
    }
    return new Clause(
        level,
        source,
        condition,
        node.find("prompt")
            .map(prompt -> prompt.value(new Flag(true)).getAsBoolean())
            .orElse(false),
        node.words("notes"));
  }

  /** A condition that is judged for the whole office. */
  static Condition condition(PlanNode node) {
    return node.as(written -> new ConditionParser(written, Terms.OF_AN_OFFICE).parse());
  }

  static Duration duration(String written) {
    Matcher parts = SPAN.matcher(Spelling.key(written));
    if (!parts.matches()) {
      throw new Refusal("plan.need-span");
    }
    long count = Long.parseLong(parts.group(1));
    return switch (parts.group(2)) {
      case "分", "min" -> Duration.ofMinutes(count);
      case "時間", "h" -> Duration.ofHours(count);
      default -> Duration.ofDays(count);
    };
  }
}
