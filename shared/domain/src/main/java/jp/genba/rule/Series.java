package jp.genba.rule;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import jp.genba.record.Signal;

/**
 * The observations of one gauge or signal up to a moment, and which of them stands.
 *
 * <p>One whose time is doubtful never stands in place of another: it can only satisfy a condition.
 */
public final class Series {
  private final List<Observation> all;
  private final Signal.Life life;
  private final Timing timing;
  private final Comparator<BigDecimal> gravity;
  private final Optional<Observation> standing;
  private final List<Observation> doubtful;

  /** A series in which a higher value is graver. */
  Series(List<Observation> observations, Signal.Life life, Timing timing) {
    this(observations, life, timing, Comparator.naturalOrder());
  }

  private Series(
      List<Observation> observations,
      Signal.Life life,
      Timing timing,
      Comparator<BigDecimal> gravity) {
    this.gravity = gravity;
    this.all = observations.stream().sorted(byTime()).collect(toList());
    this.life = life;
    this.timing = timing;
    Map<Boolean, List<Observation>> byDoubt =
        all.stream().filter(this::holds).collect(partitioningBy(Observation::doubtful));
    this.doubtful = requireNonNull(byDoubt.get(true));
    this.standing = standingAmong(requireNonNull(byDoubt.get(false)));
  }

  /** The same observations with the lowest as the gravest, as for visibility. */
  Series lowestGravest() {
    return new Series(all, life, timing, Comparator.reverseOrder());
  }

  /** Of several at one instant, the gravest last. */
  private Comparator<Observation> byTime() {
    return comparing(Observation::at)
        .thenComparing(Observation::rank, gravity)
        .thenComparing(Observation.LATEST);
  }

  /** Of equally grave ones, the latest last. */
  private Comparator<Observation> byGravity() {
    return comparing(Observation::rank, gravity).thenComparing(Observation.LATEST);
  }

  /** Oldest first. */
  public List<Observation> all() {
    return Collections.unmodifiableList(all);
  }

  /** The latest of all, however old or doubtful: for showing, not for judging. */
  public Optional<Observation> last() {
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(all.size() - 1));
  }

  /**
   * The value in force. Each source stands by itself and the gravest counts; one typed with no
   * source gives way to any later one.
   */
  public Optional<Observation> standing() {
    return standing;
  }

  private Optional<Observation> standingAmong(List<Observation> sure) {
    Map<String, Observation> bySource = new HashMap<>();
    Instant latest = Instant.MIN;
    for (Observation each : sure) {
      bySource.merge(each.record().text("source", ""), each, this::successor);
      latest = each.at();
    }
    Observation typed = bySource.get("");
    if (typed != null && life != Signal.Life.PEAKS && typed.at().isBefore(latest)) {
      bySource.remove("");
    }
    return bySource.values().stream().max(byGravity());
  }

  /** The value that was in force just before this moment, for a signal that stands. */
  public Optional<Observation> standingBefore(Instant moment) {
    return new Series(
            all.stream().filter(each -> each.at().isBefore(moment)).collect(toList()),
            life,
            timing,
            gravity)
        .standing();
  }

  /** The gravest value that may be in force. */
  public Optional<Observation> gravest() {
    return candidates().stream().max(byGravity());
  }

  private Observation successor(Observation earlier, Observation later) {
    return life == Signal.Life.PEAKS && earlier.isAbove(later) ? earlier : later;
  }

  /** The standing value and the doubtful ones: all that may satisfy a condition. */
  public List<Observation> candidates() {
    List<Observation> candidates = new ArrayList<>();
    standing().ifPresent(candidates::add);
    candidates.addAll(doubtful);
    return candidates;
  }

  /** A stale value can still make the condition true, but only a fresh one can make it false. */
  Outcome test(Predicate<Observation> satisfies, Question question) {
    Optional<Observation> witness = candidates().stream().filter(satisfies).findFirst();
    if (witness.isPresent()) {
      return Outcome.yes(List.of(witness.get()));
    }
    Optional<Observation> fresh = standing().filter(value -> !value.stale());
    return fresh.isPresent()
        ? Outcome.no(List.of(fresh.get()))
        : Outcome.unknown(last().map(List::of).orElse(List.of()), question);
  }

  /**
   * The readings to compare this one with for a trend: the last sure one within the plan's span
   * before it, and any doubtful one within that span.
   */
  public List<Observation> before(Observation reading) {
    List<Observation> earlier = new ArrayList<>();
    Observation sure = null;
    for (Observation each : all) {
      Duration gap = Duration.between(each.at(), reading.at());
      if (gap.compareTo(timing.trendFrom()) >= 0 && gap.compareTo(timing.trendTo()) <= 0) {
        if (each.doubtful()) {
          earlier.add(each);
        } else {
          sure = each;
        }
      }
    }
    if (sure != null) {
      earlier.add(0, sure);
    }
    return earlier;
  }

  private boolean holds(Observation each) {
    return switch (life) {
      case STANDS -> true;
      case AGES -> each.age().compareTo(timing.expires()) <= 0;
      case PEAKS -> each.age().compareTo(timing.quake()) <= 0;
    };
  }
}
