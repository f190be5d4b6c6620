package jp.genba.server.console.admin;

import com.google.gson.JsonObject;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import jp.genba.change.Draft;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.file.FileStore;
import jp.genba.server.store.ServerDatabase;
import jp.genba.sync.Limits;
import jp.genba.text.Digests;
import jp.genba.text.Json;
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

  /** Each part has a transaction of its own, so that a large map holds up no sync. */
  private static Reply uploadMap(ConsoleContext context) {
    ServerDatabase database = context.wholeDatabase();
    MapFiles.receive(
        context.request().stream(),
        context.tiles().folder(),
        file -> {
          String hash = MapFiles.hashOf(file);
          String id = Digests.uuid("map " + context.office().id() + hash);
          JsonObject fields =
              Json.of(
                  "title",
                  Refusal.quote(context.request().text("name")),
                  "hash",
                  hash,
                  "bytes",
                  Files.size(file),
                  "municipalities",
                  Json.array(context.office().codes()),
                  "withdrawn",
                  null);
          FieldRecord pack = new FieldRecord(id, RecordType.MAP.id(), fields, "", "", "", Map.of());
          try (InputStream in = Files.newInputStream(file)) {
            for (long offset = 0; offset < Files.size(file); offset += Limits.PART_BYTES) {
              long start = offset;
              byte[] part = in.readNBytes(Limits.PART_BYTES);
              String whole =
                  start + part.length < Files.size(file)
                      ? ""
                      : database.read(
                          transaction -> new FileStore(transaction).hashWith(pack, start, part));
              database.write(
                  transaction -> new FileStore(transaction).add(pack, start, part, () -> whole));
            }
          }
          context
              .database()
              .write(
                  Audit.Action.MAP,
                  (transaction, recorder) ->
                      recorder.save(new Draft(id, RecordType.MAP, fields, null)).record().id());
        });
    return Reply.refresh();
  }

  private static Reply removeMap(ConsoleContext context) {
    Draft withdrawal =
        new Draft(
            context.access().record(context.request().text("id")).id(),
            RecordType.MAP,
            Json.of("withdrawn", true),
            null);
    context
        .database()
        .write(
            Audit.Action.MAP, (transaction, recorder) -> recorder.save(withdrawal).record().id());
    return Reply.refresh();
  }
}
