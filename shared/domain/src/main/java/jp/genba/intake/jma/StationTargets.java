package jp.genba.intake.jma;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jp.genba.intake.Reading;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Reference;
import jp.genba.rule.Gauge;
import jp.genba.text.Language;
import jp.genba.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Where the records of a station in a river telegram belong: at the gauge and the site that each
 * plan has for it. Towns that use the same ids share one record.
 */
record StationTargets(Reading reading, String title) {
  /** A gauge and its site, with the municipality in whose name their records are made. */
  record Target(String gauge, String site, @Nullable String municipality, boolean planned) {}

  /** The catalogue's stations on these stretches. A station's code begins with its stretch's. */
  static List<GaugeCatalogue.Station> on(List<String> stretches) {
    return GaugeCatalogue.all().stream()
        .filter(station -> stretches.stream().anyMatch(station.jmaStation()::startsWith))
        .collect(toList());
  }

  /**
   * Goes by the user's word, then by the code. Names such as 中央橋 recur, so a name maps a station
   * only on the river that the title names, or in the written plan of a town that it concerns.
   *
   * @return at least one
   */
  List<Target> of(String code, String name, List<Municipality> towns) {
    Municipality first = towns.isEmpty() ? null : towns.get(0);
    Optional<String> given = reading.gauge(name, code);
    if (given.isPresent()) {
      return reading.plans().idsOf(Reference.GAUGE, given.get(), first).isEmpty()
          ? unplanned(given.get(), first)
          : ofGauge(reading.plans().resolve(Reference.GAUGE, given.get(), first), towns);
    }
    List<String> names = List.of(name, name.replaceFirst("(基準|水位)?観測所$", ""));
    List<GaugeCatalogue.Station> fitting =
        stations(station -> !code.isEmpty() && station.jmaStation().equals(code));
    if (fitting.isEmpty()) {
      fitting =
          stations(station -> title.contains(station.river()) && isCalled(station.gauge(), names));
    }
    if (fitting.size() == 1) {
      return ofGauge(fitting.get(0).gauge().id(), towns);
    }
    List<String> written = fitting.isEmpty() ? inWrittenPlans(names, towns) : List.of();
    if (written.size() == 1) {
      return ofGauge(written.get(0), towns);
    }
    // With its code, the name cannot later be taken for that of another gauge.
    boolean taken =
        Stream.of(Reference.GAUGE, Reference.SITE)
            .anyMatch(kind -> !reading.plans().idsOf(kind, name, null).isEmpty());
    return unplanned(taken ? name + " " + code : name, first);
  }

  private static List<GaugeCatalogue.Station> stations(Predicate<GaugeCatalogue.Station> wanted) {
    return GaugeCatalogue.all().stream().filter(wanted).collect(toList());
  }

  private static List<Target> unplanned(String name, @Nullable Office town) {
    return List.of(new Target(name, name, town == null ? null : town.id(), false));
  }

  /** The ids of the gauges so named at the sites that towns have written themselves. */
  private List<String> inWrittenPlans(List<String> names, List<Municipality> towns) {
    return reading
        .plans()
        .all(null)
        .flatMap(
            plan ->
                plan.sites().stream()
                    .filter(site -> !site.standard() || !GaugeCatalogue.find(site.id()).isPresent())
                    .filter(
                        site ->
                            towns.stream().anyMatch(plan.office()::equals) || isOnTheRiver(site)))
        .flatMap(site -> site.gauges().stream())
        .filter(gauge -> isCalled(gauge, names))
        .map(Gauge::id)
        .distinct()
        .collect(toList());
  }

  /** A site is named by its river and then its gauge. */
  private boolean isOnTheRiver(Plan.Site site) {
    String[] words = site.name().in(Language.JA).split(" ", 2);
    return words.length == 2 && title.startsWith(words[0]);
  }

  /**
   * The towns with a bundled plan come first, and those with an uploaded one last, so that a
   * record's municipality, and with it its id, is the same whichever plans a machine holds.
   */
  private List<Target> ofGauge(String id, List<Municipality> towns) {
    Optional<GaugeCatalogue.Station> station = GaugeCatalogue.find(id);
    List<Office> concerned = new ArrayList<>(towns);
    station.ifPresent(
        each -> {
          concerned.add(Hokkaido.office(each.standsIn()));
          each.watchedBy().forEach(code -> concerned.add(Hokkaido.office(code)));
        });
    Set<Office> offices = new LinkedHashSet<>();
    Plans.bundled().all(null).forEach(plan -> offices.add(plan.office()));
    offices.addAll(concerned);
    reading.plans().all(null).forEach(plan -> offices.add(plan.office()));
    List<Target> targets = new ArrayList<>();
    for (Office office : offices) {
      Plan plan = reading.plans().of(office);
      if (office instanceof Municipality) {
        gaugeIn(plan, id, station.filter(each -> concerned.contains(office)))
            .ifPresent(gauge -> targets.add(target(plan, gauge)));
      }
    }
    return targets.isEmpty()
        ? unplanned(id, concerned.isEmpty() ? null : concerned.get(0))
        : targets;
  }

  /** A town that the station concerns may have it in its plan under an id of its own. */
  private static Optional<Gauge> gaugeIn(
      Plan plan, String id, Optional<GaugeCatalogue.Station> station) {
    Optional<Gauge> same = plan.gauges().stream().filter(each -> each.id().equals(id)).findFirst();
    if (same.isPresent() || !station.isPresent()) {
      return same;
    }
    List<Gauge> alike =
        plan.gauges().stream()
            .filter(each -> !GaugeCatalogue.find(each.id()).isPresent())
            .filter(each -> isCalled(each, station.get().gauge().otherNames()))
            .collect(toList());
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  private static Target target(Plan plan, Gauge gauge) {
    String site =
        plan.sites().stream()
            .filter(each -> each.subjects().contains(FieldRecord.subject("gauge", gauge.id())))
            .map(Plan.Site::id)
            .findFirst()
            .orElse(gauge.id());
    return new Target(gauge.id(), site, plan.office().id(), true);
  }

  private static boolean isCalled(Gauge gauge, List<String> names) {
    Set<String> keys = names.stream().map(Spelling::key).collect(toSet());
    return Stream.concat(Stream.of(gauge.name().in(Language.JA)), gauge.otherNames().stream())
        .anyMatch(each -> keys.contains(Spelling.key(each)));
  }
}
