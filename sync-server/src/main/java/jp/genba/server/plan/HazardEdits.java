package jp.genba.server.plan;

import jp.genba.plan.Hazard;
import jp.genba.plan.StandardCriteria;
import jp.genba.record.Choice;

/** Changes to what a plan says of a hazard. It says nothing until the town sets something. */
public record HazardEdits(PlanFile file, Hazard hazard) {
  public void setDistricts(String pasted) {
    DistrictList.write(node(), pasted);
    tidy();
  }

  public void useStandardCriteria() {
    node().remove("criteria");
    tidy();
  }

  /** Its mapping, with the standard criteria written out if it had none of its own. */
  YamlMapping withCriteria() {
    YamlMapping node = node();
    if (node.items("criteria").isEmpty()) {
      StandardCriteria.written(hazard)
          .forEach(written -> node.append("criteria", CriterionEdits.standard(written).node()));
    }
    return node;
  }

  /** Removes what only repeats the standard, since older devices refuse a plan with hazards. */
  void tidy() {
    YamlMapping node = node();
    node.removeIfEmpty("districts");
    if (file.plan()
        .hazard(hazard)
        .clauses()
        .equals(PlanFile.read(PlanFile.blank(file.town())).hazard(hazard).clauses())) {
      node.remove("criteria");
    }
    file.root().child("hazards").removeIfEmpty(key());
    file.root().removeIfEmpty("hazards");
  }

  private YamlMapping node() {
    return file.root().child("hazards").child(key());
  }

  /** A file may call the hazard by its name in either language. */
  private String key() {
    Choice names = Choice.of("advised", hazard.id());
    return file.root().child("hazards").keys().stream()
        .filter(key -> !names.meanings(key).isEmpty())
        .findFirst()
        .orElse(hazard.id());
  }
}
