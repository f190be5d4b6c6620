package jp.genba.web.map;

import java.util.List;
import jp.genba.office.Bureau;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.Position;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.MapView;
import jp.genba.web.view.View;

/** The map, its points and its tiles. */
public final class MapScreens {
  private MapScreens() {}

  public static Reply show(ScreenContext context) {
    View map =
        context.tiles().packs().stream()
            .filter(pack -> pack.file().equals(context.request().text("pack")))
            .findFirst()
            .map(pack -> new MapView(pack.centre(), pack.zoom(), "/map/points", true, false))
            .orElse(of(context.office(), true));
    return context.pages().page(Text.of("map.map"), map);
  }

  /** The map of an office with all its points. */
  public static MapView of(Office office, boolean tall) {
    return new MapView(
        centre(office), office instanceof Bureau ? 9 : 10, "/map/points", tall, false);
  }

  /** The middle of the office's town halls. */
  public static Position centre(Office office) {
    List<Municipality> towns = office.municipalities();
    return new Position(
        towns.stream().mapToDouble(Municipality::lat).sum() / towns.size(),
        towns.stream().mapToDouble(Municipality::lon).sum() / towns.size());
  }

  /** The people who are out, or the records that are named, or else everything. */
  public static Reply points(ScreenContext context) {
    Layers layers = new Layers(context);
    if (context.request().has("team")) {
      return Reply.json(layers.withTeam().toJson());
    }
    List<String> ids = context.request().all("id");
    ids.forEach(id -> layers.add(context.access().record(id)));
    return Reply.json((ids.isEmpty() ? layers.withEverything() : layers).toJson());
  }

  public static Reply tile(ScreenContext context) {
    Request request = context.request();
    return Reply.of(
        "image/png",
        context.tiles().png(request.number("z"), request.number("x"), request.number("y")));
  }
}
