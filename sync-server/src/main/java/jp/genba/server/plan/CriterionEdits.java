package jp.genba.server.plan;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Hazard;
import jp.genba.plan.StandardCriteria;
import jp.genba.record.Amount;
import jp.genba.rule.Clause;
import jp.genba.text.Digests;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/** Changes to the criteria of one river, hazard or tier. They are numbered as its clauses are. */
public final class CriterionEdits {
  /**
   * A criterion as its form has it.
   *
   * @param terms the conditions, each as a plan file spells it
   * @param all whether every term must hold, or any one
   */
  public record Entry(
      int level, List<String> terms, boolean all, boolean prompt, String source, String notes) {}

  /** A criterion, and the list that it stands in. */
  private record Listed(YamlMapping parent, String key, YamlMapping criterion, boolean shared) {}

  private static final Pattern JOINT =
      Pattern.compile("[()]|かつ|または|(?<![a-zA-Z0-9_-])(?:and|or)(?![a-zA-Z0-9_-])");

  private final PlanFile file;
  private final CriteriaOwner owner;
  private final YamlMapping node;
  private final List<Listed> listed = new ArrayList<>();

  public CriterionEdits(PlanFile file, String key) {
    this.file = file;
    YamlMapping root = file.root();
    Hazard hazard = CriteriaOwner.find(file.plan(), key).hazard();
    if (hazard != null) {
      node = new HazardEdits(file, hazard).withCriteria();
    } else if (key.startsWith(CriteriaOwner.TIER)) {
      node = root.child("tiers").existing(key.substring(CriteriaOwner.TIER.length()));
    } else {
      node = new RiverEdits(file).site(key);
    }
    owner = CriteriaOwner.find(file.plan(), key);
    node.mappings("criteria")
        .forEach(each -> listed.add(new Listed(node, "criteria", each, false)));
    for (String group : node.texts("common")) {
      root.child("common")
          .mappings(group)
          .forEach(each -> listed.add(new Listed(root.child("common"), group, each, true)));
    }
    if (owner.site() != null && hazard == null) {
      listed.sort(Comparator.comparingInt(each -> level(each.criterion())));
    }
  }

  private static int level(YamlMapping criterion) {
    return Amount.whole(3, 5).parse(new JsonPrimitive(criterion.text("level"))).getAsInt();
  }

  static YamlMapping standard(StandardCriteria.Written written) {
    YamlMapping criterion = YamlMapping.empty();
    written.keys().forEach(criterion::set);
    written.notes().forEach(note -> criterion.append("notes", YamlMapping.words(note)));
    return criterion;
  }

  static void dropCredit(YamlMapping criterion) {
    String credit = GaugeCatalogue.credit().in(Language.JA);
    criterion.setItems(
        "notes",
        criterion.items("notes").stream()
            .filter(note -> !YamlMapping.text(note).equals(credit))
            .toList());
  }

  public CriteriaOwner owner() {
    return owner;
  }

  public Entry entry(int index) {
    YamlMapping criterion = at(index).criterion();
    Clause clause = owner.clauses().get(index);
    String when = Spelling.narrow(criterion.text("when"));
    List<String> terms = new ArrayList<>();
    boolean all = true;
    int depth = 0;
    int start = 0;
    for (Matcher joint = JOINT.matcher(when); joint.find(); ) {
      if (joint.group().matches("[()]")) {
        depth += joint.group().equals("(") ? 1 : -1;
      } else if (depth == 0) {
        terms.add(when.substring(start, joint.start()).strip());
        start = joint.end();
        all = joint.group().matches("かつ|and");
      }
    }
    terms.add(when.substring(start).strip());
    return new Entry(
        clause.level(), terms, all, clause.prompt(), clause.source(), criterion.lines("notes"));
  }

  /** Whether other rivers take in the same criterion. */
  public boolean isShared(int index) {
    return at(index).shared();
  }

  /** Tells the criterion from one that has taken its number since a form was opened. */
  public String digest(int index) {
    return Digests.sha256(entry(index).toString());
  }

  public void add(Entry entry) {
    YamlMapping criterion = YamlMapping.empty();
    write(criterion, entry, true);
    node.append("criteria", criterion.node());
    tidy();
  }

  public void change(int index, String digest, Entry entry) {
    YamlMapping criterion = checked(index, digest).criterion();
    Entry before = entry(index);
    boolean reworded =
        !before.terms().equals(entry.terms())
            || (entry.terms().size() > 1 && before.all() != entry.all());
    boolean changed =
        reworded || before.level() != entry.level() || before.prompt() != entry.prompt();
    write(criterion, entry, reworded);
    if (changed && criterion.text("source").equals(StandardCriteria.SOURCE)) {
      criterion.set("source", ownSource());
    }
    if (reworded) {
      dropCredit(criterion);
    }
    tidy();
  }

  public void remove(int index, String digest) {
    Listed found = checked(index, digest);
    if (listed.size() == 1) {
      throw new Refusal("planning.last-criterion");
    }
    found.parent().removeItem(found.key(), found.criterion().node());
    if (found.shared() && !found.parent().has(found.key())) {
      found.parent().put(found.key(), YamlMapping.names(List.of()));
    }
    tidy();
  }

  private void write(YamlMapping criterion, Entry entry, boolean reworded) {
    if (entry.terms().isEmpty()) {
      throw new Refusal("planning.no-condition");
    }
    if (owner.site() != null) {
      criterion.set("level", Integer.toString(entry.level()));
    }
    if (reworded) {
      criterion.set(
          "when", Typed.words(String.join(entry.all() ? " かつ " : " または ", entry.terms())));
    }
    criterion.set(
        "source", Spelling.isBlank(entry.source()) ? ownSource() : Typed.words(entry.source()));
    criterion.set("prompt", entry.prompt() ? "true" : "");
    criterion.setLines("notes", entry.notes());
  }

  private String ownSource() {
    return Text.of("planning.own-source", file.town().name()).in(Language.JA);
  }

  private void tidy() {
    Hazard hazard = owner.hazard();
    if (hazard != null) {
      new HazardEdits(file, hazard).tidy();
    }
  }

  private Listed checked(int index, String digest) {
    if (!digest(index).equals(digest)) {
      throw new Refusal("planning.gone");
    }
    return at(index);
  }

  private Listed at(int index) {
    if (index >= listed.size()) {
      throw new Refusal("planning.gone");
    }
    return listed.get(index);
  }
}
