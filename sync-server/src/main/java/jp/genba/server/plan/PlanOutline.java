package jp.genba.server.plan;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Hazard;
import jp.genba.plan.Plan;
import jp.genba.plan.Safety;
import jp.genba.plan.StandardCriteria;
import jp.genba.record.Amount;
import jp.genba.record.Position;
import jp.genba.rule.Clause;
import jp.genba.rule.Condition;
import jp.genba.rule.Gauge;
import jp.genba.text.Language;
import jp.genba.text.Text;

/** All that the console can change in a plan, in plain words: to print, and to compare. */
public final class PlanOutline {
  /**
   * One thing that a plan says.
   *
   * @param key the same for what is the same thing in two versions
   * @param names the names that the value lists, if it is such a list
   */
  public record Fact(String key, Text label, Text value, List<String> names) {
    Fact(String key, Text label, Text value) {
      this(key, label, value, List.of());
    }

    public boolean isStandardCriterion() {
      return key.startsWith(STANDARD);
    }
  }

  /** A river, a hazard, a tier, the contacts, or the gates and safety. */
  public record Part(String key, Text title, List<Fact> facts) {}

  private static final String STANDARD = "standard ";

  private PlanOutline() {}

  public static List<Part> of(Plan plan) {
    List<Part> parts = new ArrayList<>();
    parts.add(
        new Part(
            ":title",
            Text.of("planning.document"),
            List.of(new Fact("title", Text.of("planning.title"), plan.title()))));
    plan.sites().forEach(site -> parts.add(site(site)));
    Stream.of(Hazard.values()).forEach(hazard -> parts.add(site(plan.hazard(hazard))));
    plan.tiers().forEach(tier -> parts.add(tier(tier)));
    parts.add(
        new Part(
            ":contacts",
            Text.of("planning.contacts"),
            plan.contacts().stream().map(PlanOutline::contact).toList()));
    parts.add(safety(plan.safety()));
    return parts;
  }

  private static Part safety(Safety safety) {
    List<Fact> facts = new ArrayList<>();
    SafetyEdits.TIMES.forEach(
        key ->
            facts.add(
                new Fact(
                    key,
                    Text.of("tasking.safety." + key),
                    Text.plain(SafetyEdits.time(safety, key).toMinutes()))));
    if (!safety.phone().isEmpty()) {
      facts.add(new Fact("phone", Text.of("tasking.safety.phone"), Text.plain(safety.phone())));
    }
    safety
        .gates()
        .forEach(
            gate ->
                facts.add(
                    new Fact("gate " + gate.name(), Text.plain(gate.name()), describe(gate))));
    return new Part(":safety", Text.of("tasking.safety"), facts);
  }

  /** A gate's kind, the time that it takes, and its position. */
  public static Text describe(Safety.Gate gate) {
    Text words =
        Text.of(
            "tasking.gate-takes", Safety.GATE_KINDS.label(gate.kind()), gate.takes().toMinutes());
    Position position = gate.position();
    return position == null
        ? words
        : Text.of("planning.gauge-at", words, position.lat(), position.lon());
  }

  private static Part site(Plan.Site site) {
    List<Fact> facts = new ArrayList<>();
    for (Gauge gauge : site.gauges()) {
      Position position = gauge.position();
      facts.add(
          new Fact(
              gauge.id(),
              Text.of("field.gauge"),
              position == null
                  ? gauge.name()
                  : Text.of("planning.gauge-at", gauge.name(), position.lat(), position.lon())));
      for (Gauge.Mark mark : gauge.marks()) {
        facts.add(
            new Fact(
                gauge.id() + " " + mark.name().in(Language.JA),
                Text.of("rule.of-river", gauge.name(), mark.name()),
                Amount.METRES.show(new JsonPrimitive(mark.metres()))));
      }
    }
    site.areas()
        .forEach(
            area ->
                facts.add(
                    new Fact(
                        "area " + area.name(),
                        Text.of("planning.area", area.name()),
                        Text.plain(area.districts()),
                        area.districts())));
    facts.addAll(criteria(CriteriaOwner.of(site)));
    return new Part(site.id(), site.name(), facts);
  }

  private static Part tier(Plan.Tier tier) {
    CriteriaOwner owner = CriteriaOwner.of(tier);
    List<Fact> facts = new ArrayList<>(criteria(owner));
    tier.judgement().forEach(words -> facts.add(item("judgement", words)));
    tier.musters().forEach(step -> facts.add(item("musters", step(step))));
    tier.tasks().forEach(step -> facts.add(item("tasks", step(step))));
    return new Part(owner.key(), tier.name(), facts);
  }

  private static Text step(Plan.Step step) {
    Condition when = step.when();
    return when == null ? step.words() : Text.of("text.aside", step.words(), when.describe());
  }

  private static Fact item(String list, Text words) {
    return new Fact(list + " " + words.in(Language.JA), Text.of("planning.tier." + list), words);
  }

  private static Fact contact(Plan.Contact contact) {
    List<Object> details = new ArrayList<>(List.of(contact.phone(), contact.about()));
    if (ContactEdits.ROLES.contains(contact.id())) {
      details.add(Text.of("planning.role." + contact.id()));
    }
    details.removeIf(each -> Text.plain(each).in(Language.JA).isEmpty());
    return new Fact(contact.name().in(Language.JA), contact.name(), Text.plain(details));
  }

  private static List<Fact> criteria(CriteriaOwner owner) {
    return owner.clauses().stream().map(clause -> criterion(owner, clause)).toList();
  }

  /** A criterion stays the same one when only the figure of its mark is corrected. */
  private static Fact criterion(CriteriaOwner owner, Clause clause) {
    Text words = Text.of("planning.with-source", describe(clause), clause.source());
    for (Text note : clause.notes()) {
      if (!note.equals(GaugeCatalogue.credit())) {
        words = Text.of("view.lines", words, Text.of("rule.note", note));
      }
    }
    String condition = clause.condition().describe().in(Language.JA).replaceAll("[0-9,.]+ m", "");
    return new Fact(
        (clause.source().equals(StandardCriteria.SOURCE) ? STANDARD : "own ")
            + (owner.site() == null ? 0 : clause.level())
            + condition,
        owner.site() == null
            ? Text.of("planning.tier.criterion")
            : Text.of("planning.criterion-for", owner.outcome(clause.level())),
        words);
  }

  /** A criterion's condition, and whether a person must judge it. */
  public static Text describe(Clause clause) {
    Text condition = clause.condition().describe();
    return clause.prompt() ? Text.of("planning.as-prompt", condition) : condition;
  }
}
