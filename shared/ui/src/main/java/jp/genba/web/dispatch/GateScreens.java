package jp.genba.web.dispatch;

import java.time.Instant;
import java.util.List;
import jp.genba.change.Draft;
import jp.genba.plan.Safety;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.safety.GateStatus;
import jp.genba.task.FieldTask;
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** The gates, each with its state and who confirmed it when. */
public final class GateScreens {
  private GateScreens() {}

  public static List<GateStatus> of(ScreenContext context) {
    Instant now = context.replica().now();
    return context.read(records -> GateStatus.in(context.office(), records, now, context.drill()));
  }

  public static Tone tone(GateStatus gate) {
    return switch (gate.state()) {
      case "closed" -> gate.fresh() ? Tone.GOOD : Tone.PLAIN;
      case "open" -> Tone.WARNING;
      case "stuck" -> Tone.ERROR;
      default -> Tone.UNKNOWN;
    };
  }

  static Reply show(ScreenContext context) {
    boolean mayRecord = context.access().mayRecord();
    List<GateStatus> gates = of(context);
    View list =
        View.of(
            View.each(
                gates,
                gate -> {
                  Safety.Gate planned = gate.planned();
                  return Box.card(
                      DispatchScreens.named(context, gate.town().id(), gate.name()),
                      Box.line(
                          Note.badge(tone(gate), gate.label()),
                          Note.badge(
                              Tone.PLAIN,
                              planned == null
                                  ? Text.of("dispatch.gate-unlisted")
                                  : Safety.GATE_KINDS.label(planned.kind()))),
                      Note.quiet(gate.confirmation()),
                      Box.line(
                              Action.go(
                                  Text.of("dispatch.record-gate"),
                                  Url.of(
                                      "/entry",
                                      "type",
                                      RecordType.GATE_STATE.id(),
                                      "gate",
                                      gate.name(),
                                      "municipality",
                                      gate.town().id(),
                                      "then",
                                      "/gates")),
                              context
                                  .hostViews()
                                  .taskLink(
                                      Json.of(
                                          "municipality",
                                          gate.town().id(),
                                          "kind",
                                          "gate",
                                          "gate",
                                          gate.name(),
                                          "priority",
                                          "urgent",
                                          "title",
                                          Text.of("dispatch.close-gate", gate.name())
                                              .in(context.language()))))
                          .onlyIf(mayRecord));
                }),
            Note.quiet(Text.of("dispatch.no-gates")).onlyIf(gates.isEmpty()));
    return DispatchScreens.live(context, "gates", list, View.NONE);
  }

  /** The buttons with which the holder of a task says how its gate stands. */
  public static View buttons(FieldTask task) {
    return Box.line(
        Action.post(
                Text.of("dispatch.gate-closed"),
                Url.of(
                    "/gates",
                    "task",
                    task.id(),
                    "gate",
                    task.record().text("gate"),
                    "state",
                    "closed"))
            .primary(),
        Action.post(
            Text.of("choice.gate-state.stuck"),
            Url.of(
                "/gates",
                "task",
                task.id(),
                "gate",
                task.record().text("gate"),
                "state",
                "stuck")));
  }

  static Reply confirm(ScreenContext context) {
    Request request = context.request();
    FieldRecord task = context.access().record(request.text("task"));
    context
        .access()
        .save(
            Draft.of(
                RecordType.GATE_STATE,
                Json.of(
                    "gate",
                    request.text("gate"),
                    "gateState",
                    request.text("state"),
                    "municipality",
                    task.municipality(),
                    "drill",
                    task.drill() ? true : null)),
            List.of(),
            "");
    return Reply.refresh();
  }
}
