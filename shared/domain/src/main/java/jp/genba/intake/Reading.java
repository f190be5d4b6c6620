package jp.genba.intake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jp.genba.compatibility.Internal;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.Reference;
import jp.genba.rule.Gauge;
import jp.genba.text.Faults;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** One pass through a file: its reader hands rows, notes and faults to this. */
public final class Reading {
  private static final int MOST_FAULTS = 1_000;

  /** Ends a pass through a file in which hardly anything is right. */
  static final class GaveUp extends Refusal {
    GaveUp(List<Text> reasons) {
      super(reasons);
    }
  }

  private final InputFile file;
  private final Options options;
  private final Plans plans;
  private final @Nullable Office office;
  private final Consumer<Row> taker;
  private final Interview interview;
  private final Faults faults = new Faults();
  private final Set<Text> notes = new LinkedHashSet<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private Consumer<Row> takenBack = row -> {};
  private int faulty;
  private boolean anyRow;
  private @Nullable String onlyStation;

  public Reading(InputFile file, Options options, Plans plans, Consumer<Row> taker) {
    this(file, options, plans, null, new Interview(), taker);
  }

  /** A pass for an office, among whose gauges a name is looked for first. */
  @Internal
  public Reading(
      InputFile file,
      Options options,
      Plans plans,
      @Nullable Office office,
      Interview interview,
      Consumer<Row> taker) {
    this.interview = interview;
    this.office = office;
    this.file = file;
    this.options = options;
    this.plans = plans;
    this.taker = taker;
  }

  public InputFile file() {
    return file;
  }

  public Options options() {
    return options;
  }

  public Plans plans() {
    return plans;
  }

  @Internal
  public Interview interview() {
    return interview;
  }

  /** The office that takes the file in; null where it is only read. */
  @Internal
  public @Nullable Office office() {
    return office;
  }

  public void give(Row row) {
    attempt(row.place(), () -> handOver(row));
  }

  /** Hands over a row, and leaves its refusal to the caller. */
  @Internal
  public void handOver(Row row) {
    anyRow = true;
    taker.accept(row);
  }

  /** Sets who hears of the rows that are {@linkplain #takeBack taken back}. */
  @Internal
  public void onTakenBack(Consumer<Row> listener) {
    takenBack = listener;
  }

  /**
   * Tells of a row that is struck out or reports no damage. It has only the fields that say which
   * thing it is.
   */
  @Internal
  public void takeBack(Row row) {
    takenBack.accept(row);
  }

  /** Runs one step, and notes its refusal instead of stopping. Returns whether it went through. */
  public boolean attempt(Text place, Runnable step) {
    try {
      step.run();
      return true;
    } catch (GaveUp last) {
      throw last;
    } catch (Refusal refusal) {
      fault(refusal.at(place));
      return false;
    }
  }

  public void fault(Refusal refusal) {
    faults.add(refusal);
    if (++faulty >= MOST_FAULTS) {
      List<Text> reasons = faults.reasons();
      reasons.add(Text.of("intake.gave-up"));
      throw new GaveUp(reasons);
    }
  }

  /** Refuses with every fault so far, and every question that is open. */
  public void finish() {
    List<Text> reasons = faults.reasons();
    reasons.addAll(interview.reasons());
    if (!reasons.isEmpty()) {
      throw new Refusal(reasons);
    }
  }

  /** The faults so far, without the questions. */
  @Internal
  public List<Text> faults() {
    return faults.reasons();
  }

  public void note(String key, Object... arguments) {
    notes.add(Text.of(key, arguments));
  }

  /** Adds one to a note whose argument is how often it applied. */
  public void count(String key) {
    counts.merge(key, 1, Integer::sum);
  }

  public List<Text> notes() {
    List<Text> all = new ArrayList<>(notes);
    counts.forEach((key, count) -> all.add(Text.of(key, count)));
    return all.isEmpty() && !anyRow ? List.of(Text.of("intake.no-records")) : all;
  }

  /** The gauge that the user gave for this station, by its name or its code. */
  public Optional<String> gauge(String station, String code) {
    String named =
        options.gaugeOf(station) != null ? options.gaugeOf(station) : options.gaugeOf(code);
    if (named != null || options.onlyGauge() == null) {
      return Optional.ofNullable(named);
    }
    if (onlyStation != null && !onlyStation.equals(station)) {
      throw new Refusal(
          "intake.several-stations", Refusal.quote(onlyStation), Refusal.quote(station));
    }
    onlyStation = station;
    return Optional.of(options.onlyGauge());
  }

  /**
   * Whether the name is that of a known gauge, or of a station that the user has matched to one.
   */
  @Internal
  public boolean isGauge(String name) {
    return options.gaugeOf(name) != null
        || !plans.idsOf(Reference.GAUGE, name, officeOf(null)).isEmpty();
  }

  /** Where the names in a row are looked for first: in the town that it or the options name. */
  @Internal
  public @Nullable Office officeOf(@Nullable String town) {
    Office named =
        Hokkaido.find(
            town == null || town.isEmpty()
                ? options.defaults().getOrDefault("municipality", "")
                : town);
    return named == null ? office : named;
  }

  /**
   * The plan of a municipality that has or watches this gauge, by its id or its name. One within
   * the given office is preferred.
   */
  public Optional<Plan> planWith(String gauge, @Nullable Office first) {
    return plans.idOf(Reference.GAUGE, gauge, first).flatMap(id -> planWithId(id, first));
  }

  /** The gauge with this id or name, as its plan has it; nothing if the name fits several. */
  @Internal
  public Optional<Gauge> gaugeCalled(String gauge, @Nullable Office first) {
    return plans
        .idOf(Reference.GAUGE, gauge, first)
        .flatMap(id -> planWithId(id, first).flatMap(plan -> gaugeIn(plan, id)));
  }

  private Optional<Plan> planWithId(String id, @Nullable Office first) {
    List<String> towns = new ArrayList<>();
    GaugeCatalogue.find(id)
        .ifPresent(
            station -> {
              towns.add(station.standsIn());
              towns.addAll(station.watchedBy());
            });
    plans.staffGauges().records().stream()
        .filter(added -> id.equals(added.text("gauge")))
        .forEach(added -> towns.add(added.municipality()));
    return Stream.concat(
            plans.all(first), towns.stream().map(code -> plans.of(Hokkaido.office(code))))
        .filter(plan -> plan.office() instanceof Municipality && gaugeIn(plan, id).isPresent())
        .min(Comparator.comparing(plan -> first != null && !first.covers(plan.office().id())));
  }

  private Optional<Gauge> gaugeIn(Plan plan, String id) {
    return Stream.concat(plan.gauges().stream(), plans.otherGauges(plan.office(), true).stream())
        .filter(each -> each.id().equals(id))
        .findFirst();
  }
}
