package jp.genba.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.record.Amount;
import jp.genba.record.Position;
import jp.genba.record.RecordType;
import jp.genba.rule.Clause;
import jp.genba.rule.Gauge;
import jp.genba.rule.Timing;
import jp.genba.text.Faults;
import jp.genba.text.Resources;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/**
 * Reads a plan file, refusing it with the line of every mistake. {@code docs/plans.md} has the
 * format.
 */
public final class PlanReader {
  private static final String FORMAT = "1";

  private static final String DEFAULTS_FILE = "plan/defaults.yaml";
  private static final PlanNode DEFAULTS =
      PlanNode.parse(DEFAULTS_FILE, Resources.text(DEFAULTS_FILE));

  private final PlanNode root;
  private final Parts parts = new Parts();
  private final Faults faults = parts.faults;

  private PlanReader(PlanNode root) {
    this.root = root;
  }

  public static Plan read(String file, String yaml) {
    return new PlanReader(PlanNode.parse(file, yaml)).plan();
  }

  /** What holds for an office that has no plan of its own. */
  static Plan none(Office office) {
    PlanReader reader = new PlanReader(DEFAULTS);
    return new Plan(
        office,
        Text.of("plan.none", office.name()),
        reader.timing(),
        List.of(),
        List.of(),
        reader.elsewhere(),
        List.of(),
        Chapter.EMPTY,
        Map.of());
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
            "tiers",
            "towns");
    Office office = root.get("office").as(Hokkaido::office);
    List<Gauge> gauges = parts.eachEntry(root, "gauges", PlanReader::gauge);
    if (gauges.size() < root.entries("gauges").size()) {
      // Every site that names a faulty gauge would be reported too.
      faults.throwIfAny();
    }
    List<Plan.Site> sites = parts.eachEntry(root, "sites", (id, node) -> site(id, node, gauges));
    List<String> tierIds = new ArrayList<>(root.entries("tiers").keySet());
    List<Plan.Tier> tiers =
        parts.eachEntry(root, "tiers", (id, node) -> tier(id, node, tierIds.indexOf(id) + 1));

    Plan plan =
        new Plan(
            office,
            root.get("title").words(),
            timing(),
            gauges,
            sites,
            elsewhere(),
            tiers,
            chapter,
            chapters.towns(root, office));
    faults.throwIfAny();
    refuseUnused(plan);
    return plan;
  }

  /** A gauge or a group of criteria that no site uses would silently never advise. */
  private void refuseUnused(Plan plan) {
    for (Gauge gauge : plan.gauges()) {
      if (plan.sites().stream().noneMatch(site -> site.gauges().contains(gauge))) {
        faults.add(root.get("gauges").get(gauge.id()).refusal("plan.unused", gauge.id(), "gauges"));
      }
    }
    root.entries("common")
        .forEach(
            (name, group) -> {
              if (root.entries("sites").values().stream()
                  .noneMatch(site -> site.texts("common").contains(name))) {
                faults.add(group.refusal("plan.unused", name, "common"));
              }
            });
    faults.throwIfAny();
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
        .getOrDefault(key, DEFAULTS.get("timing").get(key))
        .as(Parts::duration);
  }

  private List<Clause> elsewhere() {
    return parts.each(
        root.find("elsewhere").orElse(DEFAULTS.get("elsewhere")).items(),
        node -> alertClause(node, List.of()));
  }

  private static Gauge gauge(String id, PlanNode node) {
    node.allow("name", "also", "marks", "lat", "lon");
    List<Gauge.Mark> marks = new ArrayList<>();
    node.entries("marks")
        .forEach(
            (name, value) -> {
              BigDecimal metres = value.value(Amount.METRES).getAsBigDecimal();
              if (!marks.isEmpty() && metres.compareTo(marks.get(marks.size() - 1).metres()) < 0) {
                throw value.refusal("plan.mark-order", name, marks.get(marks.size() - 1).shown());
              }
              marks.add(mark(name, metres));
            });
    Position position =
        node.find("lat").isPresent() || node.find("lon").isPresent()
            ? new Position(degrees(node, "lat"), degrees(node, "lon"))
            : null;
    return new Gauge(id, node.get("name").words(), node.texts("also"), marks, position);
  }

  private static double degrees(PlanNode node, String axis) {
    return node.get(axis).value(requireNonNull(RecordType.GAUGE.field(axis)).kind()).getAsDouble();
  }

  /** The names of the water level marks that mean the same everywhere. */
  static Set<String> usualMarks() {
    return DEFAULTS.entries("marks").keySet();
  }

  private static Gauge.Mark mark(String name, BigDecimal metres) {
    return DEFAULTS
        .get("marks")
        .find(name)
        .map(
            known ->
                new Gauge.Mark(
                    Text.both(name, known.get("en").text()),
                    metres,
                    Integer.parseInt(known.get("stage").text())))
        .orElse(new Gauge.Mark(Text.plain(name), metres, 0));
  }

  private Plan.Site site(String id, PlanNode node, List<Gauge> all) {
    node.allow("name", "also", "gauges", "districts", "common", "criteria");
    List<Gauge> gauges =
        node.items("gauges").stream().map(item -> gaugeNamed(item, all)).collect(toList());
    List<PlanNode> criteria = new ArrayList<>(node.items("criteria"));
    Map<String, PlanNode> groups = root.entries("common");
    for (PlanNode name : node.items("common")) {
      PlanNode group = groups.get(name.text());
      if (group == null) {
        throw name.refusal(
            "plan.undeclared",
            name.text(),
            "common",
            Spelling.suggest(name.text(), groups.keySet()));
      }
      criteria.addAll(group.items());
    }
    if (criteria.isEmpty()) {
      throw node.refusal("plan.missing-key", "criteria");
    }
    List<Clause> clauses = parts.each(criteria, each -> alertClause(each, gauges));
    clauses.sort(Comparator.comparingInt(Clause::level));
    List<Plan.Area> areas = new ArrayList<>();
    node.get("districts")
        .entries()
        .keySet()
        .forEach(name -> areas.add(new Plan.Area(name, node.get("districts").texts(name))));
    return new Plan.Site(id, node.get("name").words(), node.texts("also"), gauges, areas, clauses);
  }

  private static Gauge gaugeNamed(PlanNode name, List<Gauge> all) {
    return all.stream()
        .filter(gauge -> Plans.isCalled(name.text(), gauge.id(), gauge.name(), gauge.otherNames()))
        .findFirst()
        .orElseThrow(
            () ->
                name.refusal(
                    "plan.undeclared",
                    name.text(),
                    "gauges",
                    Spelling.suggest(name.text(), all.stream().map(Gauge::id).collect(toList()))));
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

  private static Clause alertClause(PlanNode node, List<Gauge> gauges) {
    node.allow("level", "when", "source", "prompt", "notes");
    return Parts.clause(node, node.get("level").value(Amount.whole(3, 5)).getAsInt(), gauges, true);
  }
}
