package jp.genba.plan;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.Reference;
import jp.genba.rule.Gauge;
import jp.genba.text.Language;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds a gauge or a site by what people call it: in the town, then in its bureau, then in all of
 * Hokkaido. A name that fits two of them is never guessed.
 */
record PlaceNames(Plans plans, Reference reference) {
  private static final int MOST_SUGGESTED = 5;

  /** A gauge or a site, with what tells it from another of its name. */
  record Named(String id, Text name, List<String> otherNames, Office office) {
    Text described() {
      Text title = GaugeCatalogue.find(id).map(GaugeCatalogue.Station::title).orElse(name);
      return Text.of("plan.candidate", title, office.name(), id);
    }

    int distanceTo(String written) {
      return Stream.concat(
              Stream.of(name.in(Language.JA), name.in(Language.EN)), otherNames.stream())
          .mapToInt(each -> Spelling.unlikeness(written, each))
          .min()
          .orElse(Integer.MAX_VALUE);
    }
  }

  /** Every match in the first of the town, its bureau and Hokkaido that has any. */
  List<Named> find(String written, @Nullable Office office) {
    for (Supplier<Stream<Named>> circle : circles(office)) {
      List<Named> found =
          distinct(
              circle
                  .get()
                  .filter(each -> Plans.isCalled(written, each.id, each.name, each.otherNames)));
      // A site is also called by its river, which may be another site's gauge.
      List<Named> exact = found.stream().filter(each -> each.id.equals(written)).collect(toList());
      if (!found.isEmpty()) {
        return exact.isEmpty() ? found : exact;
      }
    }
    return List.of();
  }

  /** The names most like an unknown one or, where none is, the office's own. */
  List<Text> nearest(String written, @Nullable Office office) {
    List<Named> all = distinct(circles(office).stream().flatMap(Supplier::get));
    Map<Named, Integer> distances =
        all.stream().collect(toMap(each -> each, each -> each.distanceTo(written)));
    List<Named> alike =
        all.stream()
            .filter(each -> distances.getOrDefault(each, 0) <= Spelling.ALIKE)
            .sorted(comparing(distances::get))
            .collect(toList());
    return (alike.isEmpty()
            ? all.stream().filter(each -> office != null && office.covers(each.office.id()))
            : alike.stream())
        .limit(MOST_SUGGESTED)
        .map(Named::described)
        .collect(toList());
  }

  /** The name that goes with an id. */
  Optional<Text> nameOf(String id) {
    // Reading the bundled plans takes a while, and they name no gauge by its catalogue code.
    Stream<Plan> written = id.matches("g[0-9]+") ? plans.uploaded() : plans.all(null);
    return Stream.<Supplier<Stream<Named>>>of(
            () ->
                plans.staffGauges().records().stream()
                    .map(
                        record ->
                            new Named(
                                record.text("gauge", ""),
                                record.show("title"),
                                List.of(),
                                Hokkaido.office(record.office()))),
            () -> written.flatMap(this::inPlan),
            () ->
                GaugeCatalogue.find(id)
                    .map(
                        station ->
                            Stream.of(named(station.gauge(), Hokkaido.office(station.standsIn()))))
                    .orElseGet(Stream::empty))
        .map(source -> source.get().filter(each -> each.id.equals(id)).findFirst())
        .filter(Optional::isPresent)
        .findFirst()
        .map(found -> found.get().name);
  }

  private List<Supplier<Stream<Named>>> circles(@Nullable Office office) {
    List<Supplier<Stream<Named>>> circles = new ArrayList<>();
    if (office != null) {
      Bureau bureau = office instanceof Municipality town ? town.bureau() : (Bureau) office;
      circles.add(() -> plans.hasFile(office) ? inPlan(plans.of(office)) : Stream.empty());
      if (office instanceof Municipality) {
        circles.add(() -> around(office));
      }
      circles.add(() -> within(bureau));
    }
    circles.add(() -> Hokkaido.bureaus().stream().flatMap(this::within));
    return circles;
  }

  private Stream<Named> within(Bureau bureau) {
    return Stream.<Office>concat(Stream.of(bureau), bureau.municipalities().stream())
        .flatMap(this::around);
  }

  /** What an office's plan names, and the other gauges that it watches or has added. */
  private Stream<Named> around(Office office) {
    List<Named> planned =
        plans.hasFile(office) ? inPlan(plans.of(office)).collect(toList()) : List.of();
    Stream<Named> others =
        Stream.concat(
                GaugeCatalogue.watchedBy(office).stream().map(GaugeCatalogue.Station::gauge),
                plans.staffGauges().of(office, true).stream())
            .map(gauge -> named(gauge, office))
            // A plan may have given a gauge of the catalogue an id of its own.
            .filter(
                other ->
                    planned.stream()
                        .noneMatch(
                            each ->
                                Plans.isCalled(
                                    other.name.in(Language.JA),
                                    each.id,
                                    each.name,
                                    each.otherNames)));
    return Stream.concat(planned.stream(), others);
  }

  private Named named(Gauge gauge, Office office) {
    Optional<GaugeCatalogue.Station> station = GaugeCatalogue.find(gauge.id());
    if (reference == Reference.GAUGE || !station.isPresent()) {
      return new Named(gauge.id(), gauge.name(), gauge.otherNames(), office);
    }
    List<String> names = new ArrayList<>(gauge.otherNames());
    names.add(station.get().river());
    return new Named(gauge.id(), station.get().title(), names, office);
  }

  private Stream<Named> inPlan(Plan plan) {
    if (reference == Reference.GAUGE) {
      return plan.gauges().stream()
          .map(gauge -> new Named(gauge.id(), gauge.name(), gauge.otherNames(), plan.office()));
    }
    return plan.sites().stream()
        .map(
            site -> {
              // People call a site by its gauge as often as by its river.
              List<String> names = new ArrayList<>(site.otherNames());
              site.gauges().forEach(gauge -> names.add(gauge.name().in(Language.JA)));
              return new Named(site.id(), site.name(), names, plan.office());
            });
  }

  private static List<Named> distinct(Stream<Named> named) {
    Set<String> ids = new HashSet<>();
    return named.filter(each -> ids.add(each.id)).collect(toList());
  }
}
