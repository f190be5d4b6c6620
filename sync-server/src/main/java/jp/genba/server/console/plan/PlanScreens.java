package jp.genba.server.console.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jp.genba.intake.InputFile;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.plan.Plan;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.plan.PlanUpload;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.View;

/** The plan files: their versions, and uploading a new one. */
public final class PlanScreens {

  private PlanScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/admin/plans", Permission.ADMINISTERING, PlanScreens::plans);
    routes.post("/admin/plans", Permission.ADMINISTERING, PlanScreens::uploadPlan);
    routes.get("/admin/plans/file", Permission.ADMINISTERING, PlanScreens::planFile);
  }

  private static Reply plans(ConsoleContext context) {
    Grid grid = Grid.headed("field.office", "admin.version", "field.at", "");
    Map<String, Integer> versions = new HashMap<>();
    List<FieldRecord> uploads =
        context.read(records -> records.find(Query.of(RecordType.PLAN))).stream()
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
    return context
        .pages()
        .page(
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

  private static Reply planFile(ConsoleContext context) {
    Request request = context.request();
    FieldRecord upload = request.has("id") ? context.access().record(request.text("id")) : null;
    Office office =
        Hokkaido.office(upload == null ? request.text("office") : upload.text("office", ""));
    return context
        .database()
        .export(
            office.id() + ".yaml",
            "application/yaml",
            (upload == null ? Plans.bundledFile(office) : upload.text("yaml", "") + "\n")
                .getBytes(UTF_8));
  }

  private static Reply uploadPlan(ConsoleContext context) {
    InputFile file = context.request().file();
    context
        .database()
        .write(
            Audit.Action.PLAN,
            (transaction, recorder) ->
                PlanUpload.save(file, recorder).office().name().in(Language.JA));
    return Reply.refresh();
  }
}
