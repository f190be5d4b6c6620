package jp.genba.server.plan;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import jp.genba.change.Author;
import jp.genba.change.Ids;
import jp.genba.change.KnownNames;
import jp.genba.change.Ledger;
import jp.genba.change.MemoryLedger;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.flood.SiteAdvice;
import jp.genba.flood.TownAdvice;
import jp.genba.plan.Hazard;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.Choice;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.Signal;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/** What a plan would advise on one made-up level or warning. Nothing is stored. */
public final class PlanTryout {
  private final Plan plan;
  private final Plans plans;
  private final Instant now;
  private final Ledger ledger = new MemoryLedger();
  private final Recorder recorder;

  public PlanTryout(Plan plan, Instant now) {
    this.plan = plan;
    this.plans = Plans.bundled().with(plan);
    this.now = now;
    this.recorder =
        new Recorder(
            ledger,
            new Author("trial", plan.office(), true),
            new Ids(new Random(0)),
            Moment.of(now),
            new KnownNames(ledger, plan.office(), true, plans));
  }

  /** The warnings that can be tried, by a value for {@link #warning}. */
  public static Map<String, Text> warnings() {
    Map<String, Text> warnings = new LinkedHashMap<>();
    for (Hazard hazard : Hazard.values()) {
      Signal signal = requireNonNull(Signal.find(hazard.id()));
      ConditionChoices.grades(signal)
          .forEach(
              grade ->
                  warnings.put(
                      signal.id() + " " + grade,
                      Text.of("text.at", signal.label(), ((Choice) signal.kind()).label(grade))));
    }
    return warnings;
  }

  /** The advice at the rivers that have this gauge; none if the plan lacks it. */
  public List<SiteAdvice> level(String gauge, String level, boolean rising) {
    List<Plan.Site> sites =
        plan.sites().stream()
            .filter(site -> site.gauges().stream().anyMatch(each -> each.id().equals(gauge)))
            .toList();
    if (!sites.isEmpty()) {
      recorder.create(
          RecordType.GAUGE, Json.of("gauge", gauge, "level", Typed.required(level, "field.level")));
    }
    if (rising) {
      sites.forEach(
          site ->
              recorder.create(
                  RecordType.SIGNAL,
                  Json.of("signal", "trend", "value", "rising", "site", site.id())));
    }
    return sites.stream().flatMap(site -> advice().find(site.id()).stream()).toList();
  }

  /** The advice on the warning's own hazard, and on every place where it meets a criterion. */
  public List<SiteAdvice> warning(String warning) {
    if (!warnings().containsKey(warning)) {
      throw new Refusal("planning.gone");
    }
    String[] parts = warning.split(" ");
    return advice(
        recorder.create(RecordType.SIGNAL, Json.of("signal", parts[0], "value", parts[1])));
  }

  private List<SiteAdvice> advice(FieldRecord record) {
    return advice().concerning(record).stream().sorted(SiteAdvice.GRAVEST_FIRST).toList();
  }

  private TownAdvice advice() {
    return new TownAdvice(plans, plan.office(), ledger, now, false);
  }
}
