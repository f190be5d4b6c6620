package jp.genba.flood;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Hazard;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.plan.StandardCriteria;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.record.Signal;
import jp.genba.rule.Condition;
import jp.genba.rule.Facts;
import jp.genba.rule.Observation;
import jp.genba.rule.Scene;
import jp.genba.rule.Series;
import jp.genba.rule.Verdicts;
import jp.genba.text.Language;
import org.jspecify.annotations.Nullable;

/**
 * All the advice for one office at one moment: its rivers, the other hazards and its other gauges.
 */
public final class TownAdvice {
  private final Plans plans;
  private final Plan plan;
  private final Facts facts;
  private final FloodAdvice rivers;
  private final boolean drill;

  public TownAdvice(Plans plans, Office office, Records records, Instant now, boolean drill) {
    this.plans = plans;
    this.plan = plans.of(office);
    this.facts = new Facts(records, now, drill, plan.timing());
    this.rivers = new FloodAdvice(plan, facts);
    this.drill = drill;
  }

  /** The plan's sites, the findings elsewhere, and the staff gauges that inspectors have added. */
  public List<SiteAdvice> rivers() {
    return with(otherSites().filter(site -> !isCatalogued(site)).map(rivers::at).collect(toList()));
  }

  /** Tsunami, landslide, storm surge, heavy rain and volcano. */
  public List<SiteAdvice> hazards() {
    return Arrays.stream(Hazard.values()).map(this::of).collect(toList());
  }

  /**
   * The hazards and the rivers. A gauge of the catalogue that the plan leaves out is among them
   * only while the town itself has something on record there.
   */
  public List<SiteAdvice> all() {
    List<SiteAdvice> all = hazards();
    all.addAll(
        with(
            otherSites()
                .map(rivers::at)
                .filter(place -> !isCatalogued(requireNonNull(place.site())) || isInUse(place))
                .collect(toList())));
    return all;
  }

  /** The place with this key, whether or not {@link #all} lists it. */
  public Optional<SiteAdvice> find(String key) {
    Optional<SiteAdvice> site =
        Stream.concat(plan.sites().stream(), otherSites())
            .filter(each -> each.id().equals(key))
            .findFirst()
            .map(rivers::at);
    return site.isPresent()
        ? site
        : all().stream().filter(place -> place.key().equals(key)).findFirst();
  }

  /**
   * The places that this record bears on. A record about the whole town bears on the grave ones.
   */
  public List<SiteAdvice> concerning(FieldRecord record) {
    List<SiteAdvice> places = new ArrayList<>(rivers.concerning(record));
    if (record.subject() != null) {
      if (plan.subjects().contains(record.subject())) {
        return places;
      }
      List<SiteAdvice> others =
          otherSites()
              .filter(site -> site.subjects().contains(record.subject()))
              .map(rivers::at)
              .collect(toList());
      return others.isEmpty() ? places : others;
    }
    if (record.is(RecordType.SIGNAL)) {
      places.removeIf(place -> !place.isGrave());
    }
    for (Hazard hazard : Hazard.values()) {
      if (plan.office().covers(record.municipality()) && isInput(record, plan.hazard(hazard))) {
        SiteAdvice place = of(hazard);
        if (place.isGrave() || hazard.id().equals(record.text("signal"))) {
          places.add(place);
        }
      }
    }
    return places;
  }

  private static boolean isInput(FieldRecord record, Plan.Site site) {
    return leaves(site)
        .anyMatch(
            leaf ->
                leaf instanceof Condition.SignalReaches reaches
                    ? reaches.signal().id().equals(record.text("signal"))
                    : leaf instanceof Condition.Found
                        ? record.is(RecordType.ABNORMAL_SIGN)
                        : leaf.reads().filter(record::is).isPresent());
  }

  /** The plan's places and these others, each of which has its own findings. */
  private List<SiteAdvice> with(List<SiteAdvice> others) {
    List<SiteAdvice> all = new ArrayList<>(rivers.all());
    Set<String> keys = others.stream().map(SiteAdvice::key).collect(toSet());
    all.removeIf(
        place ->
            place.site() == null
                && keys.contains(place.findings().get(0).record().text("site", "")));
    all.addAll(others);
    return all;
  }

  private Stream<Plan.Site> otherSites() {
    return plans.otherGauges(plan.office(), drill).stream().map(StandardCriteria::site);
  }

  private static boolean isCatalogued(Plan.Site site) {
    return GaugeCatalogue.find(site.id()).isPresent();
  }

  private boolean isInUse(SiteAdvice place) {
    return Stream.concat(
            place.findings().stream(),
            place.gauges().stream()
                .flatMap(gauge -> gauge.readings().all().stream())
                .filter(reading -> reading.age().compareTo(plan.timing().expires()) <= 0))
        .anyMatch(seen -> plan.office().covers(seen.record().municipality()));
  }

  private SiteAdvice of(Hazard hazard) {
    Plan.Site site = plan.hazard(hazard);
    boolean readsSigns = leaves(site).anyMatch(leaf -> leaf instanceof Condition.Found);
    List<Observation> signs = readsSigns ? facts.openSigns(plan.office()) : List.of();
    Verdicts verdicts =
        Verdicts.of(site.clauses(), new Scene(facts, plan.office(), null, List.of(), signs));
    List<Observation> grounds =
        verdicts.telling().stream()
            .flatMap(verdict -> verdict.outcome().used().stream())
            .collect(toList());
    List<Observation> word = new ArrayList<>(grounds);
    Signal signal = requireNonNull(Signal.find(hazard.id()));
    plan.office()
        .municipalities()
        .forEach(town -> facts.inMunicipality(town, signal).gravest().ifPresent(word::add));
    Observation last =
        (grounds.isEmpty() ? word : grounds).stream().max(Observation.LATEST).orElse(null);
    SiteAdvice.Watch watch =
        word.stream().allMatch(Observation::stale) && !word.isEmpty()
            ? SiteAdvice.Watch.STALE
            : rivers.watch(word);
    return new SiteAdvice(
        site.id(),
        site.name(),
        site,
        verdicts,
        watch,
        last,
        List.of(),
        signs.stream().filter(grounds::contains).collect(toList()),
        rivers.basis(site.standard()),
        hazard == Hazard.TSUNAMI ? onset(grounds) : null);
  }

  /** JMA repeats a tsunami warning many times, and only a graver one calls for a new decision. */
  private @Nullable Observation onset(List<Observation> grounds) {
    Observation onset =
        grounds.stream()
            .filter(each -> each.input().equals(Signal.TSUNAMI.id()))
            .max(comparing(Observation::rank))
            .orElse(null);
    if (onset == null) {
      return null;
    }
    Series series =
        facts.inMunicipality(Hokkaido.municipality(onset.record().municipality()), Signal.TSUNAMI);
    BigDecimal grade = onset.rank();
    Instant at = onset.at();
    for (Optional<Observation> before = series.standingBefore(at);
        before.filter(each -> each.rank().compareTo(grade) >= 0).isPresent();
        before = series.standingBefore(at)) {
      at = before.get().at();
    }
    return new Observation(
        onset.record(),
        onset.input(),
        onset.name(),
        onset.value(),
        grade,
        at,
        Duration.between(at, facts.now()),
        onset.stale());
  }

  private static Stream<Condition> leaves(Plan.Site site) {
    return site.clauses().stream().flatMap(clause -> clause.condition().leaves());
  }

  /**
   * The {@code triggers} or the {@code hazards} object, from {@link #rivers} or {@link #hazards}.
   */
  public static JsonObject toJson(List<SiteAdvice> places, Language language) {
    JsonObject json = new JsonObject();
    for (SiteAdvice place : places) {
      Hazard hazard = place.hazard();
      json.add(hazard == null ? place.key() : hazard.id(), place.toJson(language));
    }
    return json;
  }
}
