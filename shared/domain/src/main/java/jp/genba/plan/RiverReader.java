package jp.genba.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import jp.genba.record.Amount;
import jp.genba.record.Position;
import jp.genba.record.RecordType;
import jp.genba.rule.Clause;
import jp.genba.rule.Gauge;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the gauges, the sites and their evacuation criteria from a plan file. */
record RiverReader(PlanNode root, Parts parts) {
  List<Gauge> gauges() {
    List<Gauge> gauges = parts.eachEntry(root, "gauges", RiverReader::gauge);
    if (gauges.size() < root.entries("gauges").size()) {
      // Every site that names a faulty gauge would be reported too.
      parts.faults.throwIfAny();
    }
    return gauges;
  }

  List<Plan.Site> sites(List<Gauge> gauges) {
    return parts.eachEntry(root, "sites", (id, node) -> site(id, node, gauges));
  }

  /** A gauge or a group of criteria that no site uses would silently never advise. */
  void refuseUnused(Plan plan) {
    for (Gauge gauge : plan.gauges()) {
      if (plan.sites().stream().noneMatch(site -> site.gauges().contains(gauge))) {
        parts.faults.add(
            root.get("gauges").get(gauge.id()).refusal("plan.unused", gauge.id(), "gauges"));
      }
    }
    root.entries("common")
        .forEach(
            (name, group) -> {
              if (root.entries("sites").values().stream()
                  .noneMatch(site -> site.texts("common").contains(name))) {
                parts.faults.add(group.refusal("plan.unused", name, "common"));
              }
            });
    parts.faults.throwIfAny();
  }

  List<Clause> elsewhere() {
    return parts.each(
        root.find("elsewhere").orElse(Parts.DEFAULTS.get("elsewhere")).items(),
        node -> alertClause(node, new Terms(List.of(), Terms.Place.RIVER)));
  }

  /** A hazard with districts and no criteria keeps the standard ones. */
  List<Plan.Site> hazards() {
    Map<Hazard, Plan.Site> hazards = new EnumMap<>(Hazard.class);
    root.entries("hazards")
        .forEach(
            (name, node) ->
                parts.faults.attempt(
                    () -> {
                      Hazard hazard =
                          Hazard.valueOf(
                              node.key(name, Hazard.NAMES).getAsString().toUpperCase(Locale.ROOT));
                      if (hazards.put(hazard, hazard(hazard, node)) != null) {
                        throw node.refusal("text.repeated-key", name);
                      }
                    }));
    return List.copyOf(hazards.values());
  }

  private Plan.Site hazard(Hazard hazard, PlanNode node) {
    node.allow("districts", "criteria");
    boolean standard = node.items("criteria").isEmpty();
    List<Clause> clauses =
        standard
            ? StandardCriteria.of(hazard).clauses()
            : parts.each(node.items("criteria"), each -> alertClause(each, Terms.OF_A_HAZARD));
    return new Plan.Site(
        hazard.key(),
        hazard.label(),
        List.of(),
        List.of(),
        areas(node.entries("districts")),
        clauses,
        hazard,
        standard);
  }

  private static List<Plan.Area> areas(Map<String, PlanNode> districts) {
    List<Plan.Area> areas = new ArrayList<>();
    districts.forEach(
        (name, list) ->
            areas.add(
                new Plan.Area(name, list.items().stream().map(PlanNode::text).collect(toList()))));
    return areas;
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
    return new Gauge(id, node.get("name").words(), node.texts("also"), marks, position(node));
  }

  static @Nullable Position position(PlanNode node) {
    return node.find("lat").isPresent() || node.find("lon").isPresent()
        ? new Position(degrees(node, "lat"), degrees(node, "lon"))
        : null;
  }

  private static double degrees(PlanNode node, String axis) {
    return node.get(axis).value(requireNonNull(RecordType.GAUGE.field(axis)).kind()).getAsDouble();
  }

  /** The names of the water level marks that mean the same everywhere. */
  static Set<String> usualMarks() {
    return Parts.DEFAULTS.entries("marks").keySet();
  }

  static Gauge.Mark mark(String name, BigDecimal metres) {
    return Parts.DEFAULTS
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
    List<Clause> clauses =
        parts.each(criteria, each -> alertClause(each, new Terms(gauges, Terms.Place.RIVER)));
    clauses.sort(Comparator.comparingInt(Clause::level));
    List<Plan.Area> areas = areas(node.get("districts").entries());
    boolean standard =
        clauses.stream().allMatch(clause -> clause.source().equals(StandardCriteria.SOURCE));
    return new Plan.Site(
        id, node.get("name").words(), node.texts("also"), gauges, areas, clauses, null, standard);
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

  private static Clause alertClause(PlanNode node, Terms terms) {
    node.allow("level", "when", "for", "until", "source", "prompt", "notes");
    return Parts.clause(
        node,
        node.get("level").value(Amount.whole(3, 5)).getAsInt(),
        node.get("source").text(),
        terms);
  }
}
