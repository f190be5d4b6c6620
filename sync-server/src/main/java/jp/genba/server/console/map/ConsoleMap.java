package jp.genba.server.console.map;

import com.google.gson.JsonArray;
import jp.genba.damage.Report;
import jp.genba.damage.TableLine;
import jp.genba.order.Orders;
import jp.genba.server.access.Role;
import jp.genba.server.console.dispatch.TeamScreens;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.report.LiveReport;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import jp.genba.web.dispatch.DispatchScreens;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.map.MapHost;
import jp.genba.web.map.MapScreens;
import jp.genba.web.report.ReportGrid;
import jp.genba.web.river.StatusBoard;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Document;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Live;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.Unframed;
import jp.genba.web.view.View;
import jp.genba.web.view.WorkingMap;

/** The console's part of the map screen, with the views for the wall and for paper. */
public final class ConsoleMap implements MapHost<ConsoleContext> {

  private ConsoleMap() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    MapScreens.addTo(routes, new ConsoleMap());
    routes.get(
        "/map/wall", Permission.READING, context -> OnlineLayers.allowedIn(context, wall(context)));
    routes.get(
        "/map/print",
        Permission.READING,
        context -> OnlineLayers.allowedIn(context, print(context)));
    OnlineLayerScreen.addTo(routes);
    ZoneScreens.addTo(routes);
  }

  /** The way from the page of maps to those for zones and for the internet. */
  public static View administration() {
    return Rows.of(
        Rows.Row.of(Text.of("zoning.title"), ZoneScreens.PATH, Text.of("zoning.menu-about")),
        Rows.Row.of(Text.of("online.title"), OnlineLayerScreen.PATH, Text.of("online.menu-about")));
  }

  @Override
  public View withoutStreets(ConsoleContext context) {
    return context.account().role() == Role.ADMINISTRATOR
        ? Action.link(Text.of("map.bare-console"), "/admin/maps")
        : Note.of(Text.of("map.bare-ask"));
  }

  @Override
  public View tools(ConsoleContext context) {
    return View.of(
        Action.go(Text.of("wall.open"), "/map/wall"),
        Action.go(Text.of("view.print"), "/map/print"));
  }

  @Override
  public JsonArray online(ConsoleContext context) {
    return OnlineLayers.of(context).toJson(context.language());
  }

  @Override
  public Reply allowingOnline(ConsoleContext context, Reply page) {
    return OnlineLayers.allowedIn(context, page);
  }

  private static Text title(ConsoleContext context) {
    return Text.of("wall.title", context.office().name(), context.scope().period())
        .drilled(context.drill());
  }

  private static Reply wall(ConsoleContext context) {
    View state = state(context);
    if (context.request().isPartial()) {
      return context.pages().part(state);
    }
    return context
        .pages()
        .part(
            new Document(
                title(context),
                "console wall dark",
                context.token(),
                new Unframed(
                    title(context),
                    View.of(
                        MapScreens.of(context.office(), WorkingMap.Use.WALL),
                        Box.stack(
                            Action.link(title(context), "/map"), new Live("/map/wall", state))))));
  }

  /** The clock is part of it, so that a wall which has stopped can be seen to have. */
  private static View state(ConsoleContext context) {
    View alarms = TeamScreens.alarms(context);
    return context
        .database()
        .read(
            transaction -> {
              StatusBoard board = StatusBoard.of(context, transaction, transaction.now());
              Report report = LiveReport.of(transaction, context.scope()).report();
              Grid figures = Grid.headed().numeric(1, 1);
              LiveReport.MAIN_ROWS.stream()
                  .map(TableLine::of)
                  .forEach(
                      line ->
                          figures.row(
                              line.label(),
                              ReportGrid.figure(line, report.total(), context.scope(), true)));
              return View.of(
                  Note.heading(Text.of("wall.as-of", JapanTime.clock(transaction.now()))),
                  Note.notice(Tone.WARNING, Text.of("view.drill")).onlyIf(context.drill()),
                  // The rows below may not all fit, and nobody scrolls a wall.
                  Box.line(
                      View.each(
                          Orders.inForceIn(transaction, context.office(), context.drill()),
                          order ->
                              Note.badge(
                                  Tone.ofLevel(order.level()),
                                  Text.of(
                                      "text.at",
                                      order.label(),
                                      DispatchScreens.named(
                                          context,
                                          order.record().municipality(),
                                          Text.plain(order.districts())))))),
                  alarms,
                  board.pressing(board::row),
                  board.calm(),
                  Box.card(Text.of("wall.reported"), figures));
            });
  }

  private static Reply print(ConsoleContext context) {
    Text title = title(context);
    View map =
        MapScreens.of(context.office(), WorkingMap.Use.PAPER)
            .with(
                Note.heading(
                    Text.of("text.pair", title, Text.of("wall.as-of", context.replica().now()))),
                View.NONE);
    return context.pages().printable(title, map);
  }
}
