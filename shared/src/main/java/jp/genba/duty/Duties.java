package jp.genba.duty;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import jp.genba.damage.Entry;
import jp.genba.display.RecordWords;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.plan.Duty;
import jp.genba.plan.Handbook;
import jp.genba.plan.Plan;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.record.Signal;
import jp.genba.rule.Clause;
import jp.genba.rule.Condition;
import jp.genba.rule.Facts;
import jp.genba.rule.Gauge;
import jp.genba.rule.Recorded;
import jp.genba.rule.Scene;
import jp.genba.rule.Verdict;
import jp.genba.rule.Verdicts;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The to-do list that follows from an office's records.
 *
 * <p>A duty arises when a record makes one of its criteria true, and stays until it is ticked off,
 * even after the warning is lifted. Grounds that follow closely, or repeat a warning that is still
 * in force, belong to the same occasion, and a tick on any of them serves for all. So two people
 * who record one earthquake offline do not leave two clocks running.
 */
public final class Duties {
  /** An occasion leaves the list this long after it arose or fell due. */
  private static final Duration KEPT = Duration.ofDays(60);

  /** With a shorter gap between occasions, reading every ground is as cheap as skipping. */
  private static final Duration WORTH_SKIPPING = Duration.ofHours(1);

  private final Handbook handbook;
  private final Records records;
  private final Instant now;
  private final boolean drill;
  private final Facts facts;
  private final RecordWords words;
  private final Map<RecordType, List<FieldRecord>> fetched = new EnumMap<>(RecordType.class);

  private Duties(Handbook handbook, Records records, Instant now, boolean drill) {
    this.handbook = handbook;
    this.records = records;
    this.now = now;
    this.drill = drill;
    this.facts = factsAt(now);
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

  /** Grounds that are one occasion, and the firmest verdict that any of them led to. */
  private static final class Run {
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

  private Stream<Task> arisen(Duty duty) {
    Deque<Run> runs = new ArrayDeque<>();
    for (FieldRecord ground : grounds(duty)) {
      Run last = runs.peekLast();
      if (last != null && continues(duty, last, ground)) {
        last.grounds.add(ground);
        if (last.isPrompt()) {
          firmest(duty, ground)
              .filter(verdict -> verdict.state() == Verdict.State.MET)
              .ifPresent(
                  verdict -> {
                    last.verdict = verdict;
                    last.deciding = ground;
                  });
        }
      } else {
        firmest(duty, ground)
            .ifPresent(
                verdict -> {
                  runs.add(new Run(verdict, ground));
                  runs.getLast().grounds.add(ground);
                });
      }
    }
    return runs.stream()
        .filter(run -> !run.grounds.get(0).at().plus(duty.within()).plus(KEPT).isBefore(now))
        .map(run -> task(duty, run));
  }

  private List<FieldRecord> grounds(Duty duty) {
    Set<FieldRecord> grounds = new TreeSet<>(Query.BY_TIME);
    for (Clause clause : duty.clauses()) {
      candidates(duty, clause).filter(clause::isReachedBy).forEach(grounds::add);
    }
    return new ArrayList<>(grounds);
  }

  private Stream<FieldRecord> candidates(Duty duty, Clause clause) {
    if (clause.condition() instanceof Recorded recorded
        && Entry.SOURCES.types().contains(recorded.type().id())
        && duty.again().compareTo(WORTH_SKIPPING) >= 0) {
      return landmarks(duty, recorded);
    }
    return clause
        .condition()
        .leaves()
        .map(Condition::reads)
        .filter(Optional::isPresent)
        .map(Optional::get)
        .distinct()
        .flatMap(type -> fetch(type).stream());
  }

  /** The records that the occasions turn on, and those that a tick names. */
  private Stream<FieldRecord> landmarks(Duty duty, Recorded recorded) {
    Query query = recent(recorded.type()).in(handbook.office());
    List<Instant> ticks =
        Stream.concat(ticks(duty), deeds(duty)).map(FieldRecord::at).collect(toList());
    return Stream.concat(
        new Landmarks(records, query, recorded::isReachedBy)
            .between(earliest(), now, duty.again(), ticks).stream(),
        ticks(duty)
            .map(tick -> records.get(tick.text("occasion", "")))
            .filter(named -> named != null && query.matches(named)));
  }

  private static boolean reaches(Duty duty, FieldRecord record) {
    return duty.clauses().stream().anyMatch(clause -> clause.isReachedBy(record));
  }

  /** A tick for the shaking must not swallow the tsunami warning that follows it. */
  private boolean isNewSinceDone(Duty duty, Run run, FieldRecord ground) {
    boolean newKind =
        duty.clauses().stream()
            .filter(clause -> clause.isReachedBy(ground))
            .noneMatch(
                clause -> clause.prompt() || run.grounds.stream().anyMatch(clause::isReachedBy));
    FieldRecord done = newKind && !run.isPrompt() ? done(duty, run) : null;
    return done != null && done.at().isBefore(ground.at());
  }

  private boolean continues(Duty duty, Run run, FieldRecord ground) {
    if (isNewSinceDone(duty, run, ground)) {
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
            .filter(before -> reaches(duty, before.record()))
            .isPresent();
  }

  /** How the criteria that this record reaches stood at its moment, if any was met or pending. */
  private Optional<Verdict> firmest(Duty duty, FieldRecord ground) {
    Scene scene = Scene.of(factsAt(ground.at()), handbook.office());
    return duty.clauses().stream()
        .filter(clause -> clause.isReachedBy(ground))
        .map(clause -> clause.judgeOnReaching(scene))
        .min(comparing(Verdict::state))
        .filter(
            verdict ->
                verdict.state() == Verdict.State.MET || verdict.state() == Verdict.State.PENDING);
  }

  private Task task(Duty duty, Run run) {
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
        done(duty, run));
  }

  /** While it is not known that the lines are up, the call is a prompt. */
  private Stream<Task> gaugeCalls(Duty duty) {
    List<Task> tasks = new ArrayList<>();
    for (Gauge gauge : handbook.plan().gauges()) {
      for (GaugeCall call : GaugeCall.of(gauge, duty.marks(), facts, handbook.plan().timing())) {
        Scene scene =
            Scene.of(call.at().isBefore(now) ? factsAt(call.at()) : facts, handbook.office());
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
                        done(duty, Set.of(call.occasion()), call.at())))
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

  private @Nullable FieldRecord done(Duty duty, Run run) {
    return done(
        duty, run.grounds.stream().map(FieldRecord::id).collect(toSet()), run.grounds.get(0).at());
  }

  private @Nullable FieldRecord done(Duty duty, Set<String> occasions, Instant arose) {
    Stream<FieldRecord> ticks =
        ticks(duty)
            .filter(
                tick ->
                    tick.text("occasion") == null
                        ? !tick.at().isBefore(arose)
                        : occasions.contains(tick.text("occasion")));
    return Stream.concat(ticks, deeds(duty).filter(deed -> !deed.at().isBefore(arose)))
        .min(Query.BY_TIME)
        .orElse(null);
  }

  private Stream<FieldRecord> ticks(Duty duty) {
    return fetch(RecordType.DUTY_DONE).stream()
        .filter(tick -> duty.isCalled(tick.text("duty", "")));
  }

  private Stream<FieldRecord> deeds(Duty duty) {
    return duty.doneWhen() instanceof Recorded deed
        ? fetch(deed.type()).stream().filter(deed::isReachedBy)
        : Stream.empty();
  }

  private List<FieldRecord> fetch(RecordType type) {
    return fetched.computeIfAbsent(
        type, key -> Owners.concerning(handbook.office(), type, records, recent(type)));
  }

  private Query recent(RecordType type) {
    return Query.of(type).drill(drill).between(earliest(), now);
  }

  /** Twice as far back as the list goes, so that no listed occasion loses its first ground. */
  private Instant earliest() {
    return now.minus(KEPT.multipliedBy(2));
  }

  private Facts factsAt(Instant moment) {
    return new Facts(records, moment, drill, handbook.plan().timing());
  }
}
