package jp.genba.duty;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.display.RecordWords;
import jp.genba.office.Hokkaido;
import jp.genba.plan.Duty;
import jp.genba.plan.Handbook;
import jp.genba.plan.Plan;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.Records;
import jp.genba.rule.Facts;
import jp.genba.rule.Gauge;
import jp.genba.rule.Scene;
import jp.genba.rule.Verdict;
import jp.genba.rule.Verdicts;
import jp.genba.text.Language;
import jp.genba.text.Text;

/**
 * The to-do list that follows from an office's records.
 *
 * <p>A duty arises when a record makes one of its criteria true, and stays until it is ticked off,
 * even after the warning is lifted.
 */
public final class Duties {
  private final Handbook handbook;
  private final DutyRecords records;
  private final Facts facts;
  private final RecordWords words;

  private Duties(Handbook handbook, Records records, Instant now, boolean drill) {
    this.handbook = handbook;
    this.records = new DutyRecords(handbook, records, now, drill);
    this.facts = this.records.factsAt(now);
    this.words = RecordWords.of(records);
  }

  /** Open tasks first, the most pressing at the top; then those that are done. */
  public static List<Task> of(Handbook handbook, Records records, Instant now, boolean drill) {
    Duties duties = new Duties(handbook, records, now, drill);
    return handbook.duties().stream()
        .flatMap(duty -> duty.marks().isEmpty() ? duties.arisen(duty) : duties.gaugeCalls(duty))
        .sorted(Task.ORDER)
        .collect(toList());
  }

  /** The grounds for a duty that only a person can judge, each led by its duty. */
  public static List<Text> judgement(Handbook handbook) {
    return handbook.duties().stream()
        .flatMap(
            duty ->
                duty.judgement().stream().map(ground -> Text.of("text.at", duty.name(), ground)))
        .collect(toList());
  }

  private Stream<Task> arisen(Duty duty) {
    return new Occasions(duty, handbook.office(), records, facts)
        .listed()
        .map(run -> task(duty, run));
  }

  private Task task(Duty duty, Occasions.Run run) {
    FieldRecord first = run.grounds.get(0);

    return new Task(
        duty,
        first.id(),
        Text.of(
            "duty.reason",
            run.deciding.at(),
            Hokkaido.nameOf(Owners.of(run.deciding)),
            words.summary(run.deciding)),
        run.verdict.clause(),
        run.isPrompt(),
        first.at(),
        duty.within().isZero() ? null : first.at().plus(duty.within()),
        tell(duty, run.deciding),
        records.done(duty, run.grounds));
  }

  /**
   * Unless a signal says whether the telemetry lines are down, a person must judge whether to call.
   */
  private Stream<Task> gaugeCalls(Duty duty) {
    List<Task> tasks = new ArrayList<>();
    for (Gauge gauge : handbook.plan().gauges()) {
      for (GaugeCall call : GaugeCall.of(gauge, duty.marks(), facts, handbook.plan().timing())) {
        Scene scene =
            Scene.of(
                call.at().isBefore(facts.now()) ? records.factsAt(call.at()) : facts,
                handbook.office());
        Verdicts.of(duty.clauses(), scene).all().stream()
            .min(comparing(Verdict::state))
            .filter(verdict -> verdict.state() != Verdict.State.NOT_MET)
            .map(
                verdict ->
                    new Task(
                        duty,
                        call.occasion(),
                        call.reason(),
                        verdict.clause(),
                        verdict.state() != Verdict.State.MET,
                        call.at(),
                        call.hourly() ? call.at() : null,
                        tell(duty, call.reading()),
                        records.done(duty, Set.of(call.occasion()), call.at())))
            .ifPresent(tasks::add);
      }
    }
    return tasks.stream();
  }

  private List<Plan.Contact> tell(Duty duty, FieldRecord ground) {
    List<Plan.Contact> tell = new ArrayList<>();
    for (Text called : duty.tell()) {
      if (called.in(Language.JA).equals(Duty.LISTED)) {
        List<Plan.Contact> listed = handbook.listedFor(ground);
        tell.addAll(
            listed.isEmpty() ? List.of(handbook.contact(Text.of("warning.no-list"))) : listed);
      } else {
        tell.add(handbook.contact(called));
      }
    }
    return tell;
  }
}
