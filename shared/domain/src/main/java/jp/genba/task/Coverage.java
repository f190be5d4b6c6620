package jp.genba.task;

import static java.util.Comparator.comparing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import jp.genba.change.Ledger;
import jp.genba.compatibility.Internal;
import jp.genba.damage.Scope;
import jp.genba.incident.Incident;
import jp.genba.office.Municipality;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.GaugeReading;
import jp.genba.record.LastSeen;
import jp.genba.record.Position;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Reference;
import jp.genba.rule.Gauge;
import jp.genba.safety.Person;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Which places have damage, which were looked at and found clear, and which nobody has checked. The
 * places are the plans' sites, those of the tasks, and those where someone has lately looked.
 *
 * @param isUnderWay whether anyone has been sent anywhere, or has lately looked
 */
@Internal
public record Coverage(List<Spot> spots, boolean isUnderWay) {
  /** The gravest first. */
  @Internal
  public enum State {
    DAMAGE,
    UNCHECKED,
    CLEAR;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public Text label() {
      return Text.of("task.cover." + id());
    }
  }

  /**
   * One place.
   *
   * @param site empty for a place that is known by its name or position
   * @param evidence the damage, or else the last look, however old
   */
  @Internal
  public record Spot(
      Municipality town,
      Text name,
      String site,
      String place,
      @Nullable Position position,
      State state,
      @Nullable FieldRecord evidence) {
    public Text detail() {
      if (evidence == null) {
        return Text.of("task.never-looked");
      }
      return Text.of(
          state == State.DAMAGE
              ? "task.damage-seen"
              : state == State.CLEAR ? "task.looked" : "task.looked-long-ago",
          evidence.at(),
          Person.nameIn(evidence));
    }
  }

  /** A place as a task or a record names it. */
  private record Target(String site, String place, @Nullable Position position) {
    static Target of(FieldRecord record) {
      return new Target(record.text("site", ""), record.text("place", ""), Position.of(record));
    }

    /** A look at one named spot of a site does not clear the whole site. */
    String key() {
      return site.isEmpty() && place.isEmpty()
          ? String.valueOf(position)
          : site + " " + Spelling.key(place);
    }

    boolean isSomewhere() {
      return !site.isEmpty() || !place.isEmpty() || position != null;
    }

    Target keyed() {
      return new Target(site, Spelling.key(place), position);
    }

    /** Both must be {@link #keyed}. */
    boolean holds(Target other) {
      return (!site.isEmpty() && site.equals(other.site))
          || (!place.isEmpty() && other.place.contains(place))
          || (position != null
              && other.position != null
              && position.metresTo(other.position) <= Position.EXACT_METRES);
    }
  }

  private record Seen(Target target, FieldRecord record) {}

  public static Coverage of(Scope scope, Ledger ledger, Instant now) {
    Plans plans = Plans.in(ledger);
    List<FieldTask> tasks = new Tasks(scope.office(), ledger, now, scope.drill()).all();
    List<Spot> spots = new ArrayList<>();
    boolean underWay = false;
    for (Municipality town : scope.office().municipalities()) {
      Plan plan = plans.of(town);
      Instant since = now.minus(plan.timing().quake());
      Incident incident = scope.incident();
      if (incident != null && incident.from().isBefore(since)) {
        since = incident.from();
      }
      List<Seen> looks = looks(scope.in(town), ledger, now, since);
      Map<String, Target> targets = new LinkedHashMap<>();
      Stream.concat(
              looks.stream().map(Seen::target),
              tasks.stream()
                  .filter(
                      task ->
                          task.record().municipality().equals(town.id())
                              && !"gate".equals(task.record().text("kind")))
                  .filter(
                      task ->
                          !task.isOver()
                              || task.record().at().isAfter(now.minus(plan.timing().quake())))
                  .map(task -> Target.of(task.record())))
          .filter(Target::isSomewhere)
          .forEach(target -> targets.putIfAbsent(target.key(), target));
      underWay |= !targets.isEmpty();
      List<Seen> damage = damage(scope.in(town), ledger, targets.isEmpty() ? null : since);
      looks.stream()
          .filter(look -> "damage".equals(look.record().text("result")))
          .forEach(look -> damage.add(new Seen(look.target().keyed(), look.record())));
      plan.sites().stream()
          .map(site -> new Target(site.id(), "", null))
          .forEach(target -> targets.putIfAbsent(target.key(), target));
      for (Target target : targets.values()) {
        Target keyed = target.keyed();
        Optional<FieldRecord> found =
            damage.stream()
                .filter(each -> keyed.holds(each.target()))
                .map(Seen::record)
                .max(Query.BY_TIME);
        Optional<FieldRecord> looked =
            looks.stream()
                .filter(look -> look.target().key().equals(target.key()))
                .map(Seen::record)
                .max(
                    comparing((FieldRecord look) -> LastSeen.isTimely(look, now))
                        .thenComparing(Query.BY_TIME));
        State state =
            found.isPresent()
                ? State.DAMAGE
                : looked
                        .filter(look -> LastSeen.isWithin(plan.timing().fresh(), look, ledger, now))
                        .filter(look -> !hasRisenSince(look, target, plan, ledger))
                        .isPresent()
                    ? State.CLEAR
                    : State.UNCHECKED;
        spots.add(
            new Spot(
                town,
                name(target, plans),
                target.site(),
                target.place(),
                position(target, plan),
                state,
                found.orElse(looked.orElse(null))));
      }
    }
    spots.sort(comparing(Spot::state));
    return new Coverage(spots, underWay);
  }

  /** A look at a river tells nothing once its water has passed another mark. */
  private static boolean hasRisenSince(FieldRecord look, Target target, Plan plan, Ledger ledger) {
    for (Gauge gauge : plan.site(target.site()).map(Plan.Site::gauges).orElse(List.of())) {
      Query readings = Query.of(RecordType.GAUGE).about("gauge", gauge.id()).drill(look.drill());
      Instant recent = look.at().minus(plan.timing().fresh());
      if (marksReached(gauge, ledger.find(readings.between(look.at(), null)))
          > marksReached(gauge, ledger.find(readings.between(recent, look.at()).newest(1)))) {
        return true;
      }
    }
    return false;
  }

  private static long marksReached(Gauge gauge, List<FieldRecord> readings) {
    return gauge.marks().stream()
        .filter(
            mark ->
                readings.stream()
                    .map(reading -> new GaugeReading(reading).level())
                    .anyMatch(level -> level != null && level.compareTo(mark.metres()) >= 0))
        .count();
  }

  /** The "no damage" records, and the reports on tasks that give a result. */
  private static List<Seen> looks(Scope town, Ledger ledger, Instant now, Instant since) {
    List<Seen> looks = new ArrayList<>();
    for (FieldRecord look :
        ledger.find(
            town.narrow(Query.of(RecordType.NO_DAMAGE, RecordType.TASK_REPORT))
                .between(since, null))) {
      FieldRecord task = look.text("result") == null ? null : ledger.get(look.text("task", ""));
      if (look.is(RecordType.NO_DAMAGE)) {
        looks.add(new Seen(Target.of(look), look));
      } else if (task != null) {
        new Finishes(ledger, now)
            .asAnswered(task, look)
            .ifPresent(then -> looks.add(new Seen(Target.of(then), look)));
      }
    }
    looks.sort(comparing(Seen::record, Query.BY_TIME));
    return looks;
  }

  /** What can be resolved stands until it is. The rest counts from this time, if there is one. */
  private static List<Seen> damage(Scope town, Ledger ledger, @Nullable Instant since) {
    List<Seen> damage = new ArrayList<>();
    for (String id : Finishes.DAMAGE.types()) {
      RecordType type = RecordType.parse(id);
      boolean stands = type.field("resolved") != null;
      if (stands || since != null) {
        ledger.each(
            town.narrow(Query.of(type)).between(stands ? null : since, null),
            record -> {
              if (!record.flag("resolved")) {
                String place =
                    record.text("place", "") + record.text("area", "") + record.text("route", "");
                damage.add(
                    new Seen(
                        new Target(record.text("site", ""), place, Position.of(record)).keyed(),
                        record));
              }
            });
      }
    }
    return damage;
  }

  private static Text name(Target target, Plans plans) {
    if (target.site().isEmpty()) {
      return target.place().isEmpty() ? Text.of("task.on-the-map") : Text.plain(target.place());
    }
    Text site = plans.nameOf(Reference.SITE, target.site());
    return target.place().isEmpty() ? site : Text.of("text.pair", site, target.place());
  }

  private static @Nullable Position position(Target target, Plan plan) {
    return target.position() != null
        ? target.position()
        : plan.site(target.site())
            .flatMap(
                site ->
                    site.gauges().stream()
                        .map(Gauge::position)
                        .filter(Objects::nonNull)
                        .findFirst())
            .orElse(null);
  }

  public long count(State state) {
    return spots.stream().filter(spot -> spot.state() == state).count();
  }
}
