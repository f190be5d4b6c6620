package jp.genba.safety;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jp.genba.change.Draft;
import jp.genba.compatibility.Internal;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.plan.Safety;
import jp.genba.record.FieldRecord;
import jp.genba.record.LastSeen;
import jp.genba.record.Owners;
import jp.genba.record.Position;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Json;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * How one person stands, and the records that change it.
 *
 * <p>Only something that the person did is word from them. A phone that syncs and notes positions
 * may lie beside someone who cannot move.
 *
 * @param outings those that they have not come back from
 * @param calls their calls for help that nobody has resolved, oldest first
 * @param lastWord known only while they are out or calling
 * @param fix their last position on this trip, where the reader may see it
 */
@Internal
public record Inspector(
    Person person,
    boolean drill,
    Safety rules,
    List<FieldRecord> outings,
    List<FieldRecord> calls,
    @Nullable Instant lastWord,
    @Nullable Fix fix) {
  private static final int PAGE = 50;
  private static final Query WORDS =
      Query.of(
          Stream.concat(
                  RecordType.observed().stream().map(RecordType::parse),
                  Stream.of(
                      RecordType.ALL_WELL, RecordType.TASK_REPORT, RecordType.ACKNOWLEDGEMENT))
              .toArray(RecordType[]::new));

  /** The gravest last. {@code OK} means only that no alarm is raised. */
  @Internal
  public enum State {
    OK,
    OVERDUE,
    SOS;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Inspector of(Person person, Records records, Instant now, boolean drill) {
    List<FieldRecord> standing = standingIn(person.office(), records, drill);
    standing.removeIf(record -> !Person.of(record).key().equals(person.key()));
    return of(person, standing, Plans.in(records), records, now, drill);
  }

  /** The open outings and calls for help, whatever their times, oldest first. */
  static List<FieldRecord> standingIn(Office office, Records records, boolean drill) {
    List<FieldRecord> all =
        Owners.within(office, records, Query.of(RecordType.OUTING, RecordType.SOS).drill(drill));
    all.removeIf(record -> record.flag("resolved") || record.time("backAt") != null);
    return all;
  }

  static Inspector of(
      Person person,
      List<FieldRecord> standing,
      Plans plans,
      Records records,
      Instant now,
      boolean drill) {
    Safety rules = plans.of(person.office()).safety();
    if (standing.isEmpty()) {
      return new Inspector(person, drill, rules, List.of(), List.of(), null, null);
    }
    Instant since = standing.get(0).at();
    Instant began = standing.get(standing.size() - 1).at();
    Instant word =
        latest(
                WORDS.drill(drill).between(began, null),
                person,
                records,
                record -> isWord(record, person, now))
            .map(FieldRecord::at)
            .orElse(began);
    Optional<FieldRecord> noted =
        latest(
            Query.of(RecordType.WHEREABOUTS).drill(drill).between(since, null),
            person,
            records,
            record -> Person.of(record).key().equals(person.key()));
    Fix fix =
        Stream.concat(standing.stream(), noted.map(Stream::of).orElseGet(Stream::empty))
            .map(Fix::of)
            .filter(Optional::isPresent)
            .map(Optional::get)
            .max(comparing(Fix::at))
            .orElse(null);
    return new Inspector(
        person,
        drill,
        rules,
        only(RecordType.OUTING, standing),
        only(RecordType.SOS, standing),
        word,
        fix);
  }

  private static List<FieldRecord> only(RecordType type, List<FieldRecord> records) {
    return records.stream().filter(record -> record.is(type)).collect(toList());
  }

  private static boolean isWord(FieldRecord record, Person person, Instant now) {
    return LastSeen.isTimely(record, now)
        && !Acknowledgements.DELIVERED.equals(record.text("stage"))
        && !record.is(RecordType.ROSTER)
        && ((record.office().equals(person.office().id()) && person.isCalled(record.by()))
            // A colleague may check someone in precisely because they are missing.
            || (!record.is(RecordType.CHECK_IN) && Person.of(record).key().equals(person.key())));
  }

  private static Optional<FieldRecord> latest(
      Query query, Person person, Records records, Predicate<FieldRecord> wanted) {
    FieldRecord after = null;
    while (true) {
      List<FieldRecord> page =
          records.page(query.inOrOf(person.office()), List.of(person.name()), after, PAGE);
      Optional<FieldRecord> found = page.stream().filter(wanted).findFirst();
      if (found.isPresent() || page.size() < PAGE) {
        return found;
      }
      after = page.get(PAGE - 1);
    }
  }

  public boolean isOut() {
    return !outings.isEmpty();
  }

  public boolean isCalling() {
    return !calls.isEmpty();
  }

  /** Whether their phone may note where it is. */
  public boolean isTracked() {
    return isOut() || isCalling();
  }

  /** When they must next be heard from, while they are out. */
  public Optional<Instant> wordDue() {
    return Optional.ofNullable(lastWord)
        .filter(word -> isOut())
        .map(word -> word.plus(rules.contact()));
  }

  public State state(Instant now) {
    if (isCalling()) {
      return State.SOS;
    }
    return wordDue().filter(now::isAfter).isPresent() ? State.OVERDUE : State.OK;
  }

  /** It never says that someone is safe. */
  public Text status(Instant now) {
    return Text.of(
        "safety.state." + (state(now) != State.OK ? state(now).id() : isOut() ? "out" : "not-out"));
  }

  /** Going out once more while out is taken as word that all is well. */
  public Draft goOut() {
    return isOut() ? allWell() : person.draft(RecordType.OUTING, drill);
  }

  public Draft allWell() {
    return person.draft(RecordType.ALL_WELL, drill);
  }

  /** Coming back ends no call for help. */
  public List<Draft> comeBack(Instant now) {
    return outings.stream()
        .map(outing -> Draft.edit(outing.id(), Json.of("backAt", now)))
        .collect(toList());
  }

  /** Always a new record, since headquarters may have resolved an earlier one meanwhile. */
  public Draft callForHelp(@Nullable Fix last) {
    return person.draft(RecordType.SOS, drill, last == null ? new JsonObject() : last.toFields());
  }

  /** Gives the latest call for help the first position that was noted after it. */
  public Optional<Draft> locateCall(FieldRecord noted) {
    if (!isCalling()) {
      return Optional.empty();
    }
    FieldRecord call = calls.get(calls.size() - 1);
    return Fix.of(noted)
        .filter(fresh -> fix == null || fix.at().isBefore(call.at()))
        .map(fresh -> Draft.edit(call.id(), fresh.toFields()));
  }

  public List<Draft> endCalls() {
    return calls.stream()
        .map(call -> Draft.edit(call.id(), Json.of("resolved", true)))
        .collect(toList());
  }

  /** Whether a position should be noted now: at the plan's interval, and at once after a call. */
  public boolean wantsPosition(Instant now) {
    return isTracked()
        && (fix == null
            || Duration.between(fix.at(), now).abs().compareTo(rules.position()) >= 0
            || (isCalling() && fix.at().isBefore(calls.get(calls.size() - 1).at())));
  }

  /** Nothing unless a position is wanted, so none is ever kept of someone who is not out. */
  public Optional<Draft> notePosition(Position position, long accuracy, Instant now) {
    return wantsPosition(now)
        ? Optional.of(
            person.draft(
                RecordType.WHEREABOUTS,
                drill,
                Json.of("lat", position.lat(), "lon", position.lon(), "accuracy", accuracy)))
        : Optional.empty();
  }
}
