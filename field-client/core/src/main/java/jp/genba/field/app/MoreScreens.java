package jp.genba.field.app;

import static java.util.stream.Collectors.toList;

import java.util.List;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.office.OfficeScreens;
import jp.genba.web.report.ReportGrid;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.View;

/** What is needed now and then: the menu, the running totals and the settings. */
final class MoreScreens {
  private MoreScreens() {}

  static void addTo(Routes<AppContext> routes) {
    routes.get("/more", Permission.READING, MoreScreens::menu);
    routes.get("/totals", Permission.READING, MoreScreens::totals);
    routes.get("/settings", Permission.READING, MoreScreens::settings);
    routes.post("/settings", Permission.WORKING, MoreScreens::saveSettings);
    routes.post("/language", Permission.NOTHING, MoreScreens::switchLanguage);
  }

  private static Reply menu(AppContext context) {
    return context
        .pages()
        .page(
            Text.of("app.tab.more"),
            Note.quiet(
                Text.of("text.pair", context.office().name(), context.replica().inspector())),
            OfficeScreens.menuAtOnce(),
            Box.fold(Text.of("running.for-later"), false, OfficeScreens.menuForLater()),
            Rows.of(
                Rows.Row.of(Text.of("app.totals", context.office().name()), "/totals"),
                Rows.Row.of(Text.of("app.sync"), "/sync"),
                Rows.Row.of(Text.of("app.no-network"), "/courier", Text.of("app.no-network-about")),
                Rows.Row.of(Text.of("app.packs"), "/maps"),
                Rows.Row.of(Text.of("app.settings"), "/settings", Text.of("app.settings-about"))),
            languageSwitch(context),
            Note.quiet(Text.of("flood.mayor-decides")));
  }

  static View languageSwitch(AppContext context) {
    return Action.post(Text.of("view.other-language"), "/language");
  }

  private static Reply switchLanguage(AppContext context) {
    Preferences now = context.preferences();
    new Preferences(now.language().other(), now.theme(), now.drill()).saveTo(context.replica());
    return Reply.refresh();
  }

  private static Reply totals(AppContext context) {
    Scope scope = context.scope();
    List<Incident> incidents =
        context.read(Incidents::in).all().stream()
            .filter(incident -> incident.drill() == scope.drill())
            .collect(toList());
    return context
        .pages()
        .page(
            Text.of("app.totals", scope.office().name()),
            Form.filter(
                    "/totals",
                    Text.of("view.show"),
                    Input.of(Input.Type.SELECT, "for", Text.of("field.incident"))
                        .among(incidents, Incident::id, Incident::label)
                        .orNone(Text.of("damage.all-records"))
                        .with(context.request().text("for")))
                .onlyIf(!incidents.isEmpty()),
            Note.quiet(Text.of("app.totals-about")),
            Action.go(
                Text.of("place.by-district"),
                Url.of("/districts", "for", context.request().text("for"))),
            ReportGrid.of(context.read(records -> Report.count(records, scope)), true));
  }

  private static Reply settings(AppContext context) {
    Preferences now = context.preferences();
    return context
        .pages()
        .page(
            Text.of("app.settings"),
            Form.post(
                "/settings",
                Text.of("entry.save"),
                Input.of(Input.Type.TEXT, "inspector", Text.of("app.your-name"))
                    .with(context.replica().inspector()),
                Input.of(Input.Type.RADIO, "theme", Text.of("app.theme"))
                    .<String>among(
                        List.of("light", "dark"),
                        theme -> theme,
                        theme -> Text.of("app.theme." + theme))
                    .orNone(Text.of("app.theme.system"))
                    .with(now.theme()),
                Input.tick("drill", Text.of("app.drill-mode"))
                    .hinted(Text.of("app.drill-about"))
                    .with(String.valueOf(now.drill()))),
            Action.go(Text.of("clock.give"), "/clock"));
  }

  private static Reply saveSettings(AppContext context) {
    Request request = context.request();
    // Under another name the user could neither come back nor cancel their call for help.
    if (!context.replica().person().isCalled(request.text("inspector"))
        && new Tracking(context.replica()).isOn()) {
      throw new Refusal("outing.keep-name");
    }
    context.replica().setUp(context.office(), request.text("inspector"));
    String theme =
        List.of("light", "dark").contains(request.text("theme")) ? request.text("theme") : "";
    new Preferences(context.language(), theme, request.has("drill")).saveTo(context.replica());
    return context.pages().goTo("/");
  }
}
