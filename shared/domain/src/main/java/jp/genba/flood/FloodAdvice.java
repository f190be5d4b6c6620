package jp.genba.flood;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Plan;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.record.Signal;
import jp.genba.rule.Facts;
import jp.genba.rule.Gauge;
import jp.genba.rule.Observation;
import jp.genba.rule.Scene;
import jp.genba.rule.Verdicts;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Judges a plan's evacuation criteria (避難情報の発令基準) against the records at one moment. */
public final class FloodAdvice {
  private final Plan plan;
  private final Facts facts;

  public FloodAdvice(Plan plan, Records records, Instant now, boolean drill) {
    this(plan, new Facts(records, now, drill, plan.timing()));
  }

  FloodAdvice(Plan plan, Facts facts) {
    this.plan = plan;
    this.facts = facts;
  }

  /** Every site in the plan's order, then the office's findings elsewhere. */
  public List<SiteAdvice> all() {
    List<SiteAdvice> all = plan.sites().stream().map(this::at).collect(toList());
    all.addAll(elsewhere());
    return all;
  }

  /** The places that this record bears on. */
  public List<SiteAdvice> concerning(FieldRecord record) {
    boolean townWide =
        record.is(RecordType.SIGNAL)
            && record.subject() == null
            && plan.office().covers(record.municipality());
    List<SiteAdvice> concerned =
        plan.sites().stream()
            .filter(site -> townWide || site.subjects().contains(record.subject()))
            .map(this::at)
            .collect(toList());
    if (record.is(RecordType.FINDING)) {
      elsewhere().stream().filter(each -> each.key().equals(key(record))).forEach(concerned::add);
    }
    return concerned;
  }

  public SiteAdvice at(Plan.Site site) {
    List<Observation> findings = facts.openFindings(site.id());
    List<GaugeState> gauges =
        site.gauges().stream()
            .map(gauge -> new GaugeState(gauge, facts.readings(gauge)))
            .collect(toList());
    List<Observation> own = new ArrayList<>(findings);
    gauges.forEach(state -> own.addAll(state.readings().all()));
    for (Signal signal : Signal.values()) {
      if (signal.about() == Signal.About.SITE) {
        own.addAll(facts.atSite(site.id(), signal).all());
      }
    }
    Scene scene = new Scene(facts, plan.office(), site.id(), site.gauges(), findings);
    return new SiteAdvice(
        site.id(),
        site.name(),
        site,
        Verdicts.of(site.clauses(), scene),
        watch(own),
        own.stream().max(Observation.LATEST).orElse(null),
        gauges,
        findings,
        site.standard() && site.gauges().stream().anyMatch(FloodAdvice::hasOwnMarks)
            ? Text.of("flood.standard-with-own-marks", plan.office().name())
            : basis(site.standard()),
        null);
  }

  /** Whether a plan gave the gauge marks that the catalogue does not have. */
  private static boolean hasOwnMarks(Gauge gauge) {
    return !gauge.marks().isEmpty()
        && !GaugeCatalogue.find(gauge.id())
            .filter(station -> station.gauge().marks().equals(gauge.marks()))
            .isPresent();
  }

  @Nullable Text basis(boolean standard) {
    return standard ? Text.of("flood.standard", plan.office().name()) : null;
  }

  private List<SiteAdvice> elsewhere() {
    return facts.openFindings(plan.office()).stream()
        .filter(finding -> !plan.site(finding.record().text("site", "")).isPresent())
        .map(this::lone)
        .collect(toList());
  }

  private SiteAdvice lone(Observation finding) {
    List<Observation> findings = List.of(finding);
    return new SiteAdvice(
        key(finding.record()),
        placeOf(finding.record()),
        null,
        Verdicts.of(plan.elsewhere(), new Scene(facts, plan.office(), null, List.of(), findings)),
        watch(findings),
        finding,
        List.of(),
        findings,
        basis(plan.isStandardElsewhere()),
        null);
  }

  private static String key(FieldRecord finding) {
    return "finding:" + finding.id();
  }

  private static Text placeOf(FieldRecord finding) {
    for (String field : List.of("place", "site")) {
      if (finding.text(field) != null) {
        return finding.show(field);
      }
    }
    return Text.of("text.pair", finding.show("lat"), finding.show("lon"));
  }

  SiteAdvice.Watch watch(List<Observation> own) {
    if (own.isEmpty()) {
      return SiteAdvice.Watch.UNOBSERVED;
    }
    return own.stream().anyMatch(facts::isFresh) ? SiteAdvice.Watch.FRESH : SiteAdvice.Watch.STALE;
  }

  /** The {@code triggers} object. */
  public JsonObject toJson(Language language) {
    JsonObject json = new JsonObject();
    all().forEach(advice -> json.add(advice.key(), advice.toJson(language)));
    return json;
  }
}
