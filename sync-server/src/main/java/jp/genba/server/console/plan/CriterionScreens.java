package jp.genba.server.console.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jp.genba.rule.Clause;
import jp.genba.server.plan.ConditionChoices;
import jp.genba.server.plan.CriteriaOwner;
import jp.genba.server.plan.CriterionEdits;
import jp.genba.server.plan.PlanOutline;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Listing the criteria of a river, a hazard or a tier, and changing one by choices. */
final class CriterionScreens {
  private static final int LEAST_TERMS = 3;

  private CriterionScreens() {}

  static View list(PlanEditor editor, CriteriaOwner owner) {
    Map<Integer, List<Rows.Row>> byLevel = new TreeMap<>();
    for (int i = 0; i < owner.clauses().size(); i++) {
      Clause clause = owner.clauses().get(i);
      byLevel
          .computeIfAbsent(clause.level(), level -> new ArrayList<>())
          .add(
              new Rows.Row(
                  PlanOutline.describe(clause),
                  editor.address("/plan/criterion", "of", owner.key(), "n", i),
                  owner.site() == null ? Tone.PLAIN : Tone.ofLevel(clause.level()),
                  List.of(Text.of("river.source", clause.source())),
                  View.NONE));
    }
    return Box.card(
        Text.of("planning.criteria"),
        Note.quiet(Text.of("planning.criteria-about")),
        View.each(
            byLevel.entrySet(),
            level ->
                Box.fold(
                    Text.of("text.aside", owner.outcome(level.getKey()), level.getValue().size()),
                    owner.clauses().size() < 10,
                    new Rows(level.getValue()))),
        Box.line(
            Action.go(
                Text.of("planning.add-criterion"),
                editor.address("/plan/criterion", "of", owner.key()))));
  }

  static Reply form(PlanEditor editor) {
    CriterionEdits edits = new CriterionEdits(editor.file(), editor.text("of"));
    CriteriaOwner owner = edits.owner();
    boolean isNew = !editor.request().has("n");
    int index = isNew ? 0 : editor.request().number("n");
    CriterionEdits.Entry entry =
        isNew ? new CriterionEdits.Entry(4, List.of(), true, false, "", "") : edits.entry(index);
    Map<String, Text> choices = new ConditionChoices(owner, entry.terms()).all();
    List<View> terms = new ArrayList<>();
    for (int i = 0; i < Math.max(LEAST_TERMS, entry.terms().size() + 1); i++) {
      terms.add(
          Box.pair(
              Input.of(Input.Type.SELECT, "term" + i, Text.of("planning.term", i + 1))
                  .among(choices.entrySet(), Map.Entry::getKey, Map.Entry::getValue)
                  .orNone(Text.of("planning.no-term"))
                  .with(i < entry.terms().size() ? entry.terms().get(i) : ""),
              Input.of(Input.Type.DECIMAL, "number" + i, Text.of("planning.number"))));
    }
    Object[] which = {
      "of", owner.key(), "n", isNew ? null : index, "was", isNew ? null : edits.digest(index)
    };
    return editor.page(
        Text.of(
            "text.at",
            owner.name(),
            Text.of(isNew ? "planning.add-criterion" : "planning.change-criterion")),
        Note.notice(Tone.INFO, Text.of("planning.shared-criterion"))
            .onlyIf(!isNew && edits.isShared(index)),
        Box.card(
            isNew ? null : PlanOutline.describe(owner.clauses().get(index)),
            Form.post(
                editor.address("/plan/criterion", which),
                Text.of("planning.keep"),
                owner.site() == null
                    ? Input.hidden("level", Integer.toString(entry.level()))
                    : Input.of(Input.Type.RADIO, "level", Text.of("planning.level"))
                        .among(List.of(3, 4, 5), String::valueOf, owner::outcome)
                        .with(Integer.toString(entry.level())),
                View.of(terms),
                Input.of(Input.Type.RADIO, "join", Text.of("planning.join"))
                    .among(
                        List.of("all", "any"),
                        join -> join,
                        join -> Text.of("planning.join." + join))
                    .with(entry.all() ? "all" : "any"),
                Input.tick("prompt", Text.of("planning.prompt"))
                    .with(Boolean.toString(entry.prompt())),
                PlanEditor.line("source", "planning.source", entry.source())
                    .hinted(Text.of("planning.source-hint")),
                Input.of(Input.Type.PARAGRAPHS, "notes", Text.of("planning.notes"))
                    .with(entry.notes()))),
        Box.line(
            Action.go(Text.of("view.back"), editor.addressOf(owner.key())),
            Action.post(
                    Text.of("planning.remove-criterion"),
                    editor.address("/plan/criterion/remove", which))
                .asking(Text.of("planning.remove-criterion-ask"))
                .onlyIf(!isNew)));
  }

  static Reply save(PlanEditor editor) {
    Request request = editor.request();
    return editor.change(
        file -> {
          CriterionEdits edits = new CriterionEdits(file, editor.text("of"));
          if (request.has("n")) {
            int index = request.number("n");
            edits.change(
                index,
                editor.text("was"),
                entry(request, new ConditionChoices(edits.owner(), edits.entry(index).terms())));
          } else {
            edits.add(entry(request, new ConditionChoices(edits.owner(), List.of())));
          }
        },
        editor.addressOf(editor.text("of")));
  }

  private static CriterionEdits.Entry entry(Request request, ConditionChoices choices) {
    List<String> terms = new ArrayList<>();
    for (int i = 0; !request.all("term" + i).isEmpty(); i++) {
      if (request.has("term" + i)) {
        terms.add(choices.term(request.text("term" + i), request.text("number" + i)));
      } else if (request.has("number" + i)) {
        throw new Refusal("planning.number-alone", i + 1);
      }
    }
    return new CriterionEdits.Entry(
        request.number("level"),
        terms,
        !request.text("join").equals("any"),
        request.has("prompt"),
        request.text("source"),
        request.text("notes"));
  }

  static Reply remove(PlanEditor editor) {
    return editor.change(
        file ->
            new CriterionEdits(file, editor.text("of"))
                .remove(editor.request().number("n"), editor.text("was")),
        editor.addressOf(editor.text("of")));
  }
}
