package jp.genba.flood;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import jp.genba.compatibility.Internal;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Hazard;
import jp.genba.plan.Plan;
import jp.genba.rule.Condition;
import jp.genba.rule.Gauge;
import jp.genba.rule.Observation;
import jp.genba.rule.Verdict;
import jp.genba.rule.Verdicts;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the plan says of one place now: a site, another hazard, or a finding that is at no site.
 *
 * @param key the site's id, or {@code finding:} and the record's id
 * @param last the latest record of the place's own
 * @param standard says that the criteria are the standard ones; null where they are the town's own
 * @param onset for a tsunami, the signal with which its present grade began
 */
public record SiteAdvice(
    String key,
    Text name,
    Plan.@Nullable Site site,
    Verdicts verdicts,
    Watch watch,
    @Nullable Observation last,
    List<GaugeState> gauges,
    List<Observation> findings,
    @Nullable Text standard,
    @Nullable Observation onset) {

  /** The advice of a town's own plan on a river. */
  public SiteAdvice(
      String key,
      Text name,
      Plan.@Nullable Site site,
      Verdicts verdicts,
      Watch watch,
      @Nullable Observation last,
      List<GaugeState> gauges,
      List<Observation> findings) {
    this(key, name, site, verdicts, watch, last, gauges, findings, null, null);
  }

  /** Whether anybody is watching the place. */
  public enum Watch {
    FRESH,
    STALE,
    UNOBSERVED;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public Text label() {
      return Text.of("flood.watch." + id());
    }
  }

  public static final Comparator<SiteAdvice> GRAVEST_FIRST =
      Comparator.comparing((SiteAdvice each) -> !(each.isTsunami() && each.isGrave()))
          .thenComparingInt(each -> -Math.max(each.level(), each.pending()))
          .thenComparingInt(each -> -each.level())
          .thenComparingInt(each -> -each.stage())
          .thenComparing(SiteAdvice::watch);

  public int level() {
    return verdicts.level();
  }

  public int pending() {
    return verdicts.pending();
  }

  /** Whether a criterion is met or must be checked. */
  public boolean isGrave() {
    return level() + pending() > 0;
  }

  /** Null for a river or a finding. */
  public @Nullable Hazard hazard() {
    return site == null ? null : site.hazard();
  }

  @Internal
  public boolean isTsunami() {
    return hazard() == Hazard.TSUNAMI;
  }

  /** What the order for a level is called here. A tsunami's has no alert level. */
  public Text label(int level) {
    return isTsunami() ? AlertLevel.order(level) : AlertLevel.label(level);
  }

  /** Says so if the gauge has no level by which a reading could rule anything out. */
  @Internal
  public Optional<Text> caveat(Gauge gauge) {
    if (gauge.marks().isEmpty()) {
      return Optional.of(Text.of("flood.no-marks"));
    }
    boolean judged =
        verdicts.all().stream()
            .filter(verdict -> verdict.clause().level() >= 4)
            .flatMap(verdict -> verdict.clause().condition().leaves())
            .anyMatch(
                leaf ->
                    leaf instanceof Condition.LevelReaches reaches
                        && reaches.gauge().equals(gauge));
    return judged ? Optional.empty() : Optional.of(Text.of("flood.no-danger-mark"));
  }

  /** Where the gauge's marks come from and their date, if they are the catalogue's. */
  @Internal
  public Optional<Text> credit(Gauge gauge) {
    return GaugeCatalogue.find(gauge.id())
        .filter(
            station ->
                standard != null
                    && !gauge.marks().isEmpty()
                    && station.gauge().marks().equals(gauge.marks()))
        .map(station -> GaugeCatalogue.credit());
  }

  /** The highest water level stage (水位危険度レベル) among the gauges' last readings. */
  public int stage() {
    return gauges.stream()
        .mapToInt(state -> state.latest().map(each -> state.gauge().stage(each.rank())).orElse(0))
        .max()
        .orElse(0);
  }

  public List<String> districts() {
    return site == null ? List.of() : site.districts();
  }

  /** The conclusion in a line. It never says that a place is safe, nor that an order is issued. */
  public Text headline() {
    if (level() > 0) {
      Text met = Text.of("flood.met", label(level()));
      return onset == null ? met : Text.of("text.at", onset.value(), met);
    }
    if (pending() > 0) {
      return Text.of("flood.pending", label(pending()));
    }
    if (!findings.isEmpty() && hazard() == null) {
      return Text.of("flood.finding-without-clause");
    }
    if (watch != Watch.FRESH) {
      return hazard() != null && watch == Watch.UNOBSERVED
          ? Text.of("flood.no-word")
          : watch.label();
    }
    boolean unjudged =
        !gauges.isEmpty() && gauges.stream().allMatch(state -> caveat(state.gauge()).isPresent());
    return Text.of(unjudged ? "flood.cannot-judge" : "flood.none-met");
  }

  @Internal
  public JsonObject toJson(Language language) {
    JsonObject json = new JsonObject();
    json.addProperty("level", level());
    json.addProperty("pending", pending());
    json.addProperty("name", name.in(language));
    json.addProperty("basis", standard == null ? "plan" : "standard");
    if (standard != null) {
      json.addProperty("basisText", standard.in(language));
    }
    json.addProperty("status", watch.id());
    json.addProperty("statusText", watch.label().in(language));
    json.addProperty("advice", headline().in(language));
    if (last != null) {
      json.add("last", Verdict.toJson(last, language));
    }
    json.add(
        "gauges",
        Json.array(
            gauges,
            state -> {
              JsonObject gauge = state.toJson(language);
              caveat(state.gauge())
                  .ifPresent(words -> gauge.addProperty("caveat", words.in(language)));
              return gauge;
            }));
    json.add("districts", Json.array(districts()));
    json.add("clauses", Json.array(verdicts.all(), verdict -> verdict.toJson(language)));
    return json;
  }
}
