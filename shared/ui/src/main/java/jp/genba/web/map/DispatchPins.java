package jp.genba.web.map;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import jp.genba.plan.Safety;
import jp.genba.record.Position;
import jp.genba.safety.Fix;
import jp.genba.safety.GateStatus;
import jp.genba.safety.Inspector;
import jp.genba.safety.Team;
import jp.genba.task.Coverage;
import jp.genba.task.FieldTask;
import jp.genba.task.ResidentCall;
import jp.genba.text.Text;
import jp.genba.web.dispatch.CallScreens;
import jp.genba.web.dispatch.CoverageScreen;
import jp.genba.web.dispatch.GateScreens;
import jp.genba.web.dispatch.SafetyViews;
import jp.genba.web.dispatch.TaskViews;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Tone;
import org.jspecify.annotations.Nullable;

/** What the map shows of work in the field. */
record DispatchPins(ScreenContext context) {
  record Pin(Text layer, Position position, Text sign, Tone tone, Text words, String address) {}

  /** Tasks, checked places, gates and unconfirmed calls. */
  List<Pin> all() {
    List<Pin> pins = new ArrayList<>();
    for (FieldTask task : context.hostViews().tasksOnMap()) {
      add(
          pins,
          "tasks",
          task.position(),
          "task",
          task.leave() == null ? Tone.PENDING : Tone.ERROR,
          Text.of(
              "text.at",
              task.title(),
              task.leave() == null ? task.status() : Text.of("task.leave")),
          TaskViews.address(task.id()));
    }
    // Until someone is sent out, a pin beside every gauge would only say what the gauge's own does.
    Coverage coverage = CoverageScreen.of(context);
    for (Coverage.Spot spot : coverage.isUnderWay() ? coverage.spots() : List.<Coverage.Spot>of()) {
      add(
          pins,
          "coverage",
          spot.position(),
          spot.state().id(),
          CoverageScreen.tone(spot.state()),
          Text.of(
              "text.at", spot.name(), Text.of("text.aside", spot.state().label(), spot.detail())),
          "/coverage");
    }
    for (GateStatus gate : GateScreens.of(context)) {
      Safety.Gate planned = gate.planned();
      add(
          pins,
          "gates",
          planned == null ? null : planned.position(),
          "gate",
          GateScreens.tone(gate),
          Text.of("text.at", gate.name(), gate.label()),
          "/gates");
    }
    for (ResidentCall call : CallScreens.of(context)) {
      add(
          pins,
          "calls",
          call.isUnconfirmed() ? Position.of(call.record()) : null,
          "call",
          Tone.UNKNOWN,
          Text.of("text.at", call.status(), call.record().show("reported")),
          CallScreens.address(call.record().id()));
    }
    return pins;
  }

  List<Pin> team() {
    List<Pin> pins = new ArrayList<>();
    Instant now = context.replica().now();
    for (boolean drill : SafetyViews.watched(context.drill())) {
      for (Team.Member member :
          context
              .read(records -> Team.of(context.office(), List.of(), records, now, drill))
              .members()) {
        Inspector inspector = member.inspector();
        Fix fix = inspector.fix();
        if (fix != null) {
          add(
              pins,
              "team",
              fix.position(),
              "person",
              inspector.state(now) == Inspector.State.OK ? Tone.INFO : Tone.ERROR,
              SafetyViews.marked(
                  context,
                  drill,
                  Text.plain(
                      List.of(inspector.person().name(), inspector.status(now), fix.shown()))),
              "/team");
        }
      }
    }
    return pins;
  }

  private static void add(
      List<Pin> pins,
      String layer,
      @Nullable Position position,
      String sign,
      Tone tone,
      Text words,
      String address) {
    if (position != null) {
      pins.add(
          new Pin(
              Text.of("dispatch." + layer),
              position,
              Text.of("dispatch.sign." + sign),
              tone,
              words,
              address));
    }
  }
}
