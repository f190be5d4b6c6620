package jp.genba.rule;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.function.Function;
import jp.genba.text.Text;

/**
 * What is known of one condition, and why.
 *
 * @param suggestive whether some part of it other than the rising trend or the coast is true
 * @param reasons which of several grounds made it true, where that is not plain from the condition
 */
public record Outcome(
    Truth truth,
    boolean suggestive,
    List<Observation> used,
    List<Question> missing,
    List<Text> reasons) {
  static final Outcome NO = new Outcome(Truth.FALSE, false, List.of(), List.of(), List.of());

  static Outcome yes(List<Observation> used) {
    return new Outcome(Truth.TRUE, true, used, List.of(), List.of());
  }

  static Outcome no(List<Observation> used) {
    return new Outcome(Truth.FALSE, false, used, List.of(), List.of());
  }

  static Outcome unknown(List<Observation> used, Question question) {
    return new Outcome(Truth.UNKNOWN, false, used, List.of(question), List.of());
  }

  static Outcome allOf(List<Outcome> parts) {
    return combine(parts.stream().map(Outcome::truth).reduce(Truth.TRUE, Truth::and), parts);
  }

  /** When one part is true, the others have no bearing and are left out of the explanation. */
  static Outcome anyOf(List<Outcome> parts) {
    Truth truth = parts.stream().map(Outcome::truth).reduce(Truth.FALSE, Truth::or);
    return combine(
        truth,
        parts.stream()
            .filter(part -> truth != Truth.TRUE || part.truth == truth)
            .collect(toList()));
  }

  private static Outcome combine(Truth truth, List<Outcome> parts) {
    return new Outcome(
        truth,
        truth != Truth.FALSE && parts.stream().anyMatch(Outcome::suggestive),
        gather(parts, Outcome::used),
        truth == Truth.UNKNOWN ? gather(parts, Outcome::missing) : List.of(),
        gather(parts, Outcome::reasons));
  }

  private static <T> List<T> gather(List<Outcome> parts, Function<Outcome, List<T>> items) {
    return parts.stream().flatMap(part -> items.apply(part).stream()).distinct().collect(toList());
  }
}
