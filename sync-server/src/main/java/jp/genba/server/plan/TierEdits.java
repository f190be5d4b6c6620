package jp.genba.server.plan;

import java.util.List;
import java.util.function.UnaryOperator;
import jp.genba.text.Resources;

/** Changes to a plan's staffing tiers. The templates stand in {@code tiers.yaml}. */
public record TierEdits(PlanFile file) {
  /** The keys of a tier that hold lines of words. */
  public static final List<String> LISTS = List.of("musters", "tasks", "judgement");

  public static List<String> templates() {
    return allTemplates().keys();
  }

  private static YamlMapping allTemplates() {
    return YamlText.parse(Resources.text("server/plan/tiers.yaml"));
  }

  /** Replaces all the tiers. */
  public void useTemplate(String template) {
    file.root().put("tiers", allTemplates().existing(template).node());
  }

  public String lines(String tier, String list) {
    return node(tier).lines(list);
  }

  /** Takes the lines of each of {@link #LISTS}. */
  public void change(String tier, String name, UnaryOperator<String> lines) {
    YamlMapping node = node(tier).set("name", Typed.required(name, "planning.tier-name"));
    LISTS.forEach(list -> node.setLines(list, lines.apply(list)));
  }

  public void remove(String tier) {
    node(tier);
    file.root().child("tiers").remove(tier);
    file.root().removeIfEmpty("tiers");
  }

  private YamlMapping node(String tier) {
    return file.root().child("tiers").existing(tier);
  }
}
