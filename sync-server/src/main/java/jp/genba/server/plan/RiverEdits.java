package jp.genba.server.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Plan;
import jp.genba.plan.StaffGauges;
import jp.genba.plan.StandardCriteria;
import jp.genba.record.Position;
import jp.genba.rule.Gauge;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;

/** Changes to a plan's rivers and their gauges. */
public final class RiverEdits {
  private final PlanFile file;
  private final YamlMapping root;

  /** A plan with no rivers has the standard ones, so those are written out before any change. */
  public RiverEdits(PlanFile file) {
    this.file = file;
    this.root = file.root();
    if (root.child("gauges").keys().isEmpty() && root.child("sites").keys().isEmpty()) {
      GaugeCatalogue.watchedBy(file.town()).forEach(station -> add(station.gauge()));
    }
  }

  /** Adds a gauge of the catalogue or of an inspector, under the id that its readings have. */
  public void add(Gauge gauge) {
    if (root.child("gauges").has(gauge.id()) || root.child("sites").has(gauge.id())) {
      throw new Refusal("planning.already", gauge.name());
    }
    YamlMapping node =
        root.child("gauges").child(gauge.id()).put("name", YamlMapping.words(gauge.name()));
    setOtherNames(node, gauge.otherNames());
    Optional.ofNullable(gauge.position()).ifPresent(position -> setPosition(node, position));
    Map<String, BigDecimal> marks = Marks.of(gauge);
    setMarks(node, marks);
    Plan.Site standard = StandardCriteria.site(gauge);
    YamlMapping site =
        root.child("sites").child(gauge.id()).put("name", YamlMapping.words(standard.name()));
    setOtherNames(site, standard.otherNames());
    site.put("gauges", YamlMapping.names(List.of(gauge.id()))).child("districts");
    for (StandardCriteria.Written written : StandardCriteria.written(gauge.id(), marks.keySet())) {
      site.append("criteria", standardCriterion(written, gauge.id(), marks));
    }
  }

  /** Adds a gauge of the town's own, and gives its id: the one an inspector's would have too. */
  public String addOwn(String river, GaugeEntry entry) {
    String name = Typed.required(entry.name(), "planning.gauge-name");
    String title = title(Typed.words(river), name);
    String id = StaffGauges.idOf(file.town(), name);
    if (root.child("sites").keys().stream()
        .anyMatch(
            site ->
                Spelling.key(root.child("sites").child(site).text("name"))
                    .equals(Spelling.key(title)))) {
      throw new Refusal("planning.already", title);
    }
    if (root.child("gauges").has(id)) {
      id = StaffGauges.idOf(file.town(), title);
    }
    add(new Gauge(id, Text.plain(name), List.of(), List.of(), null));
    setOtherNames(
        root.child("sites").child(id).set("name", title),
        Spelling.isBlank(river) ? List.of() : List.of(Typed.words(river)));
    change(id, entry);
    return id;
  }

  private static String title(String river, String gauge) {
    return gauge.startsWith(river) ? gauge : river + " " + gauge;
  }

  YamlMapping site(String id) {
    return root.child("sites").existing(id);
  }

  public void rename(String site, String name) {
    site(site).set("name", Typed.required(name, "planning.site-name"));
  }

  public void setDistricts(String site, String pasted) {
    DistrictList.write(site(site), pasted);
  }

  /** Corrects a gauge. The standard criteria follow its marks. */
  public void change(String id, GaugeEntry entry) {
    YamlMapping node = root.child("gauges").existing(id);
    Map<String, BigDecimal> before = marksOf(node);
    Map<String, BigDecimal> after = Marks.read(entry.marks(), before);
    String name = Typed.required(entry.name(), "planning.gauge-name");
    String former = node.text("name");
    if (!name.equals(former)) {
      // Criteria, and people, may still call it by its former name.
      setOtherNames(node, Stream.concat(node.texts("also").stream(), Stream.of(former)).toList());
      node.set("name", name);
    }
    entry.position().ifPresent(position -> setPosition(node, position));
    if (after.equals(before)) {
      return;
    }
    List<YamlMapping> sites =
        file.plan().sites().stream()
            .filter(site -> site.gauges().stream().anyMatch(gauge -> gauge.id().equals(id)))
            .map(site -> root.child("sites").child(site.id()))
            .toList();
    setMarks(node, after);
    sites.forEach(site -> follow(site, id, before, after));
    List<String> removed =
        before.keySet().stream().filter(mark -> !after.containsKey(mark)).toList();
    if (!removed.isEmpty()) {
      try {
        file.plan();
      } catch (Refusal stillNamed) {
        throw new Refusal("planning.mark-in-use", removed);
      }
    }
  }

  /** A river whose criteria are all the town's own is given no standard one. */
  private void follow(
      YamlMapping site,
      String gauge,
      Map<String, BigDecimal> before,
      Map<String, BigDecimal> after) {
    List<YamlMapping> standard =
        site.mappings("criteria").stream()
            .filter(each -> each.text("source").equals(StandardCriteria.SOURCE))
            .toList();
    if (standard.isEmpty()) {
      return;
    }
    List<StandardCriteria.Written> former = StandardCriteria.written(gauge, before.keySet());
    List<StandardCriteria.Written> present = StandardCriteria.written(gauge, after.keySet());
    for (StandardCriteria.Written written : former) {
      for (YamlMapping criterion : standard) {
        if (!criterion.text("when").equals(written.keys().get("when"))) {
          continue;
        }
        if (!present.contains(written)) {
          site.removeItem("criteria", criterion.node());
        } else if (!Marks.isCatalogued(gauge, written.mark(), after.get(written.mark()))) {
          CriterionEdits.dropCredit(criterion);
        }
      }
    }
    // A level is the first thing to be read, so its criteria go in front.
    List<Node> criteria = new ArrayList<>();
    present.stream()
        .filter(written -> !former.contains(written))
        .forEach(written -> criteria.add(standardCriterion(written, gauge, after)));
    criteria.addAll(site.items("criteria"));
    site.setItems("criteria", criteria);
  }

  private static Node standardCriterion(
      StandardCriteria.Written written, String gauge, Map<String, BigDecimal> marks) {
    YamlMapping criterion = CriterionEdits.standard(written);
    if (Marks.isCatalogued(gauge, written.mark(), marks.get(written.mark()))) {
      criterion.append("notes", YamlMapping.words(GaugeCatalogue.credit()));
    }
    return criterion.node();
  }

  /** Removes a river, with the gauges and shared criteria that no other river uses. */
  public void remove(String id) {
    YamlMapping sites = root.child("sites");
    sites.existing(id);
    if (sites.keys().size() == 1 && !GaugeCatalogue.watchedBy(file.town()).isEmpty()) {
      throw new Refusal("planning.last-river");
    }
    Plan plan = file.plan();
    sites.remove(id);
    for (Gauge gauge : plan.gauges()) {
      if (plan.sites().stream()
          .noneMatch(site -> !site.id().equals(id) && site.gauges().contains(gauge))) {
        root.child("gauges").remove(gauge.id());
      }
    }
    for (String group : root.child("common").keys()) {
      if (sites.keys().stream()
          .noneMatch(site -> sites.child(site).texts("common").contains(group))) {
        root.child("common").remove(group);
      }
    }
    List.of("common", "gauges", "sites").forEach(root::removeIfEmpty);
  }

  private static Map<String, BigDecimal> marksOf(YamlMapping gauge) {
    Map<String, BigDecimal> marks = new LinkedHashMap<>();
    if (gauge.has("marks")) {
      YamlMapping node = gauge.child("marks");
      node.keys().forEach(name -> marks.put(name, Marks.metres(name, node.text(name))));
    }
    return marks;
  }

  private static void setMarks(YamlMapping gauge, Map<String, BigDecimal> marks) {
    Map<String, BigDecimal> before = marksOf(gauge);
    YamlMapping node = gauge.child("marks");
    before.keySet().stream().filter(name -> !marks.containsKey(name)).forEach(node::remove);
    marks.forEach(
        (name, metres) -> {
          if (!Marks.same(metres, before.get(name))) {
            node.set(name, metres.toPlainString());
          }
        });
    List<String> order = List.copyOf(marks.keySet());
    node.node()
        .getValue()
        .sort(
            Comparator.comparingInt(
                (NodeTuple entry) -> order.indexOf(YamlMapping.text(entry.getKeyNode()))));
    gauge.removeIfEmpty("marks");
  }

  private static void setPosition(YamlMapping gauge, Position position) {
    gauge.set("lat", Double.toString(position.lat())).set("lon", Double.toString(position.lon()));
  }

  private static void setOtherNames(YamlMapping node, List<String> names) {
    if (!names.isEmpty()) {
      node.put("also", YamlMapping.names(new LinkedHashSet<>(names)));
    }
  }
}
