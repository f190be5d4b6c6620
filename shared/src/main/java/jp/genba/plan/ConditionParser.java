package jp.genba.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.record.Amount;
import jp.genba.record.Choice;
import jp.genba.record.Flag;
import jp.genba.record.Kind;
import jp.genba.record.Measure;
import jp.genba.record.RecordType;
import jp.genba.record.Signal;
import jp.genba.rule.Condition;
import jp.genba.rule.Gauge;
import jp.genba.rule.Measured;
import jp.genba.rule.Rising;
import jp.genba.rule.Threshold;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads a clause's {@code when}, such as {@code 篠路 >= 避難判断水位 かつ 上昇}.
 *
 * <p>かつ and または cannot be mixed without brackets: a plan must not rest on precedence.
 */
final class ConditionParser {
  private static final Pattern TOKEN =
      Pattern.compile("[()]|かつ|または|(?<![\\w-])(?:and|or)(?![\\w-])");
  private static final Set<String> AND = Set.of("かつ", "and");
  private static final Set<String> OR = Set.of("または", "or");
  private static final int DEEPEST = 10;

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Terms terms;

  ConditionParser(String written, Terms terms) {
    this.terms = terms;
    String narrow = Spelling.narrow(written);
    Matcher token = TOKEN.matcher(narrow);
    int done = 0;
    while (token.find()) {
      push(narrow.substring(done, token.start()));
      push(token.group());
      done = token.end();
    }
    push(narrow.substring(done));
  }

  private void push(String token) {
    if (!Spelling.isBlank(token)) {
      tokens.add(Spelling.strip(token));
    }
  }

  Condition parse() {
    Condition condition = sequence(0);
    if (!tokens.isEmpty()) {
      throw new Refusal("plan.unexpected", tokens.remove());
    }
    return condition;
  }

  private Condition sequence(int depth) {
    List<Condition> parts = new ArrayList<>(List.of(term(depth)));
    boolean all = nextIs(AND);
    while (nextIs(AND) || nextIs(OR)) {
      if (nextIs(AND) != all) {
        throw new Refusal("plan.mixed");
      }
      tokens.remove();
      parts.add(term(depth));
    }
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return all ? new Condition.AllOf(parts) : new Condition.AnyOf(parts);
  }

  private boolean nextIs(Set<String> words) {
    return !tokens.isEmpty() && words.contains(tokens.element());
  }

  private Condition term(int depth) {
    if (tokens.isEmpty()) {
      throw new Refusal("plan.unfinished");
    }
    String token = tokens.remove();
    if (token.equals("(") && depth < DEEPEST) {
      Condition inner = sequence(depth + 1);
      if (!")".equals(tokens.poll())) {
        throw new Refusal("plan.unclosed");
      }
      return inner;
    }
    if (TOKEN.matcher(token).matches()) {
      throw new Refusal("plan.unexpected", token);
    }
    return terms.read(token);
  }
}
