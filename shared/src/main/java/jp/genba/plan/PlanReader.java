package jp.genba.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.record.Amount;
import jp.genba.record.Flag;
import jp.genba.record.Position;
import jp.genba.record.RecordType;
import jp.genba.rule.Clause;
import jp.genba.rule.Gauge;
import jp.genba.rule.Timing;
import jp.genba.text.Faults;
import jp.genba.text.Refusal;
import jp.genba.text.Resources;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/**
 * Reads a plan file, refusing it with the line of every mistake. {@code docs/plans.md} has the
 * format.
 */
public final class PlanReader {
  private static final String FORMAT = "1";
  private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,59}");
  private static final Pattern SPAN = Pattern.compile("(\\d{1,5})(分|時間|日|min|h|d)");
  private static final String DEFAULTS_FILE = "plan/defaults.yaml";
  private static final PlanNode DEFAULTS =
      PlanNode.parse(DEFAULTS_FILE, Resources.text(DEFAULTS_FILE));

  private final PlanNode root;
  private final Faults faults = new Faults();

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
        List.of());
  }

  private Plan plan() {
    if (!root.get("format").text().equals(FORMAT)) {
      throw root.get("format").refusal("plan.format", FORMAT);
    }
    root.allow(
        "format",
        "office",
        "title",
        "timing",
        "gauges",
        "common",
        "sites",
        "elsewhere",
        "tiers",
        "contacts");
    Office office = root.get("office").as(Hokkaido::office);
    List<Gauge> gauges = eachEntry("gauges", PlanReader::gauge);
    faults.throwIfAny();
    List<Plan.Site> sites = eachEntry("sites", (id, node) -> site(id, node, gauges));
    List<String> tierIds = new ArrayList<>(root.entries("tiers").keySet());
    List<Plan.Tier> tiers =
        eachEntry("tiers", (id, node) -> tier(id, node, tierIds.indexOf(id) + 1));
    List<Plan.Contact> contacts = each(root.items("contacts"), PlanReader::contact);
    Plan plan =
        new Plan(
            office,
            root.get("title").words(),
            timing(),
            gauges,
            sites,
            elsewhere(),
            tiers,
            contacts);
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
        .as(PlanReader::duration);
  }

  static Duration duration(String written) {
    Matcher parts = SPAN.matcher(Spelling.key(written));
    if (!parts.matches()) {
      throw new Refusal("plan.need-span");
    }
    long count = Long.parseLong(parts.group(1));
    return switch (parts.group(2)) {
      case "分", "min" -> Duration.ofMinutes(count);
      case "時間", "h" -> Duration.ofHours(count);
      default -> Duration.ofDays(count);
    };
  }

  private List<Clause> elsewhere() {
    return each(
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
    List<Clause> clauses = each(criteria, each -> alertClause(each, gauges));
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
    node.allow("name", "criteria");
    return new Plan.Tier(
        id,
        node.get("name").words(),
        each(
            node.get("criteria").items(),
            each -> {
              each.allow("when", "source", "prompt", "notes");
              return clause(each, level, List.of(), false);
            }));
  }

  private static Clause alertClause(PlanNode node, List<Gauge> gauges) {
    node.allow("level", "when", "source", "prompt", "notes");
    return clause(node, node.get("level").value(Amount.whole(3, 5)).getAsInt(), gauges, true);
  }

  private static Clause clause(PlanNode node, int level, List<Gauge> gauges, boolean atSite) {
    return new Clause(
        level,
        node.get("source").text(),
        node.get("when").as(written -> new ConditionParser(written, gauges, atSite).parse()),
        node.find("prompt")
            .map(prompt -> prompt.value(new Flag(true)).getAsBoolean())
            .orElse(false),
        node.items("notes").stream().map(PlanNode::words).collect(toList()));
  }

  private static Plan.Contact contact(PlanNode node) {
    node.allow("name", "phone", "about");
    return new Plan.Contact(
        node.get("name").words(),
        node.get("phone").text(),
        node.find("about").map(PlanNode::words).orElse(Text.plain("")));
  }

  private <T> List<T> eachEntry(String key, BiFunction<String, PlanNode, T> reader) {
    List<T> read = new ArrayList<>();
    root.entries(key)
        .forEach(
            (id, node) ->
                faults.attempt(
                    () -> {
                      if (!ID.matcher(id).matches()) {
                        throw node.refusal("plan.bad-id", id);
                      }
                      read.add(reader.apply(id, node));
                    }));
    return read;
  }

  private <T> List<T> each(List<PlanNode> nodes, Function<PlanNode, T> reader) {
    List<T> read = new ArrayList<>();
    nodes.forEach(node -> faults.attempt(() -> read.add(reader.apply(node))));
    return read;
  }
}
