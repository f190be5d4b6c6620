package jp.genba.plan;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Stream;
import jp.genba.compatibility.Internal;
import jp.genba.rule.Gauge;
import jp.genba.text.Language;
import jp.genba.text.Resources;

/** The criteria that hold wherever a town's plan is silent. They stand in {@code standard.yaml}. */
@Internal
public final class StandardCriteria {
  /** What the clauses give as their source. */
  public static final String SOURCE = "標準の基準";

  private static final String NAME = "plan/standard.yaml";
  static final PlanNode FILE = PlanNode.parse(NAME, Resources.text(NAME));

  private static final String ANY_GAUGE = "観測所";
  private static final ConcurrentMap<Gauge, Plan.Site> SITES = new ConcurrentHashMap<>();
  private static final ConcurrentMap<Hazard, Plan.Site> HAZARDS = new ConcurrentHashMap<>();

  private StandardCriteria() {}

  /** The site of a gauge that no plan speaks of. It has the gauge's id. */
  public static Plan.Site site(Gauge gauge) {
    return SITES.computeIfAbsent(gauge, StandardCriteria::read);
  }

  private static Plan.Site read(Gauge gauge) {
    Optional<GaugeCatalogue.Station> station = GaugeCatalogue.find(gauge.id());
    List<String> otherNames = new ArrayList<>(gauge.otherNames());
    station.ifPresent(each -> otherNames.add(each.river()));
    Terms terms = new Terms(List.of(gauge), Terms.Place.RIVER);
    return new Plan.Site(
        gauge.id(),
        station.map(GaugeCatalogue.Station::title).orElse(gauge.name()),
        otherNames,
        List.of(gauge),
        List.of(),
        applying(gauge)
            .map(
                node ->
                    Parts.clause(
                        node,
                        level(node),
                        SOURCE,
                        terms,
                        when -> when.replace(ANY_GAUGE, gauge.id())))
            .collect(toList()),
        null,
        true);
  }

  private static Stream<PlanNode> applying(Gauge gauge) {
    Set<String> marks =
        gauge.marks().stream().map(mark -> mark.name().in(Language.JA)).collect(toSet());
    return FILE.items("rivers").stream()
        .filter(
            node ->
                marks.containsAll(node.texts("with"))
                    && Collections.disjoint(marks, node.texts("without")));
  }

  static Plan.Site of(Hazard hazard) {
    return HAZARDS.computeIfAbsent(
        hazard,
        key ->
            new Plan.Site(
                hazard.key(),
                hazard.label(),
                List.of(),
                List.of(),
                List.of(),
                FILE.get("hazards").items(hazard.id()).stream()
                    .map(node -> Parts.clause(node, level(node), SOURCE, Terms.OF_A_HAZARD))
                    .collect(toList()),
                hazard,
                true));
  }

  private static int level(PlanNode node) {
    return Integer.parseInt(node.get("level").text());
  }
}
