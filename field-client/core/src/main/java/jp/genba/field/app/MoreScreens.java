package jp.genba.field.app;

import static java.util.stream.Collectors.toList;

import java.util.List;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.text.Text;
import jp.genba.web.http.Need;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.office.OfficeScreens;
import jp.genba.web.report.ReportGrid;
import jp.genba.web.view.Action;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.View;

/** What is needed now and then: the menu, the running totals and the settings. */
final class MoreScreens {
  private MoreScreens() {}

  static void addTo(Routes<FieldVisit> routes) {
    routes.get("/more", Need.READING, MoreScreens::menu);
    routes.get("/totals", Need.READING, MoreScreens::totals);
    routes.get("/settings", Need.READING, MoreScreens::settings);
    routes.post("/settings", Need.WORKING, MoreScreens::saveSettings);
    routes.post("/language", Need.NOTHING, MoreScreens::switchLanguage);
  }

  private static Reply menu(FieldVisit visit) {
    return visit.page(
        Text.of("app.tab.more"),
        Note.quiet(Text.of("text.pair", visit.office().name(), visit.replica().inspector())),
        OfficeScreens.menu(),
        Rows.of(
            Rows.Row.of(Text.of("app.totals", visit.office().name()), "/totals"),
            Rows.Row.of(Text.of("app.sync"), "/sync"),
            Rows.Row.of(Text.of("app.no-network"), "/courier", Text.of("app.no-network-about")),
            Rows.Row.of(Text.of("app.packs"), "/maps"),
            Rows.Row.of(Text.of("app.settings"), "/settings", Text.of("app.settings-about"))),
        languageSwitch(visit),
        Note.quiet(Text.of("flood.mayor-decides")));
  }

  static View languageSwitch(FieldVisit visit) {
    return Action.post(Text.of("view.other-language"), "/language");
  }

  private static Reply switchLanguage(FieldVisit visit) {
    Preferences now = visit.preferences();
    new Preferences(now.language().other(), now.theme(), now.drill()).saveTo(visit.replica());
    return Reply.refresh();
  }

  private static Reply totals(FieldVisit visit) {
    Scope scope = visit.scope();
    List<Incident> incidents =
        visit.read(Incidents::in).all().stream()
            .filter(incident -> incident.drill() == scope.drill())
            .collect(toList());
    return visit.page(
        Text.of("app.totals", scope.office().name()),
        Form.filter(
                "/totals",
                Text.of("view.show"),
                Input.of(Input.Type.SELECT, "for", Text.of("field.incident"))
                    .among(incidents, Incident::id, Incident::label)
                    .orNone(Text.of("damage.all-records"))
                    .with(visit.request().text("for")))
            .onlyIf(!incidents.isEmpty()),
        Note.quiet(Text.of("app.totals-about")),
        ReportGrid.of(visit.read(records -> Report.count(records, scope)), true));
  }

  private static Reply settings(FieldVisit visit) {
    Preferences now = visit.preferences();
    return visit.page(
        Text.of("app.settings"),
        Form.post(
            "/settings",
            Text.of("entry.save"),
            Input.of(Input.Type.TEXT, "inspector", Text.of("app.your-name"))
                .with(visit.replica().inspector()),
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

  private static Reply saveSettings(FieldVisit visit) {
    Request request = visit.request();
    visit.replica().setUp(visit.office(), request.text("inspector"));
    String theme =
        List.of("light", "dark").contains(request.text("theme")) ? request.text("theme") : "";
    new Preferences(visit.language(), theme, request.has("drill")).saveTo(visit.replica());
    return visit.goTo("/");
  }
}
