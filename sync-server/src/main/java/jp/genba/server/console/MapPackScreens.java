package jp.genba.server.console;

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
import jp.genba.server.file.FileStore;
import jp.genba.server.store.Installation;
import jp.genba.sync.Limits;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Need;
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
final class MapPackScreens {

  private MapPackScreens() {}

  static void addTo(Routes<ConsoleVisit> routes) {
    routes.get("/admin/maps", Need.ADMINISTERING, MapPackScreens::maps);
    routes.post("/admin/maps", Need.ADMINISTERING, MapPackScreens::uploadMap);
    routes.post("/admin/maps/remove", Need.ADMINISTERING, MapPackScreens::removeMap);
  }

  private static Reply maps(ConsoleVisit visit) {
    Grid grid = Grid.headed("field.title", "admin.size", "field.at", "").numeric(1, 1);
    for (FieldRecord pack :
        visit.<List<FieldRecord>>read(records -> records.find(Query.of(RecordType.MAP)))) {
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
    return visit.page(
        Text.of("admin.maps"),
        Box.card(
            null,
            Note.of(Text.of("admin.maps-how", visit.office().name(), MapFiles.LARGEST_MEGABYTES)),
            Picker.upload(Text.of("admin.upload-map"), "/admin/maps")),
        Box.card(null, grid.orElse(Text.of("admin.no-maps"))));
  }

  /** Each part has a transaction of its own, so that a large map holds up no sync. */
  private static Reply uploadMap(ConsoleVisit visit) {
    Installation installation = visit.installation();
    MapFiles.receive(
        visit.request().stream(),
        visit.tiles().folder(),
        file -> {
          String hash = MapFiles.hashOf(file);
          String id = Digests.uuid("map " + visit.office().id() + hash);
          JsonObject fields =
              Json.of(
                  "title",
                  Refusal.quote(visit.request().text("name")),
                  "hash",
                  hash,
                  "bytes",
                  Files.size(file),
                  "municipalities",
                  Json.array(visit.office().codes()),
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
                      : installation.look(
                          ledger -> new FileStore(ledger).hashWith(pack, start, part));
              installation.transact(
                  ledger -> new FileStore(ledger).add(pack, start, part, () -> whole));
            }
          }
          visit.audited(
              Audit.Action.MAP,
              (ledger, recorder) ->
                  recorder.save(new Draft(id, RecordType.MAP, fields, null)).record().id());
        });
    return Reply.refresh();
  }

  private static Reply removeMap(ConsoleVisit visit) {
    Draft withdrawal =
        new Draft(
            visit.record(visit.request().text("id")).id(),
            RecordType.MAP,
            Json.of("withdrawn", true),
            null);
    visit.audited(Audit.Action.MAP, (ledger, recorder) -> recorder.save(withdrawal).record().id());
    return Reply.refresh();
  }
}
