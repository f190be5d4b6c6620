package jp.genba.plan;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.rule.Gauge;
import jp.genba.rule.Timing;
import jp.genba.text.Text;

/**
 * Reads a plan file, refusing it with the line of every mistake. {@code docs/plans.md} has the
 * format.
 */
public final class PlanReader {
  private static final String FORMAT = "1";

  private final PlanNode root;
  private final Parts parts = new Parts();

  private PlanReader(PlanNode root) {
    this.root = root;
  }

  public static Plan read(String file, String yaml) {
    return new PlanReader(PlanNode.parse(file, yaml)).plan();
  }

  /** What holds for an office that has no plan of its own. */
  static Plan none(Office office) {
    PlanReader reader = new PlanReader(Parts.DEFAULTS);
    return new Plan(
        office,
        Text.of("plan.none", office.name()),
        reader.timing(),
        watched(office),
        standardSites(office),
        new RiverReader(Parts.DEFAULTS, reader.parts).elsewhere(),
        List.of(),
        Chapter.EMPTY,
        Map.of());
  }

  private static List<Gauge> watched(Office office) {
    return GaugeCatalogue.watchedBy(office).stream()
        .map(GaugeCatalogue.Station::gauge)
        .collect(toList());
  }

  private static List<Plan.Site> standardSites(Office office) {
    return watched(office).stream().map(StandardCriteria::site).collect(toList());
  }

  private Plan plan() {
    if (!root.get("format").text().equals(FORMAT)) {
      throw root.get("format").refusal("plan.format", FORMAT);
    }
    ChapterReader chapters = new ChapterReader(parts, () -> Stream.of(Common.HOKKAIDO.all()));
    Chapter chapter =
        chapters.read(
            root,
            "format",
            "office",
            "title",
            "timing",
            "gauges",
            "common",
            "sites",
            "elsewhere",
            "hazards",
            "tiers",
            "towns",
            "safety",
            "gates");
    Office office = root.get("office").as(Hokkaido::office);
    RiverReader rivers = new RiverReader(root, parts);
    List<Gauge> gauges = rivers.gauges();
    List<Plan.Site> sites = rivers.sites(gauges);
    boolean silent = gauges.isEmpty() && root.entries("sites").isEmpty();
    List<String> tierIds = new ArrayList<>(root.entries("tiers").keySet());
    List<Plan.Tier> tiers =
        parts.eachEntry(root, "tiers", (id, node) -> tier(id, node, tierIds.indexOf(id) + 1));

    Plan plan =
        new Plan(
            office,
            root.get("title").words(),
            timing(),
            silent ? watched(office) : gauges,
            silent ? standardSites(office) : sites,
            rivers.elsewhere(),
            tiers,
            chapter,
            chapters.towns(root, office),
            rivers.hazards(),
            Safety.read(root, parts));
    parts.faults.throwIfAny();
    rivers.refuseUnused(plan);
    return plan;
  }

  private Timing timing() {
    root.find("timing")
        .ifPresent(timing -> timing.allow("fresh", "expires", "trend-from", "trend-to", "quake"));
    Timing timing =
        new Timing(
            span("fresh"), span("expires"), span("trend-from"), span("trend-to"), span("quake"));
    if (timing.fresh().compareTo(timing.expires()) > 0
        || timing.trendFrom().compareTo(timing.trendTo()) > 0) {
      throw root.get("timing").refusal("plan.timing-order");
    }
    return timing;
  }

  private Duration span(String key) {
    return root.entries("timing")
        .getOrDefault(key, Parts.DEFAULTS.get("timing").get(key))
        .as(Parts::duration);
  }

  private Plan.Tier tier(String id, PlanNode node, int level) {
    node.allow("name", "criteria", "judgement", "musters", "tasks");
    if (Plan.isStandDown(id)) {
      throw node.refusal("plan.reserved-id", id);
    }
    return new Plan.Tier(
        id,
        node.get("name").words(),
        parts.criteria(node.get("criteria").items(), level),
        node.words("judgement"),
        parts.each(node.items("musters"), PlanReader::step),
        parts.each(node.items("tasks"), PlanReader::step));
  }

  private static Plan.Step step(PlanNode node) {
    if (!node.isMapping() || !node.find("when").isPresent()) {
      return new Plan.Step(node.words(), null);
    }
    node.allow("when", "then");
    return new Plan.Step(node.get("then").words(), Parts.condition(node.get("when")));
  }
}
