package jp.genba.duty;

import static java.util.Comparator.comparing;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.Duty;
import jp.genba.record.FieldRecord;
import jp.genba.record.Signal;
import jp.genba.rule.Facts;
import jp.genba.rule.Scene;
import jp.genba.rule.Verdict;

/**
 * Groups the records that give rise to one duty into separate occasions.
 *
 * <p>Grounds that follow closely, or repeat a warning that is still in force, belong to the same
 * occasion, and a tick on any of them serves for all. So two people who record one earthquake
 * offline do not leave two clocks running.
 */
record Occasions(Duty duty, Office office, DutyRecords records, Facts facts) {
  /** Grounds that are one occasion, and the firmest verdict that any of them led to. */
  static final class Run {
    final List<FieldRecord> grounds = new ArrayList<>();
    Verdict verdict;
    FieldRecord deciding;

    Run(Verdict verdict, FieldRecord deciding) {
      this.verdict = verdict;
      this.deciding = deciding;
    }

    boolean isPrompt() {
      return verdict.state() != Verdict.State.MET;
    }
  }

  /** Those that are still on the list, oldest first. */
  Stream<Run> listed() {
    Deque<Run> runs = new ArrayDeque<>();
    for (FieldRecord ground : records.grounds(duty)) {
      Run last = runs.peekLast();
      if (last != null && continues(last, ground)) {
        last.grounds.add(ground);
        if (last.isPrompt()) {
          firmest(ground)
              .filter(verdict -> verdict.state() == Verdict.State.MET)
              .ifPresent(
                  verdict -> {
                    last.verdict = verdict;
                    last.deciding = ground;
                  });
        }
      } else {
        firmest(ground)
            .ifPresent(
                verdict -> {
                  runs.add(new Run(verdict, ground));
                  runs.getLast().grounds.add(ground);
                });
      }
    }
    return runs.stream()
        .filter(
            run ->
                !run.grounds
                    .get(0)
                    .at()
                    .plus(duty.within())
                    .plus(DutyRecords.KEPT)
                    .isBefore(facts.now()));
  }

  private boolean reaches(FieldRecord record) {
    return duty.clauses().stream().anyMatch(clause -> clause.isReachedBy(record));
  }

  /**
   * A new kind of ground after the duty was ticked off starts a new occasion, as when a tsunami
   * warning follows the shaking.
   */
  private boolean isNewSinceDone(Run run, FieldRecord ground) {
    boolean newKind =
        duty.clauses().stream()
            .filter(clause -> clause.isReachedBy(ground))
            .noneMatch(
                clause -> clause.prompt() || run.grounds.stream().anyMatch(clause::isReachedBy));
    FieldRecord done = newKind && !run.isPrompt() ? records.done(duty, run.grounds) : null;
    return done != null && done.at().isBefore(ground.at());
  }

  private boolean continues(Run run, FieldRecord ground) {
    if (isNewSinceDone(run, ground)) {
      return false;
    }
    Instant last = run.grounds.get(run.grounds.size() - 1).at();
    if (Duration.between(last, ground.at()).compareTo(duty.again()) < 0) {
      return true;
    }
    Signal signal = Signal.find(ground.text("signal"));
    return signal != null
        && signal.life() == Signal.Life.STANDS
        && Hokkaido.find(ground.municipality()) instanceof Municipality town
        && facts
            .inMunicipality(town, signal)
            .standingBefore(ground.at())
            .filter(before -> reaches(before.record()))
            .isPresent();
  }

  /** How the criteria that this record reaches stood at its moment, if any was met or pending. */
  private Optional<Verdict> firmest(FieldRecord ground) {
    Scene scene = Scene.of(records.factsAt(ground.at()), office);
    return duty.clauses().stream()
        .filter(clause -> clause.isReachedBy(ground))
        .map(clause -> clause.judgeOnReaching(scene))
        .min(comparing(Verdict::state))
        .filter(
            verdict ->
                verdict.state() == Verdict.State.MET || verdict.state() == Verdict.State.PENDING);
  }
}
