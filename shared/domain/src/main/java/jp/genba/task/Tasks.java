package jp.genba.task;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import jp.genba.change.Draft;
import jp.genba.change.Ledger;
import jp.genba.compatibility.Internal;
import jp.genba.display.RecordWords;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.plan.Safety;
import jp.genba.record.FieldRecord;
import jp.genba.record.LastSeen;
import jp.genba.record.Latest;
import jp.genba.record.Owners;
import jp.genba.record.Position;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Reference;
import jp.genba.rule.Gauge;
import jp.genba.safety.Acknowledgements;
import jp.genba.safety.Person;
import jp.genba.safety.Recall;
import jp.genba.safety.Withdrawal;
import jp.genba.staffing.Muster;
import jp.genba.staffing.Roster;
import jp.genba.text.Language;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Works out an office's tasks from the records. No state is stored, so a task that is given to
 * someone else while its first holder finishes it offline comes out the same on every replica.
 */
@Internal
public final class Tasks {
  private final Office office;
  private final Ledger ledger;
  private final Instant now;
  private final boolean drill;
  private final List<FieldRecord> given;
  private final Map<String, List<FieldRecord>> reports;
  private final Map<Office, Map<String, Set<String>>> sections = new HashMap<>();
  private @Nullable Plans plans;

  public Tasks(Office office, Ledger ledger, Instant now, boolean drill) {
    this.office = office;
    this.ledger = ledger;
    this.now = now;
    this.drill = drill;
    this.given =
        Owners.within(
            office,
            ledger,
            Query.of(RecordType.TASK).drill(drill).only(Query.Only.STANDING_AND_WITHDRAWN));
    this.reports =
        given.isEmpty()
            ? Map.of()
            : Owners.within(office, ledger, Query.of(RecordType.TASK_REPORT).drill(drill)).stream()
                .collect(groupingBy(report -> report.text("task", "")));
  }

  /** Those that are not withdrawn, the most pressing first. */
  public List<FieldTask> all() {
    return sorted(given.stream().filter(task -> !task.withdrawn()));
  }

  public Optional<FieldTask> find(String id) {
    return given.stream().filter(task -> task.id().equals(id)).findFirst().map(this::judge);
  }

  /** This person's own and their section's, the most pressing first. */
  public List<FieldTask> of(Person person) {
    return sorted(
        given.stream()
            .filter(
                task ->
                    !task.withdrawn()
                        && holders(task, Acknowledgements.of(task, ledger)).stream()
                            .anyMatch(person::isCalled)));
  }

  /** What this person accepted and no longer has, until they have said that they know. */
  public List<FieldTask> takenFrom(Person person) {
    return sorted(
            given.stream()
                .filter(
                    task ->
                        lastAnswers(reportsOn(task)).stream()
                            .anyMatch(
                                answer ->
                                    person.isCalled(Person.nameIn(answer))
                                        && "accepted".equals(answer.text("state")))))
        .stream()
        .filter(
            task ->
                !task.isHeldBy(person)
                    && (task.state() != FieldTask.State.DONE || task.repeats())
                    && !task.receipts().by(person.name(), Acknowledgements.READ).isPresent())
        .collect(toList());
  }

  /** The receipts that this person's device owes for the tasks and recalls that have reached it. */
  public List<Draft> receiptsOwedBy(Person person) {
    return Stream.concat(
            of(person).stream().filter(task -> !task.isOver()).map(FieldTask::receipts),
            Recall.inForce(office, ledger, drill).stream().map(Recall::heard))
        .filter(heard -> !heard.by(person.name(), Acknowledgements.DELIVERED).isPresent())
        .map(heard -> heard.draft(person.name(), Acknowledgements.DELIVERED))
        .collect(toList());
  }

  private List<FieldTask> sorted(Stream<FieldRecord> tasks) {
    return tasks.map(this::judge).sorted(FieldTask.MOST_PRESSING).collect(toList());
  }

  private List<FieldRecord> reportsOn(FieldRecord task) {
    return reports.getOrDefault(task.id(), List.of());
  }

  private Plans plans() {
    if (plans == null) {
      plans = Plans.in(ledger);
    }
    return plans;
  }

  private FieldTask judge(FieldRecord task) {
    Municipality town = Hokkaido.municipality(task.municipality());
    Plan plan = plans().of(town);
    Acknowledgements receipts = Acknowledgements.of(task, ledger);
    Set<String> holders = holders(task, receipts);
    Set<String> keys = holders.stream().map(Spelling::key).collect(toSet());
    List<FieldRecord> answers =
        lastAnswers(
            reportsOn(task).stream()
                .filter(
                    report ->
                        task.version().equals(report.text("edition"))
                            && keys.contains(Spelling.key(Person.nameIn(report))))
                .collect(toList()));
    List<Gauge> gauges = gauges(task, plan);
    Set<String> everHeld = new HashSet<>(holders);
    receipts.all().forEach(receipt -> everHeld.add(Person.nameIn(receipt)));
    Finishes finishes = new Finishes(ledger, now);
    Stream<FieldRecord> done =
        Stream.concat(
            finishes.reported(task, reportsOn(task)),
            finishes.recorded(task, gauges, everHeld, plan));
    Optional<Duration> interval = FieldTask.interval(task);
    FieldRecord finish =
        (interval.isPresent() || task.text("gate") != null
                ? done.filter(each -> !interval.isPresent() || LastSeen.isTimely(each, now))
                    .max(Query.BY_TIME)
                : done.min(
                    comparing((FieldRecord each) -> !showsTrouble(each))
                        .thenComparing(Query.BY_TIME)))
            .orElse(null);
    boolean stuck = finish != null && FieldTask.saysStuck(finish);
    boolean finished =
        finish != null
            && !stuck
            && (!interval.isPresent()
                || (!ledger.isTimeGuessed() && now.isBefore(finish.at().plus(interval.get()))));
    List<Text> where = where(task);
    return new FieldTask(
        task,
        where,
        position(task, gauges, plan),
        gauges,
        holders,
        receipts,
        answers,
        finish,
        finished
            ? FieldTask.State.DONE
            : stuck && keys.contains(Spelling.key(Person.nameIn(requireNonNull(finish))))
                ? FieldTask.State.DECLINED
                : answered(answers, keys.size()),
        finished && !interval.isPresent() ? null : reasonToLeave(task, where, town, plan));
  }

  /** Where two people finished one task, one's "no damage" must not hide what the other found. */
  private static boolean showsTrouble(FieldRecord finish) {
    return Finishes.DAMAGE.matches(finish) || "damage".equals(finish.text("result"));
  }

  private static List<FieldRecord> lastAnswers(List<FieldRecord> some) {
    return Latest.each(
        some.stream().filter(report -> !"done".equals(report.text("state"))).collect(toList()),
        report -> Spelling.key(Person.nameIn(report)),
        "state");
  }

  /** One member's acceptance serves for a section, which has declined only when all have. */
  private static FieldTask.State answered(List<FieldRecord> answers, int holders) {
    if (answers.stream().anyMatch(answer -> "accepted".equals(answer.text("state")))) {
      return FieldTask.State.ACCEPTED;
    }
    return answers.size() == holders ? FieldTask.State.DECLINED : FieldTask.State.OPEN;
  }

  /** Someone whose device took the task keeps it, even when their check-in has grown old. */
  private Set<String> holders(FieldRecord task, Acknowledgements receipts) {
    String to = task.text("to", "");
    Set<String> members = membersOf(to, Hokkaido.office(task.municipality()));
    Set<String> holders = new TreeSet<>(comparing(Spelling::key));
    holders.addAll(members.isEmpty() ? membersOf(to, Hokkaido.office(task.office())) : members);
    receipts.current().stream()
        .filter(each -> Acknowledgements.DELIVERED.equals(each.text("stage")))
        .map(Person::nameIn)
        .forEach(holders::add);
    return holders.isEmpty() ? Set.of(to) : holders;
  }

  private Set<String> membersOf(String section, Office of) {
    return sections
        .computeIfAbsent(
            of,
            each ->
                Roster.of(each, ledger, drill)
                    .sections(Muster.of(plans().handbook(each), ledger, now, drill)))
        .getOrDefault(Spelling.key(section), Set.of());
  }

  private List<Gauge> gauges(FieldRecord task, Plan plan) {
    String id = task.text("gauge");
    if (id == null) {
      return plan.site(task.text("site", "")).map(Plan.Site::gauges).orElse(List.of());
    }
    return List.of(
        Stream.concat(plan.gauges().stream(), plans().otherGauges(plan.office(), drill).stream())
            .filter(gauge -> gauge.id().equals(id))
            .findFirst()
            .orElseGet(
                () ->
                    new Gauge(
                        id, plans().nameOf(Reference.GAUGE, id), List.of(), List.of(), null)));
  }

  private List<Text> where(FieldRecord task) {
    RecordWords words = new RecordWords(plans(), Incidents.in(ledger));
    return Stream.of("site", "gauge", "gate", "place")
        .filter(task.fields()::has)
        .map(field -> words.value(task, field))
        .distinct()
        .collect(toList());
  }

  private static @Nullable Position position(FieldRecord task, List<Gauge> gauges, Plan plan) {
    return Stream.concat(
            Stream.of(
                Position.of(task),
                plan.safety().gate(task.text("gate", "")).map(Safety.Gate::position).orElse(null)),
            gauges.stream().map(Gauge::position))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private @Nullable Text reasonToLeave(
      FieldRecord task, List<Text> where, Municipality town, Plan plan) {
    List<String> names = new ArrayList<>(List.of(task.text("title", "")));
    where.forEach(name -> names.add(name.in(Language.JA)));
    Optional<Text> recalled =
        Recall.inForce(town, ledger, drill).stream()
            .filter(recall -> recall.covers(names))
            .findFirst()
            .map(Recall::headline);
    if (recalled.isPresent() || !"gate".equals(task.text("kind"))) {
      return recalled.orElse(null);
    }
    Duration takes = plan.safety().timeFor(task.text("gate", ""));
    return Withdrawal.of(town, plan, ledger, now, drill)
        .filter(withdrawal -> !withdrawal.leavesTimeFor(takes, now))
        .map(
            withdrawal ->
                Text.of(
                    withdrawal.arrival() == null || !withdrawal.timed()
                        ? "task.time-unknown"
                        : "task.no-time",
                    takes.toMinutes()))
        .orElse(null);
  }
}
