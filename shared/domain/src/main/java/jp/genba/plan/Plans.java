package jp.genba.plan;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.record.Reference;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Resources;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** The plans in force: the bundled ones, each replaced by its office's own where there is one. */
public final class Plans {
  private static final List<String> BUNDLED_OFFICES =
      List.of("01235", "01236", "01424", "01663", "ishikari");
  private static final ConcurrentMap<String, Plan> BUNDLED = new ConcurrentHashMap<>();

  private static final ConcurrentMap<String, Optional<Plan>> UPLOADED = new ConcurrentHashMap<>();

  /** Each office's own plans, the latest first. One is read only when it is asked for. */
  private final Map<String, List<Supplier<Optional<Plan>>>> own;

  private Plans(Map<String, List<Supplier<Optional<Plan>>>> own) {
    this.own = own;
  }

  public static Plans bundled() {
    return new Plans(Map.of());
  }

  /** The bundled plans and the latest that each office has uploaded. */
  public static Plans in(Records records) {
    Map<String, List<Supplier<Optional<Plan>>>> own = new HashMap<>();
    List<FieldRecord> uploads = records.find(Query.of(RecordType.PLAN));
    uploads.sort(Query.BY_TIME.reversed());
    for (FieldRecord upload : uploads) {
      Office office = Hokkaido.find(upload.text("office", ""));
      if (office != null) {
        own.computeIfAbsent(office.id(), id -> new ArrayList<>())
            .add(() -> read(upload).filter(plan -> plan.office().equals(office)));
      }
    }
    return new Plans(own);
  }

  /**
   * A warning, if the office's latest plan needs a later version. The one before it then stays in
   * force.
   */
  public Optional<Text> outdated(Office office) {
    return own.getOrDefault(office.id(), List.of()).stream()
        .findFirst()
        .filter(latest -> !latest.get().isPresent())
        .map(latest -> Text.of("plan.outdated", office.name()));
  }

  private static Optional<Plan> read(FieldRecord upload) {
    return UPLOADED.computeIfAbsent(upload.text("yaml", ""), Plans::readUpload);
  }

  private static Optional<Plan> readUpload(String yaml) {
    try {
      return Optional.of(PlanReader.read("plan", yaml));
    } catch (Refusal fromLaterVersion) {
      return Optional.empty();
    }
  }

  /** These plans, with this one in place of its office's. */
  public Plans with(Plan plan) {
    Map<String, List<Supplier<Optional<Plan>>>> plans = new HashMap<>(own);
    plans.put(plan.office().id(), List.of(() -> Optional.of(plan)));
    return new Plans(plans);
  }

  /** The file of a bundled plan, to start a plan of one's own from. */
  public static String bundledFile(Office office) {
    if (!BUNDLED_OFFICES.contains(office.id())) {
      throw new Refusal("plan.not-bundled", office.name(), BUNDLED_OFFICES);
    }
    return Resources.text("plan/" + office.id() + ".yaml");
  }

  /** The office's plan; for an office with none, one with no sites and no tiers. */
  public Plan of(Office office) {
    for (Supplier<Optional<Plan>> upload : own.getOrDefault(office.id(), List.of())) {
      Optional<Plan> plan = upload.get();
      if (plan.isPresent()) {
        return plan.get();
      }
    }
    return BUNDLED.computeIfAbsent(
        office.id(),
        id ->
            BUNDLED_OFFICES.contains(id)
                ? PlanReader.read(id + ".yaml", bundledFile(office))
                : PlanReader.none(office));
  }

  /** What the office's own plan, its bureau's and Hokkaido's together ask of it. */
  public Handbook handbook(Office office) {
    Plan plan = of(office);
    List<Chapter> chapters = new ArrayList<>(List.of(plan.chapter()));
    if (office instanceof Municipality town) {
      Plan bureau = of(town.bureau());
      chapters.add(bureau.towns().getOrDefault(town.id(), Chapter.EMPTY));
      chapters.add(bureau.towns().getOrDefault(ChapterReader.ALL, Chapter.EMPTY));
      chapters.add(bureau.chapter().shared());
      chapters.add(Common.HOKKAIDO.municipalities());
    } else {
      chapters.add(Common.HOKKAIDO.bureaus());
    }
    chapters.add(Common.HOKKAIDO.all());
    return new Handbook(plan, chapters);
  }

  /** Every plan, the office's own first. Each is read only when the stream reaches it. */
  public Stream<Plan> all(@Nullable Office first) {
    Set<String> offices = new LinkedHashSet<>();
    if (first != null) {
      offices.add(first.id());
    }
    offices.addAll(new TreeSet<>(own.keySet()));
    offices.addAll(BUNDLED_OFFICES);
    return offices.stream().map(id -> of(Hokkaido.office(id)));
  }

  /** The plan to judge a record by: its municipality's, or else the first that has its subject. */
  public Stream<Plan> about(FieldRecord record) {
    Office office = Hokkaido.find(record.municipality());
    String subject = record.subject();
    if (subject == null) {
      return office == null ? Stream.of() : Stream.of(of(office));
    }
    return all(office).filter(plan -> plan.subjects().contains(subject)).limit(1);
  }

  /** The id of the gauge or site with this id or name, preferring the office's own plan. */
  public Optional<String> idOf(Reference reference, String written, @Nullable Office office) {
    return all(office)
        .map(
            plan ->
                named(plan, reference).stream()
                    .filter(each -> isCalled(written, each.id, each.name, each.otherNames))
                    .findFirst())
        .filter(Optional::isPresent)
        .findFirst()
        .map(each -> each.get().id);
  }

  /** Like {@link #idOf}, but refuses an unknown name with the list of known ones. */
  public String resolve(Reference reference, String written, @Nullable Office office) {
    return idOf(reference, written, office)
        .orElseThrow(
            () -> {
              List<Text> known =
                  all(office)
                      .flatMap(plan -> named(plan, reference).stream())
                      .map(each -> Text.of("text.aside", each.id, each.name.in(Language.JA)))
                      .distinct()
                      .collect(toList());
              return new Refusal(
                  reference == Reference.GAUGE ? "plan.unknown-gauge" : "plan.unknown-site", known);
            });
  }

  /** What people call the gauge or site with this id; the id itself when no plan has it. */
  public Text nameOf(Reference reference, String id) {
    return all(null)
        .flatMap(plan -> named(plan, reference).stream())
        .filter(each -> each.id.equals(id))
        .map(Named::name)
        .findFirst()
        .orElse(Text.plain(id));
  }

  private record Named(String id, Text name, List<String> otherNames) {}

  private static List<Named> named(Plan plan, Reference reference) {
    if (reference == Reference.GAUGE) {
      return plan.gauges().stream()
          .map(gauge -> new Named(gauge.id(), gauge.name(), gauge.otherNames()))
          .collect(toList());
    }
    List<Named> sites = new ArrayList<>();
    for (Plan.Site site : plan.sites()) {
      // People call a site by its gauge as often as by its river.
      List<String> names = new ArrayList<>(site.otherNames());
      site.gauges().forEach(gauge -> names.add(gauge.name().in(Language.JA)));
      sites.add(new Named(site.id(), site.name(), names));
    }
    return sites;
  }

  static boolean isCalled(String written, String id, Text name, List<String> otherNames) {
    if (written.equals(id)) {
      return true;
    }
    String key = Spelling.key(written);
    return Stream.concat(
            Stream.of(id, name.in(Language.JA), name.in(Language.EN)), otherNames.stream())
        .anyMatch(each -> Spelling.key(each).equals(key));
  }
}
