package jp.genba.server.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.google.gson.JsonObject;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jp.genba.change.Draft;
import jp.genba.intake.InputFile;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Token;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Role;
import jp.genba.server.file.FileStore;
import jp.genba.server.plan.PlanUpload;
import jp.genba.server.store.Installation;
import jp.genba.sync.Limits;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Need;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.record.RecordViews;
import jp.genba.web.tile.MapFiles;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Rows;
import jp.genba.web.view.View;

/** The administration's menu, plans, map packs and the audit log. */
final class AdminScreens {
  private static final int AUDIT_PAGE = 100;

  private AdminScreens() {}

  static void addTo(Routes<ConsoleVisit> routes) {
    routes.get("/admin", Need.WORKING, AdminScreens::menu);
    routes.get("/admin/plans", Need.ADMINISTERING, AdminScreens::plans);
    routes.post("/admin/plans", Need.ADMINISTERING, AdminScreens::uploadPlan);
    routes.get("/admin/plans/file", Need.ADMINISTERING, AdminScreens::planFile);
    routes.get("/admin/maps", Need.ADMINISTERING, AdminScreens::maps);
    routes.post("/admin/maps", Need.ADMINISTERING, AdminScreens::uploadMap);
    routes.post("/admin/maps/remove", Need.ADMINISTERING, AdminScreens::removeMap);
    routes.get("/admin/audit", Need.ADMINISTERING, AdminScreens::audit);
  }

  private static Reply menu(ConsoleVisit visit) {
    List<String> pages =
        visit.account().role() == Role.ADMINISTRATOR
            ? List.of("incidents", "devices", "users", "plans", "maps", "audit")
            : List.of("incidents");
    return visit.page(
        Text.of("console.tab.admin"),
        Rows.of(
            pages,
            page ->
                Rows.Row.of(
                    Text.of("admin." + page),
                    "/admin/" + page,
                    Text.of("admin." + page + "-about"))));
  }

  private static Reply plans(ConsoleVisit visit) {
    Grid grid = Grid.headed("field.office", "admin.version", "field.at", "");
    Map<String, Integer> versions = new HashMap<>();
    List<FieldRecord> uploads =
        visit.read(records -> records.find(Query.of(RecordType.PLAN))).stream()
            .sorted(Query.BY_TIME)
            .toList();
    for (FieldRecord upload : uploads) {
      String office = upload.text("office", "");
      int version = versions.merge(office, 1, Integer::sum);
      boolean latest =
          uploads.stream().filter(each -> office.equals(each.text("office"))).count() == version;
      grid.row(
          Hokkaido.nameOf(office),
          Text.of(latest ? "admin.version-in-force" : "admin.version-number", version),
          Text.plain(List.of(upload.at(), upload.by())),
          planLink(Url.of("/admin/plans/file", "id", upload.id())));
    }
    Plans.bundled()
        .all(null)
        .map(Plan::office)
        .forEach(
            office ->
                grid.row(
                    office.name(),
                    Text.of(
                        versions.containsKey(office.id())
                            ? "admin.bundled"
                            : "admin.bundled-in-force"),
                    "",
                    planLink(Url.of("/admin/plans/file", "office", office.id()))));
    return visit.page(
        Text.of("admin.plans"),
        Box.card(
            null,
            Note.of(Text.of("admin.plans-how")),
            Picker.upload(Text.of("admin.upload-plan"), "/admin/plans")),
        Box.card(null, grid));
  }

  private static View planLink(String address) {
    return Action.download(Text.of("admin.save-plan"), address);
  }

  private static Reply planFile(ConsoleVisit visit) {
    Request request = visit.request();
    FieldRecord upload = request.has("id") ? visit.record(request.text("id")) : null;
    Office office =
        Hokkaido.office(upload == null ? request.text("office") : upload.text("office", ""));
    return visit.export(
        office.id() + ".yaml",
        "application/yaml",
        (upload == null ? Plans.bundledFile(office) : upload.text("yaml", "") + "\n")
            .getBytes(UTF_8));
  }

  private static Reply uploadPlan(ConsoleVisit visit) {
    InputFile file = visit.request().file();
    visit.audited(
        Audit.Action.PLAN,
        (ledger, recorder) -> PlanUpload.save(file, recorder).office().name().in(Language.JA));
    return Reply.refresh();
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
              installation.transact(ledger -> new FileStore(ledger).add(pack, start, part));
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

  private static Reply audit(ConsoleVisit visit) {
    long before = visit.request().has("before") ? visit.request().number("before") : Long.MAX_VALUE;
    List<Audit.Line> lines = visit.look(ledger -> new Audit(ledger).before(before, AUDIT_PAGE));
    Map<String, FieldRecord> records =
        visit.look(
            ledger ->
                ledger.getAll(
                    lines.stream()
                        .map(Audit.Line::detail)
                        .filter(Token::isRecordId)
                        .collect(toSet())));
    RecordViews views = RecordViews.of(visit);
    Grid grid = Grid.headed("field.at", "console.account-name", "admin.action", "admin.detail");
    for (Audit.Line line : lines) {
      FieldRecord record = records.get(line.detail());
      grid.row(
          line.at(),
          line.account(),
          line.action().label(),
          record == null
              ? line.detail()
              : Action.link(views.title(record), visit.addressOf(record)));
    }
    return visit.page(
        Text.of("admin.audit"),
        Box.card(null, grid),
        lines.size() < AUDIT_PAGE
            ? View.NONE
            : Action.go(
                Text.of("records.older"),
                Url.of("/admin/audit", "before", lines.get(AUDIT_PAGE - 1).n())));
  }
}
