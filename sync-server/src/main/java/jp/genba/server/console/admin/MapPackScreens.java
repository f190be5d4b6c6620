package jp.genba.server.console.admin;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import jp.genba.change.Replica;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.file.MapStore;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.tile.MapFiles;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;

/** The detailed maps that headquarters hands out to devices. */
public final class MapPackScreens {

  private MapPackScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/admin/maps", Permission.ADMINISTERING, MapPackScreens::maps);
    routes.post("/admin/maps", Permission.ADMINISTERING, MapPackScreens::uploadMap);
    routes.post("/admin/maps/remove", Permission.ADMINISTERING, MapPackScreens::removeMap);
  }

  private static Reply maps(ConsoleContext context) {
    Grid grid = Grid.headed("field.title", "admin.size", "field.at", "").numeric(1, 1);
    for (FieldRecord pack :
        context.<List<FieldRecord>>read(records -> records.find(Query.of(RecordType.MAP)))) {
      BigDecimal megabytes =
          pack.number("bytes", BigDecimal.ZERO)
              .divide(BigDecimal.valueOf(1 << 20), 1, RoundingMode.UP);
      grid.row(
          Action.link(pack.show("title"), Url.of("/map", "pack", MapFiles.nameOf(pack))),
          megabytes + " MB",
          pack.at(),
          Action.post(Text.of("admin.remove-map"), Url.of("/admin/maps/remove", "id", pack.id()))
              .asking(Text.of("admin.sure-to-remove-map")));
    }
    return context
        .pages()
        .page(
            Text.of("admin.maps"),
            Box.card(
                null,
                Note.of(
                    Text.of("admin.maps-how", context.office().name(), MapFiles.LARGEST_MEGABYTES)),
                Picker.upload(Text.of("admin.upload-map"), "/admin/maps")),
            Box.card(null, grid.orElse(Text.of("admin.no-maps"))));
  }

  private static Reply uploadMap(ConsoleContext context) {
    String name = context.request().text("name");
    MapFiles.receive(
        context.request().stream(),
        context.tiles().folder(),
        (file, format) ->
            new MapStore(context.wholeDatabase())
                .add(file, format, name, context.office(), author(context, name)));
    return Reply.refresh();
  }

  private static Reply removeMap(ConsoleContext context) {
    String id = context.access().record(context.request().text("id")).id();
    new MapStore(context.wholeDatabase()).remove(id, author(context, id));
    return Reply.refresh();
  }

  private static Replica author(ConsoleContext context, String detail) {
    return context.database().replica(context.author(), Audit.Action.MAP, Refusal.quote(detail));
  }
}
