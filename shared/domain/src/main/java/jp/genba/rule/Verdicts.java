package jp.genba.rule;

import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The verdicts on a set of clauses, and what they come to. */
public record Verdicts(List<Verdict> all) {
  public static Verdicts of(List<Clause> clauses, Scene scene) {
    return new Verdicts(clauses.stream().map(clause -> clause.judge(scene)).collect(toList()));
  }

  /** The highest level that is met; 0 if none. */
  public int level() {
    return highest(Verdict.State.MET);
  }

  /** The highest level that is pending, if it is above {@link #level}; otherwise 0. */
  public int pending() {
    int pending = highest(Verdict.State.PENDING);
    return pending > level() ? pending : 0;
  }

  /** The clauses that meet {@link #level}. */
  public List<Verdict> deciding() {
    return in(Verdict.State.MET).stream()
        .filter(verdict -> verdict.clause().level() == level())
        .collect(toList());
  }

  /** The pending clauses above {@link #level}, gravest first. */
  public List<Verdict> open() {
    return in(Verdict.State.PENDING).stream()
        .filter(verdict -> verdict.clause().level() > level())
        .collect(toList());
  }

  /** The clauses that explain the outcome: the deciding ones, and then the open ones. */
  public List<Verdict> telling() {
    return Stream.concat(deciding().stream(), open().stream()).collect(toList());
  }

  /** The clauses in one state, gravest first. */
  public List<Verdict> in(Verdict.State state) {
    return all.stream()
        .filter(verdict -> verdict.state() == state)
        .sorted(Comparator.comparingInt(verdict -> -verdict.clause().level()))
        .collect(toList());
  }

  private int highest(Verdict.State state) {
    return all.stream()
        .filter(verdict -> verdict.state() == state)
        .mapToInt(verdict -> verdict.clause().level())
        .max()
        .orElse(0);
  }
}
