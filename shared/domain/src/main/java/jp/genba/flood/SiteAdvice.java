package jp.genba.flood;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import jp.genba.plan.Plan;
import jp.genba.rule.Observation;
import jp.genba.rule.Verdict;
import jp.genba.rule.Verdicts;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the plan says of one place now: a site, or a finding that is at none of the sites.
 *
 * @param key the site's id, or {@code finding:} and the record's id
 * @param last the latest record of the place's own
 */
public record SiteAdvice(
    String key,
    Text name,
    Plan.@Nullable Site site,
    Verdicts verdicts,
    Watch watch,
    @Nullable Observation last,
    List<GaugeState> gauges,
    List<Observation> findings) {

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
      Comparator.comparingInt((SiteAdvice each) -> -Math.max(each.level(), each.pending()))
          .thenComparingInt(each -> -each.level())
          .thenComparingInt(each -> -each.stage())
          .thenComparing(SiteAdvice::watch);

  public int level() {
    return verdicts.level();
  }

  public int pending() {
    return verdicts.pending();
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
      return Text.of("flood.met", AlertLevel.label(level()));
    }
    if (pending() > 0) {
      return Text.of("flood.pending", AlertLevel.label(pending()));
    }
    if (!findings.isEmpty()) {
      return Text.of("flood.finding-without-clause");
    }
    return watch == Watch.FRESH ? Text.of("flood.none-met") : watch.label();
  }

  JsonObject toJson(Language language) {
    JsonObject json = new JsonObject();
    json.addProperty("level", level());
    json.addProperty("pending", pending());
    json.addProperty("name", name.in(language));
    json.addProperty("status", watch.id());
    json.addProperty("statusText", watch.label().in(language));
    json.addProperty("advice", headline().in(language));
    if (last != null) {
      json.add("last", Verdict.toJson(last, language));
    }
    json.add("gauges", Json.array(gauges, state -> state.toJson(language)));
    json.add("districts", Json.array(districts()));
    json.add("clauses", Json.array(verdicts.all(), verdict -> verdict.toJson(language)));
    return json;
  }
}
