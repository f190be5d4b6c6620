package jp.genba.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.rule.Condition;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;

/**
 * Reads a clause's {@code when}, such as {@code 篠路 >= 避難判断水位 かつ 上昇}.
 *
 * <p>かつ and または cannot be mixed without brackets: a plan must not rest on precedence.
 */
final class ConditionParser {
  private static final Pattern TOKEN =
      Pattern.compile("[()]|かつ|または|(?<![a-zA-Z0-9_-])(?:and|or)(?![a-zA-Z0-9_-])");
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
