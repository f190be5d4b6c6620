package jp.genba.server.plan;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import jp.genba.office.Municipality;
import jp.genba.plan.Plan;
import jp.genba.plan.PlanReader;
import jp.genba.plan.Plans;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/** A town's plan file while it is being changed. */
public final class PlanFile {
  private static final int MOST_REMEMBERED = 8;

  /** The editor reads a draft several times for one page, and again for the next. */
  private static final Map<String, Plan> LATELY_READ = new ConcurrentHashMap<>();

  private final Municipality town;
  private final YamlMapping root;

  public PlanFile(Municipality town, String yaml) {
    this.town = town;
    this.root = YamlText.parse(yaml);
  }

  /** The file that a town starts from: its bundled one, or one that leaves all to the standard. */
  public static String first(Municipality town) {
    return Plans.bundled().of(town).isOnFile() ? Plans.bundledFile(town).strip() : blank(town);
  }

  static String blank(Municipality town) {
    return YamlText.write(
        YamlMapping.empty()
            .set("format", "1")
            .set("office", town.id())
            .put("title", YamlMapping.words(Text.of("planning.first-title", town.name()))));
  }

  /** Reads a file, and refuses it without line numbers, as its user has never seen the lines. */
  public static Plan read(String yaml) {
    if (LATELY_READ.size() > MOST_REMEMBERED) {
      LATELY_READ.clear();
    }
    try {
      return LATELY_READ.computeIfAbsent(yaml, text -> PlanReader.read("plan", text));
    } catch (Refusal refusal) {
      throw new Refusal(refusal.reasons().stream().map(PlanFile::withoutLine).distinct().toList());
    }
  }

  private static Text withoutLine(Text reason) {
    return reason.key().equals("text.at")
            && reason.arguments().get(0) instanceof Text place
            && place.key().equals("text.line")
            && reason.arguments().get(1) instanceof Text rest
        ? rest
        : reason;
  }

  public Municipality town() {
    return town;
  }

  YamlMapping root() {
    return root;
  }

  public String yaml() {
    return YamlText.write(root);
  }

  public Plan plan() {
    return read(yaml());
  }

  public void setTitle(String title) {
    root.set("title", Typed.required(title, "planning.title"));
  }

  /** Whether it speaks of other hazards, gates or safety, which the first release cannot read. */
  public boolean needsNewDevices() {
    return root.has("hazards") || root.has("safety") || root.has("gates");
  }
}
