package jp.genba.server.console.map;

import static java.util.Objects.requireNonNull;

import java.util.List;
import jp.genba.change.Replica;
import jp.genba.intake.InputFile;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.record.FieldRecord;
import jp.genba.server.access.Audit;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.file.MapStore;
import jp.genba.server.file.ZoneImport;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Tone;
import jp.genba.zone.ZoneKind;

/** Where an administrator takes in a town's hazard zones and districts. */
final class ZoneScreens {
  static final String PATH = "/admin/maps/zones";

  private ZoneScreens() {}

  static void addTo(Routes<ConsoleContext> routes) {
    routes.get(PATH, Permission.ADMINISTERING, ZoneScreens::show);
    routes.post(PATH, Permission.ADMINISTERING, ZoneScreens::take);
    routes.post(PATH + "/remove", Permission.ADMINISTERING, ZoneScreens::remove);
  }

  private static List<FieldRecord> files(ConsoleContext context) {
    return new ZoneImport(context.wholeDatabase())
        .all().stream()
            .filter(file -> file.municipalities().stream().allMatch(context.office()::covers))
            .toList();
  }

  private static Reply show(ConsoleContext context) {
    Grid grid = Grid.headed("field.municipality", "zoning.kind", "zoning.file", "field.at", "");
    for (FieldRecord file : files(context)) {
      grid.row(
          file.municipalities().stream().map(Hokkaido::nameOf).toList(),
          requireNonNull(ZoneKind.find(file.text("layer", ""))).label(),
          file.show("title"),
          file.at(),
          Action.post(Text.of("admin.remove-map"), Url.of(PATH + "/remove", "id", file.id()))
              .asking(Text.of("zoning.sure-to-remove")));
    }
    List<Municipality> towns = context.office().municipalities();
    return context
        .pages()
        .page(
            Text.of("zoning.title"),
            Note.notice(Tone.WARNING, Text.of("zoning.replaced"))
                .onlyIf(context.request().has("replaced")),
            Box.card(
                null,
                Note.of(Text.of("zoning.about")),
                Form.around(
                    towns.size() == 1
                        ? Input.hidden("town", towns.get(0).id())
                        : Input.office("town", Text.of("field.municipality"), towns)
                            .orNone(Text.of("entry.choose")),
                    Input.of(Input.Type.SELECT, "kind", Text.of("zoning.kind"))
                        .among(List.of(ZoneKind.values()), ZoneKind::id, ZoneKind::label)
                        .orNone(Text.of("zoning.by-name")),
                    Picker.upload(Text.of("zoning.choose"), PATH)),
                Note.quiet(Text.of("zoning.how"))),
            Box.card(
                null,
                Box.scrolling(grid.orElse(Text.of("zoning.none"))),
                Box.line(Action.go(Text.of("zoning.see"), "/map"))
                    .onlyIf(!grid.lines().isEmpty())));
  }

  private static Reply take(ConsoleContext context) {
    InputFile file = context.request().file();
    if (!(context.office("town") instanceof Municipality town)) {
      throw new Refusal("zoning.needs-town");
    }
    ZoneKind kind = ZoneKind.find(context.request().text("kind"));
    ZoneImport.Taken taken =
        new ZoneImport(context.wholeDatabase())
            .take(
                file,
                kind == null ? ZoneKind.ofFile(file.name()) : kind,
                town,
                author(context, file.name()));
    return context.pages().goTo(Url.of(PATH, "replaced", taken.replaced() ? true : null));
  }

  private static Reply remove(ConsoleContext context) {
    FieldRecord file =
        files(context).stream()
            .filter(each -> each.id().equals(context.request().text("id")))
            .findFirst()
            .orElseThrow(() -> new Refusal("view.no-such-page"));
    new MapStore(context.wholeDatabase()).remove(file.id(), author(context, file.id()));
    return Reply.refresh();
  }

  private static Replica author(ConsoleContext context, String detail) {
    return context.database().replica(context.author(), Audit.Action.MAP, detail);
  }
}
