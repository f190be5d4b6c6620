package jp.genba.web.map;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import jp.genba.record.Position;
import jp.genba.record.Shape;
import jp.genba.task.FieldTask;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.dispatch.TaskViews;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Url;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Note;
import jp.genba.web.view.View;

/** What the map says of the user's position, or of a place that was tapped. */
final class Spot {
  private static final int MOST_TASKS = 2;

  private Spot() {}

  /**
   * The position is posted, so that it stands in no log of addresses. With {@code accuracy} it is
   * the user's own. With {@code brief}, only warnings are given.
   */
  static Reply show(ScreenContext context) {
    Request request = context.request();
    Position position = Position.parse(request.text("at"));
    if (position == null) {
      throw new Refusal("text.bad-member", "at");
    }
    boolean own = request.has("accuracy");
    ZoneNotices zones = new ZoneNotices(context, position, own ? request.number("accuracy") : 0);
    if (request.has("brief")) {
      return context.pages().part(zones.warnings());
    }
    String record =
        Url.of(
            "/new",
            "lat",
            position.lat(),
            "lon",
            position.lon(),
            "accuracy",
            request.text("accuracy"));
    return context
        .pages()
        .part(
            request.has("task")
                ? View.of(tasks(context, position), zones.warnings())
                : View.of(zones.all(), own ? tasks(context, position) : View.NONE),
            Action.go(Text.of("map.record-here"), record)
                .primary()
                .onlyIf(context.access().mayRecord() && !request.has("task")));
  }

  /** The nearest tasks, or the one whose page this is. */
  private static View tasks(ScreenContext context, Position from) {
    boolean one = context.request().has("task");
    List<FieldTask> tasks =
        one ? List.of(TaskViews.of(context).requested("task")) : context.hostViews().tasksOnMap();
    return View.each(
        tasks.stream()
            .filter(task -> task.position() != null)
            .sorted(
                Comparator.comparingDouble(task -> from.metresTo(requireNonNull(task.position()))))
            .limit(MOST_TASKS)
            .collect(toList()),
        task -> {
          Text way = way(from, requireNonNull(task.position()));
          return one
              ? Note.heading(way)
              : Action.link(Text.of("text.at", way, task.title()), TaskViews.address(task.id()));
        });
  }

  /** The bearing from true north and the distance as the crow flies. */
  static Text way(Position from, Position to) {
    double east = (to.lon() - from.lon()) * Math.cos(Math.toRadians((from.lat() + to.lat()) / 2));
    long degrees =
        Math.floorMod(Math.round(Math.toDegrees(Math.atan2(east, to.lat() - from.lat()))), 360L);
    long metres = Math.round(from.metresTo(to) / 10) * 10;
    return metres == 0
        ? Text.of("map.arrived")
        : Text.of(
            "map.way",
            Text.of("map.compass." + Math.round(degrees / 45.0) % 8),
            degrees,
            metres < 1_000
                ? metres + " m"
                : BigDecimal.valueOf(Math.round(metres / 100.0), 1) + " km");
  }

  /** The size of a shape that is being drawn, or what it still lacks. */
  static Reply measure(ScreenContext context) {
    try {
      Shape shape = Shape.parse(context.request().text("shape"));
      return Reply.json(
          Json.of(
              "words",
              shape.size().in(context.language()),
              "hectares",
              shape.isArea() ? shape.hectares() : null,
              "lat",
              shape.middle().lat(),
              "lng",
              shape.middle().lon()));
    } catch (Refusal unfinished) {
      return Reply.json(Json.of("words", unfinished.in(context.language())));
    }
  }
}
