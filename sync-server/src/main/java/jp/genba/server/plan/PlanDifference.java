package jp.genba.server.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import jp.genba.plan.Plan;
import jp.genba.text.Language;
import jp.genba.text.Text;

/** What changes in one part of a plan from one version to the next, in plain words. */
public record PlanDifference(Text title, List<Text> lines) {
  public static List<PlanDifference> between(Plan before, Plan after) {
    Map<String, PlanOutline.Part> former = new LinkedHashMap<>();
    PlanOutline.of(before).forEach(part -> former.put(part.key(), part));
    List<PlanDifference> differences = new ArrayList<>();
    for (PlanOutline.Part part : PlanOutline.of(after)) {
      PlanOutline.Part old = former.remove(part.key());
      List<Text> lines = old == null ? added(part) : changed(old, part);
      if (!lines.isEmpty()) {
        differences.add(new PlanDifference(part.title(), lines));
      }
    }
    former
        .values()
        .forEach(
            part ->
                differences.add(
                    new PlanDifference(
                        part.title(), List.of(Text.of("planning.part-removed", part.title())))));
    return differences;
  }

  private static List<Text> added(PlanOutline.Part part) {
    List<Text> lines = new ArrayList<>(List.of(Text.of("planning.part-added", part.title())));
    part.facts().stream()
        .filter(fact -> !fact.isStandardCriterion())
        .forEach(fact -> lines.add(Text.of("text.at", fact.label(), fact.value())));
    long standard = part.facts().stream().filter(PlanOutline.Fact::isStandardCriterion).count();
    if (standard > 0) {
      lines.add(Text.of("planning.standard-added", standard));
    }
    return lines;
  }

  private static List<Text> changed(PlanOutline.Part before, PlanOutline.Part after) {
    List<Text> lines = new ArrayList<>();
    if (!same(before.title(), after.title())) {
      lines.add(Text.of("planning.renamed", before.title(), after.title()));
    }
    List<PlanOutline.Fact> gone = new ArrayList<>(before.facts());
    List<PlanOutline.Fact> come = new ArrayList<>();
    for (PlanOutline.Fact fact : after.facts()) {
      if (take(gone, old -> old.key().equals(fact.key()) && same(old.value(), fact.value()))
          .isEmpty()) {
        come.add(fact);
      }
    }
    for (PlanOutline.Fact fact : come) {
      lines.addAll(
          take(gone, old -> old.key().equals(fact.key()))
              .map(old -> changed(old, fact))
              .orElse(List.of(Text.of("planning.fact-added", fact.label(), fact.value()))));
    }
    gone.forEach(fact -> lines.add(Text.of("planning.fact-removed", fact.label(), fact.value())));
    return lines;
  }

  /** Of a long list of districts, only those that come and go are named. */
  private static List<Text> changed(PlanOutline.Fact old, PlanOutline.Fact fact) {
    List<String> come = fact.names().stream().filter(name -> !old.names().contains(name)).toList();
    List<String> gone = old.names().stream().filter(name -> !fact.names().contains(name)).toList();
    List<Text> lines = new ArrayList<>();
    if (!come.isEmpty()) {
      lines.add(Text.of("planning.fact-added", fact.label(), come));
    }
    if (!gone.isEmpty()) {
      lines.add(Text.of("planning.fact-removed", fact.label(), gone));
    }
    return lines.isEmpty()
        ? List.of(Text.of("planning.fact-changed", fact.label(), old.value(), fact.value()))
        : lines;
  }

  private static Optional<PlanOutline.Fact> take(
      List<PlanOutline.Fact> facts, Predicate<PlanOutline.Fact> wanted) {
    Optional<PlanOutline.Fact> found = facts.stream().filter(wanted).findFirst();
    found.ifPresent(facts::remove);
    return found;
  }

  private static boolean same(Text one, Text other) {
    return one.in(Language.JA).equals(other.in(Language.JA));
  }
}
