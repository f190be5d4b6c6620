package jp.genba.plan;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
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
import jp.genba.compatibility.Internal;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Lineage;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.record.Reference;
import jp.genba.rule.Gauge;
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

  private final StaffGauges staffGauges;

  private final List<FieldRecord> uploads;

  private Plans(
      Map<String, List<Supplier<Optional<Plan>>>> own,
      StaffGauges staffGauges,
      List<FieldRecord> uploads) {
    this.uploads = uploads;
    this.own = own;
    this.staffGauges = staffGauges;
  }

  public static Plans bundled() {
    return new Plans(Map.of(), StaffGauges.NONE, List.of());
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
    return new Plans(own, StaffGauges.in(records), uploads);
  }

  /**
   * A warning, if the office's latest plan needs a later version. The one before it then stays in
   * force. There is one too while the plan has a rival that nobody has looked at.
   */
  public Optional<Text> outdated(Office office) {
    return own.getOrDefault(office.id(), List.of()).stream()
        .findFirst()
        .filter(latest -> !latest.get().isPresent())
        .map(latest -> Text.of("plan.outdated", office.name()))
        .map(Optional::of)
        .orElseGet(() -> disputed(office));
  }

  private Optional<Text> disputed(Office office) {
    return rivals(
            uploads.stream()
                .filter(upload -> office.id().equals(upload.text("office")))
                .collect(toList()))
        .stream()
        .findFirst()
        .map(rival -> Text.of("plan.made-apart", office.name()));
  }

  /**
   * Of one office's plans, those that differ from the one in force and were saved apart from it.
   */
  @Internal
  public static List<FieldRecord> rivals(List<FieldRecord> plans) {
    if (plans.stream().noneMatch(Lineage::isKnown)) {
      return List.of();
    }
    FieldRecord inForce = Collections.max(plans, Query.BY_TIME);
    return new Lineage(plans)
        .rivalsOf(inForce).stream()
            .filter(other -> !other.text("yaml", "").equals(inForce.text("yaml")))
            .collect(toList());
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
    return new Plans(plans, staffGauges, uploads);
  }

  /** The file of a bundled plan, to start a plan of one's own from. */
  public static String bundledFile(Office office) {
    if (!BUNDLED_OFFICES.contains(office.id())) {
      throw new Refusal("plan.not-bundled", office.name(), BUNDLED_OFFICES);
    }
    return Resources.text("plan/" + office.id() + ".yaml");
  }

  /** The office's plan; for an office with none, one with the standard criteria and no tiers. */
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

  boolean hasFile(Office office) {
    return own.containsKey(office.id()) || BUNDLED_OFFICES.contains(office.id());
  }

  Stream<Plan> uploaded() {
    return new TreeSet<>(own.keySet()).stream().map(id -> of(Hokkaido.office(id)));
  }

  @Internal
  public StaffGauges staffGauges() {
    return staffGauges;
  }

  /**
   * The gauges that a town can be advised on though its plan lacks them: those that it has added on
   * the spot, and those of the catalogue that it is thought to watch.
   */
  @Internal
  public List<Gauge> otherGauges(Office town, boolean drill) {
    List<Gauge> gauges = new ArrayList<>(staffGauges.of(town, drill));
    GaugeCatalogue.watchedBy(town).forEach(station -> gauges.add(station.gauge()));
    Set<String> planned = of(town).gauges().stream().map(Gauge::id).collect(toSet());
    gauges.removeIf(gauge -> planned.contains(gauge.id()));
    return gauges;
  }

  /** Whether the town already has a gauge of this name, in its plan or beside it. */
  @Internal
  public boolean hasGauge(Office town, String name, boolean drill) {
    return Stream.concat(of(town).gauges().stream(), otherGauges(town, drill).stream())
        .anyMatch(gauge -> isCalled(name, gauge.id(), gauge.name(), gauge.otherNames()));
  }

  /**
   * The plan to judge a record by: its municipality's if that has its subject, or else the first
   * that has, or else that of a town which has the gauge beside its plan.
   */
  public Stream<Plan> about(FieldRecord record) {
    Office office = Hokkaido.find(record.municipality());
    String subject = record.subject();
    if (subject == null) {
      return office == null ? Stream.of() : Stream.of(of(office));
    }
    String id = subject.substring(subject.indexOf(':') + 1);
    if (office != null
        && (of(office).subjects().contains(subject)
            || otherGauges(office, true).stream().anyMatch(gauge -> gauge.id().equals(id)))) {
      return Stream.of(of(office));
    }
    List<Plan> watching =
        Stream.concat(
                GaugeCatalogue.find(id)
                    .map(GaugeCatalogue.Station::watchedBy)
                    .orElse(List.of())
                    .stream(),
                staffGauges.records().stream()
                    .filter(added -> id.equals(added.text("gauge")))
                    .map(FieldRecord::municipality))
            .map(code -> of(Hokkaido.office(code)))
            .collect(toList());
    Optional<Plan> naming =
        Stream.concat(all(null), watching.stream())
            .filter(plan -> plan.subjects().contains(subject))
            .findFirst();
    return naming.isPresent() ? Stream.of(naming.get()) : watching.stream().limit(1);
  }

  /**
   * The id of the gauge or site with this id or name, looked for in the office, then its bureau,
   * then Hokkaido. Nothing if there is none, or if the name fits several.
   */
  public Optional<String> idOf(Reference reference, String written, @Nullable Office office) {
    List<String> ids = idsOf(reference, written, office);
    return ids.size() == 1 ? Optional.of(ids.get(0)) : Optional.empty();
  }

  /** Like {@link #idOf}, but with all that the name fits. */
  @Internal
  public List<String> idsOf(Reference reference, String written, @Nullable Office office) {
    return new PlaceNames(this, reference)
        .find(written, office).stream().map(PlaceNames.Named::id).collect(toList());
  }

  /**
   * Like {@link #idOf}, but refuses with the several that a name fits, or with the nearest names.
   */
  public String resolve(Reference reference, String written, @Nullable Office office) {
    PlaceNames names = new PlaceNames(this, reference);
    List<PlaceNames.Named> found = names.find(written, office);
    if (found.size() > 1) {
      throw new Refusal(
          "plan.several", found.stream().map(PlaceNames.Named::described).collect(toList()));
    }
    if (found.isEmpty()) {
      List<Text> nearest = names.nearest(written, office);
      throw new Refusal(
          reference == Reference.GAUGE ? "plan.unknown-gauge" : "plan.unknown-site",
          nearest.isEmpty() ? Text.plain("") : Text.of("plan.nearest", nearest));
    }
    return found.get(0).id();
  }

  /** What people call the gauge or site with this id; the id itself when nothing has it. */
  public Text nameOf(Reference reference, String id) {
    return new PlaceNames(this, reference).nameOf(id).orElse(Text.plain(id));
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
