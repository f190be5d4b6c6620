package jp.genba.server.console.plan;

import java.util.function.Consumer;
import jp.genba.plan.Safety;
import jp.genba.record.Position;
import jp.genba.server.plan.PlanOutline;
import jp.genba.server.plan.SafetyEdits;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.map.MapScreens;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.MapView;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.View;

/** A plan's gates, and its times for keeping people safe. */
final class PlanSafetyScreens {
  private PlanSafetyScreens() {}

  static View list(PlanEditor editor) {
    Safety safety = editor.plan().safety();
    return Box.card(
        Text.of("tasking.safety"),
        Rows.of(
                safety.gates(),
                gate ->
                    Rows.Row.of(
                        Text.plain(gate.name()),
                        editor.address("/plan/gate", "was", gate.name()),
                        PlanOutline.describe(gate)))
            .orElse(Text.of("tasking.no-gates")),
        Box.line(Action.go(Text.of("tasking.add-gate"), editor.address("/plan/gate"))),
        Box.fold(
            Text.of("tasking.safety-times"),
            false,
            Note.quiet(Text.of("tasking.safety-about")),
            Form.post(
                editor.address("/plan/safety"),
                Text.of("planning.keep"),
                View.each(
                    SafetyEdits.TIMES,
                    key ->
                        Input.of(Input.Type.WHOLE, key, Text.of("tasking.safety." + key))
                            .with(String.valueOf(SafetyEdits.time(safety, key).toMinutes()))),
                PlanEditor.line("phone", "tasking.safety.phone", safety.phone()))));
  }

  static Reply form(PlanEditor editor) {
    Safety safety = editor.plan().safety();
    String was = editor.text("was");
    Safety.Gate gate =
        was.isEmpty()
            ? new Safety.Gate("", "floodgate", null, safety.gate())
            : safety.gate(was).orElseThrow(() -> new Refusal("planning.gone"));
    Position position = gate.position();
    return editor.page(
        was.isEmpty() ? Text.of("tasking.add-gate") : Text.plain(gate.name()),
        Box.card(
            null,
            Form.post(
                editor.address("/plan/gate", "was", gate.name()),
                Text.of("planning.keep"),
                PlanEditor.line("name", "field.gate", gate.name()),
                Input.of(Input.Type.RADIO, "kind", Text.of("tasking.gate-kind"))
                    .<String>among(Safety.GATE_KINDS.ids(), id -> id, Safety.GATE_KINDS::label)
                    .with(gate.kind()),
                Input.of(Input.Type.WHOLE, "takes", Text.of("tasking.safety.takes"))
                    .with(String.valueOf(gate.takes().toMinutes())),
                new MapView(MapScreens.centre(editor.town()), 12, "", false, true),
                Box.pair(
                    PlanEditor.line(
                        "lat", "field.lat", position == null ? "" : String.valueOf(position.lat())),
                    PlanEditor.line(
                        "lon",
                        "field.lon",
                        position == null ? "" : String.valueOf(position.lon()))),
                Input.hidden("accuracy", ""))),
        Box.line(
                Action.post(
                        Text.of("tasking.remove-gate"),
                        editor.address("/plan/gate/remove", "was", gate.name()))
                    .asking(Text.of("planning.remove-ask", gate.name())))
            .onlyIf(!was.isEmpty()));
  }

  static Reply save(PlanEditor editor) {
    return edit(
        editor,
        edits ->
            edits.put(
                editor.text("was"),
                new SafetyEdits.Entry(
                    editor.text("name"),
                    editor.text("kind"),
                    editor.text("lat"),
                    editor.text("lon"),
                    editor.text("takes"))));
  }

  static Reply remove(PlanEditor editor) {
    return edit(editor, edits -> edits.remove(editor.text("was")));
  }

  static Reply setTimes(PlanEditor editor) {
    return edit(editor, edits -> edits.setTimes(editor::text, editor.text("phone")));
  }

  private static Reply edit(PlanEditor editor, Consumer<SafetyEdits> edit) {
    return editor.change(file -> edit.accept(new SafetyEdits(file)), editor.address("/plan"));
  }
}
