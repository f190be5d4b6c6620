package jp.genba.duty;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import jp.genba.plan.Duty;
import jp.genba.plan.Plan;
import jp.genba.record.FieldRecord;
import jp.genba.rule.Clause;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One occasion on which a duty is due.
 *
 * @param occasion names it in the {@code duty-done} record that ticks it off
 * @param reason what gave rise to it
 * @param prompt whether a person must first judge that it applies
 * @param due null for at once
 * @param done the record that ticked it off, if any has
 */
public record Task(
    Duty duty,
    String occasion,
    Text reason,
    Clause clause,
    boolean prompt,
    Instant arose,
    @Nullable Instant due,
    List<Plan.Contact> tell,
    @Nullable FieldRecord done) {

  /** Open before done, certain before prompted, and then the soonest due. */
  static final Comparator<Task> ORDER =
      comparing(Task::isDone)
          .thenComparing(Task::prompt)
          .thenComparing(task -> requireNonNullElse(task.due, task.arose))
          .thenComparing(task -> task.duty.id())
          .thenComparing(Task::occasion);

  public boolean isDone() {
    return done != null;
  }

  public boolean isOverdue(Instant now) {
    return done == null && due != null && now.isAfter(due);
  }

  /** Who ticked it off, when and how; or else the countdown. */
  public Text status(Instant now) {
    if (done != null) {
      Text means = done.text("means") == null ? done.typeLabel() : done.show("means");
      return Text.of("duty.done", done.at(), doneBy(done), means);
    }
    Text clock =
        due == null
            ? Text.of("duty.at-once")
            : Text.of(
                isOverdue(now) ? "duty.overdue" : "duty.left",
                span(Duration.between(now, due).abs()),
                due);
    return prompt ? Text.of("duty.prompt", clock) : clock;
  }

  private static String doneBy(FieldRecord done) {
    return done.text("member", done.by());
  }

  private static Text span(Duration time) {
    if (time.toHours() < 2) {
      return time.toMinutes() == 0
          ? Text.of("duty.seconds")
          : Text.of("duty.minutes", time.toMinutes());
    }
    return time.toDays() < 2
        ? Text.of("duty.hours", time.toHours())
        : Text.of("duty.days", time.toDays());
  }

  public JsonObject toJson(Instant now, Language language) {
    return Json.of(
        "duty", duty.id(),
        "occasion", occasion,
        "name", duty.name().in(language),
        "reason", reason.in(language),
        "source", clause.source(),
        "prompt", prompt,
        "arose", arose,
        "due", due,
        "overdue", isOverdue(now),
        "status", status(now).in(language),
        "tell", Json.array(tell, contact -> contact.toJson(language)),
        "done",
            done == null
                ? null
                : Json.of(
                    "at",
                    done.at(),
                    "by",
                    doneBy(done),
                    "means",
                    done.text("means"),
                    "record",
                    done.id()));
  }
}
