package jp.genba.plan;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Stream;
import jp.genba.compatibility.Internal;
import jp.genba.rule.Gauge;
import jp.genba.text.Language;
import jp.genba.text.Resources;
import jp.genba.text.Text;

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

  /**
   * A standard criterion as a plan file spells it.
   *
   * @param keys its keys and their values, but for the notes
   * @param mark the mark that it compares with; empty if there is none
   */
  public record Written(Map<String, String> keys, List<Text> notes, String mark) {}

  private StandardCriteria() {}

  /** The criteria of a gauge with these marks, for a plan that takes them over. */
  public static List<Written> written(String gauge, Set<String> marks) {
    return applying(marks).map(node -> written(node, gauge)).collect(toList());
  }

  public static List<Written> written(Hazard hazard) {
    return FILE.get("hazards").items(hazard.id()).stream()
        .map(node -> written(node, ANY_GAUGE))
        .collect(toList());
  }

  private static Written written(PlanNode node, String gauge) {
    Map<String, String> keys = new LinkedHashMap<>();
    for (String key : List.of("level", "when", "for", "until", "prompt")) {
      node.find(key).ifPresent(value -> keys.put(key, value.text().replace(ANY_GAUGE, gauge)));
    }
    keys.put("source", SOURCE);
    return new Written(keys, node.words("notes"), node.find("with").map(PlanNode::text).orElse(""));
  }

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
    return applying(
        gauge.marks().stream().map(mark -> mark.name().in(Language.JA)).collect(toSet()));
  }

  private static Stream<PlanNode> applying(Set<String> marks) {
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
