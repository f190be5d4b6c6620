package jp.genba.safety;

import static java.util.Comparator.comparing;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import jp.genba.compatibility.Internal;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.Records;
import jp.genba.record.Signal;
import jp.genba.rule.Facts;
import jp.genba.rule.Observation;
import jp.genba.rule.Series;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * When everyone must leave a town's shore, while a tsunami advisory or warning is in force.
 *
 * @param grade the gravest advisory or warning in force
 * @param arrival the earliest time that was given since the last lifting; null if none was
 * @param timed false while this replica is guessing the time of day
 */
@Internal
public record Withdrawal(
    Municipality town,
    Text grade,
    @Nullable Instant arrival,
    Duration margin,
    boolean timed,
    boolean drill) {
  /** An arrival that is later than this after its warning has a wrong date, and so is unknown. */
  private static final Duration LONGEST_NOTICE = Duration.ofHours(12);

  /** An unknown arrival may be the soonest of all. */
  public static final Comparator<Withdrawal> SOONEST_FIRST =
      comparing(each -> each.arrival == null ? Instant.MIN : each.arrival.minus(each.margin));

  public static List<Withdrawal> in(Office office, Records records, Instant now, boolean drill) {
    Plans plans = Plans.in(records);
    List<Withdrawal> all = new ArrayList<>();
    office
        .municipalities()
        .forEach(town -> of(town, plans.of(town), records, now, drill).ifPresent(all::add));
    return all;
  }

  /** Nothing unless a tsunami is in force. */
  public static Optional<Withdrawal> of(
      Municipality town, Plan plan, Records records, Instant now, boolean drill) {
    Series series =
        new Facts(records, now, drill, plan.timing()).inMunicipality(town, Signal.TSUNAMI);
    Optional<Observation> gravest = series.gravest().filter(Withdrawal::warns);
    if (!gravest.isPresent()) {
      return Optional.empty();
    }
    List<Instant> arrivals = new ArrayList<>();
    Instant began = Instant.MIN;
    for (Observation each : series.all()) {
      if (warns(each)
          && !each.doubtful()
          && !series.standingBefore(each.at()).filter(Withdrawal::warns).isPresent()) {
        began = each.at();
      }
    }
    // With no sure warning in force, the arrivals of a tsunami that was lifted are no guide.
    boolean sure = series.standing().filter(Withdrawal::warns).isPresent();
    for (Observation each : series.all()) {
      Instant arrival = each.record().time("arrival");
      if (arrival != null
          && arrival.isBefore(each.at().plus(LONGEST_NOTICE))
          && warns(each)
          && (each.doubtful() || (sure && !each.at().isBefore(began)))) {
        arrivals.add(arrival);
      }
    }
    return Optional.of(
        new Withdrawal(
            town,
            gravest.get().value(),
            arrivals.isEmpty() ? null : Collections.min(arrivals),
            plan.safety().withdraw(),
            !records.isTimeGuessed(),
            drill));
  }

  private static boolean warns(Observation signal) {
    return signal.rank().signum() > 0;
  }

  /** Whether work that takes this long surely ends before it is time to leave. */
  public boolean leavesTimeFor(Duration work, Instant now) {
    return timed && arrival != null && now.plus(work).isBefore(arrival.minus(margin));
  }

  /** The countdown, in whole minutes rounded down. */
  public Text headline(Instant now) {
    return countdown(now).drilled(drill);
  }

  /** The same, led by the grade. A drill's mark still comes first. */
  public Text withGrade(Instant now) {
    return Text.of("text.pair", grade, countdown(now)).drilled(drill);
  }

  private Text countdown(Instant now) {
    if (arrival == null) {
      return Text.of("safety.arrival-unknown", town.name());
    }
    Instant leave = arrival.minus(margin);
    String key =
        !timed
            ? "safety.withdraw-untimed"
            : now.isBefore(leave) ? "safety.withdraw-in" : "safety.withdraw-now";
    return Text.of(
        key,
        town.name(),
        JapanTime.clock(leave),
        JapanTime.clock(arrival),
        Duration.between(now, leave).toMinutes());
  }
}
