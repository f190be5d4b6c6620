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
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import jp.genba.web.dispatch.CallScreens;
import jp.genba.web.dispatch.CoverageScreen;
import jp.genba.web.dispatch.GateScreens;
import jp.genba.web.dispatch.SafetyViews;
import jp.genba.web.dispatch.TaskViews;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Tone;

/** What the map shows of work in the field. */
record DispatchPins(ScreenContext context) {
  private Layer layer(String key) {
    return new Layer(context, key, Text.of("dispatch." + key));
  }

  /** Tasks and people are drawn apart, so that no group of records hides them. */
  Layer tasks() {
    Layer layer = layer("tasks").with("apart", true);
    int unplaced = 0;
    for (FieldTask task : context.hostViews().tasksOnMap()) {
      Position position = task.position();
      if (position != null) {
        Text status = task.leave() == null ? task.status() : Text.of("task.leave");
        layer
            .pin(
                position,
                task.leave() == null
                    ? Look.plain("task", Tone.PENDING)
                    : Look.of("task", Tone.ERROR, 9, "leave"))
            .matters(true)
            .caption(Text.plain(task.title()))
            .link(Text.of("text.at", task.title(), status), TaskViews.address(task.id()));
      } else {
        unplaced++;
      }
    }
    return unplaced == 0 ? layer : layer.note(Text.of("map.tasks-unplaced", unplaced), "/tasks");
  }

  /** Everyone who is out or calling, where the user may see their positions. */
  Layer team() {
    Layer layer = new Layer(context, "team", Text.of("map.team")).with("apart", true);
    Instant now = context.replica().now();
    List<Text> unplaced = new ArrayList<>();
    for (boolean drill : SafetyViews.watched(context.drill())) {
      for (Team.Member member :
          context
              .read(records -> Team.of(context.office(), List.of(), records, now, drill))
              .members()) {
        Inspector inspector = member.inspector();
        Fix fix = inspector.fix();
        if (fix != null) {
          String name = inspector.person().name();
          layer
              .pin(
                  fix.position(),
                  inspector.state(now) == Inspector.State.OK
                      ? Look.plain("person", Tone.INFO)
                      : Look.of("person", Tone.ERROR, Look.LIFE, "in-trouble"))
              .matters(true)
              .caption(Text.of("text.pair", name, JapanTime.clock(fix.at())))
              .link(
                  SafetyViews.marked(
                      context,
                      drill,
                      Text.plain(List.of(name, inspector.status(now), fix.shown()))),
                  context.hostViews().dispatchPages().contains("team") ? "/team" : "/");
        } else if (inspector.isTracked()) {
          unplaced.add(Text.of("text.aside", inspector.person().name(), inspector.status(now)));
        }
      }
    }
    return unplaced.isEmpty() ? layer : layer.note(Text.of("map.team-unplaced", unplaced), "");
  }

  /** A gauge's own pin already says that nobody has been there. */
  Layer coverage(Layer gauges) {
    Layer layer = layer("coverage");
    Coverage coverage = CoverageScreen.of(context);

    for (Coverage.Spot spot : coverage.isUnderWay() ? coverage.spots() : List.<Coverage.Spot>of()) {
      Position position = spot.position();
      if (position != null
          && !(spot.state() == Coverage.State.UNCHECKED && gauges.hasPinAt(position))) {
        Coverage.State state = spot.state();
        layer
            .pin(
                position,
                new Look(
                    state.id() + "-spot",
                    CoverageScreen.tone(state),
                    0,
                    Look.NOTHING,
                    state.label()))
            .link(
                Text.of(
                    "text.at", spot.name(), Text.of("text.aside", state.label(), spot.detail())),
                "/coverage");
      }
    }
    return layer;
  }

  Layer gates() {
    Layer layer = layer("gates");
    for (GateStatus gate : GateScreens.of(context)) {
      Safety.Gate planned = gate.planned();
      Position position = planned == null ? null : planned.position();
      if (position != null) {
        layer
            .pin(position, Look.initialled("gate", GateScreens.tone(gate), gate.label()))
            .caption(Text.plain(gate.name()))
            .link(Text.of("text.at", gate.name(), gate.label()), "/gates");
      }
    }
    return layer;
  }

  Layer calls() {
    Layer layer = layer("calls");
    for (ResidentCall call : CallScreens.of(context)) {
      Position position = Position.of(call.record());
      if (position != null && call.isUnconfirmed()) {
        layer
            .pin(position, Look.plain("call", Tone.PENDING))
            .approximate(Position.isApproximate(call.record()))
            .matters(true)
            .link(
                Text.of("text.at", call.status(), call.record().show("reported")),
                CallScreens.address(call.record().id()));
      }
    }
    return layer;
  }
}
