package jp.genba.task;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toCollection;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import jp.genba.change.Draft;
import jp.genba.compatibility.Internal;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.rule.Gauge;
import jp.genba.safety.Acknowledgements;
import jp.genba.safety.Person;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One task (任務) as it stands.
 *
 * @param where its site, gauge, gate and place, by their names
 * @param holders the person that it is given to, or the known members of that section
 * @param answers each holder's latest acceptance or refusal of the edition that stands
 * @param finish the report or the record that finished it; for a gate or one that repeats, the
 *     latest
 * @param leave why it must be left undone, if it must
 */
@Internal
public record FieldTask(
    FieldRecord record,
    List<Text> where,
    @Nullable Position position,
    List<Gauge> gauges,
    Set<String> holders,
    Acknowledgements receipts,
    List<FieldRecord> answers,
    @Nullable FieldRecord finish,
    State state,
    @Nullable Text leave) {
  /** How far it has got. A task that has reached no device is {@code OPEN}. */
  @Internal
  public enum State {
    OPEN,
    ACCEPTED,
    DONE,
    DECLINED;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What is still to do comes first, by priority and then by due time. */
  static final Comparator<FieldTask> MOST_PRESSING =
      comparing((FieldTask task) -> task.state == State.DONE)
          .thenComparing(
              task -> -List.of("low", "normal", "high", "urgent").indexOf(task.priority()))
          .thenComparing(task -> task.due().orElse(Instant.MAX))
          .thenComparing(FieldTask::record, Query.BY_TIME);

  public String id() {
    return record.id();
  }

  public String title() {
    return record.text("title", "");
  }

  public String priority() {
    return record.text("priority", "normal");
  }

  static Optional<Duration> interval(FieldRecord task) {
    return Optional.ofNullable(task.number("every"))
        .map(minutes -> Duration.ofMinutes(minutes.longValue()));
  }

  public boolean repeats() {
    return interval(record).isPresent();
  }

  /** Whether nothing more will come of it. One that repeats goes on until it is withdrawn. */
  public boolean isOver() {
    return record.withdrawn() || (state == State.DONE && !repeats());
  }

  static boolean saysStuck(FieldRecord finish) {
    return "stuck".equals(finish.text("gateState"));
  }

  /** Whether its holder could not close the gate. That is no finish, and it awaits a decision. */
  public boolean isStuck() {
    return state == State.DECLINED && finish != null && saysStuck(finish);
  }

  /** For one that repeats, the time of its next round. */
  public Optional<Instant> due() {
    FieldRecord last = finish;
    return last != null && repeats()
        ? interval(record).map(last.at()::plus)
        : Optional.ofNullable(record.time("due"));
  }

  public boolean isLate(Instant now) {
    return state != State.DONE && due().filter(now::isAfter).isPresent();
  }

  public boolean isHeldBy(Person person) {
    return !record.withdrawn()
        && person.office().covers(record.municipality())
        && holders.stream().anyMatch(person::isCalled);
  }

  /** What this person last answered: {@code accepted}, {@code declined} or nothing. */
  public String answerOf(String name) {
    return answers.stream()
        .filter(each -> Spelling.key(Person.nameIn(each)).equals(Spelling.key(name)))
        .findFirst()
        .map(each -> each.text("state", ""))
        .orElse("");
  }

  /**
   * The holders who have the edition that stands, by their device's receipt or their own answer.
   */
  public Set<String> reached() {
    return holders.stream()
        .filter(
            name ->
                !answerOf(name).isEmpty()
                    || receipts.by(name, Acknowledgements.DELIVERED).isPresent())
        .collect(toCollection(TreeSet::new));
  }

  /** The state in words, which tell "not delivered" from "not answered". */
  public Text status() {
    if (isStuck()) {
      return Text.of("choice.gate-state.stuck");
    }
    if (state == State.OPEN) {
      return Text.of(reached().isEmpty() ? "task.undelivered" : "task.unanswered");
    }
    return state == State.DONE && repeats()
        ? Text.of("task.round-done")
        : Text.of("choice.task-state." + state.id());
  }

  /** Who finished it, when and with what. */
  public Optional<Text> outcome() {
    return Optional.ofNullable(finish)
        .map(
            last ->
                Text.of(
                    "task.finished",
                    last.at(),
                    Person.nameIn(last),
                    last.fields().has("result")
                        ? last.show("result")
                        : last.is(RecordType.GATE_STATE)
                            ? last.show("gateState")
                            : last.typeLabel()));
  }

  /** A report on the edition that its author was shown. */
  public Draft report(String name, String edition, String said, @Nullable String result) {
    return Draft.of(
        RecordType.TASK_REPORT,
        Json.of("task", id(), "edition", edition, "member", name, "state", said, "result", result));
  }

  public JsonObject toJson(Instant now, Language language) {
    FieldRecord done = finish == null || saysStuck(finish) ? null : finish;
    JsonObject json =
        Json.of(
            "id",
            id(),
            "title",
            title(),
            "state",
            state.id(),
            "delivered",
            !reached().isEmpty(),
            "deliveredTo",
            Json.array(reached()),
            "statusText",
            status().in(language),
            "priority",
            priority(),
            "due",
            due().orElse(null),
            "late",
            isLate(now),
            "leave",
            leave != null,
            "doneBy",
            done == null ? null : Person.nameIn(done),
            "doneAt",
            done == null ? null : done.at(),
            "doneWith",
            done == null ? null : done.id(),
            "result",
            isStuck() ? "stuck" : done == null ? null : done.text("result"));
    for (String field :
        List.of(
            "at",
            "municipality",
            "kind",
            "to",
            "site",
            "gauge",
            "gate",
            "place",
            "lat",
            "lon",
            "accuracy",
            "every",
            "note")) {
      if (record.fields().has(field)) {
        json.add(field, record.fields().get(field));
      }
    }
    return json;
  }
}
