package jp.genba.server.console.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.Hazard;
import jp.genba.plan.Plan;
import jp.genba.rule.Gauge;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.plan.CriteriaOwner;
import jp.genba.server.plan.PlanVersion;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** The first page of the editor in which a town makes its plan, and the editor's routes. */
public final class PlanEditorScreens {
  private PlanEditorScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/plan", Permission.WORKING, PlanEditorScreens::first);
    Map.<String, Function<PlanEditor, Reply>>of(
            "/plan/part",
            PlanEditorScreens::part,
            "/plan/gauges",
            GaugePickScreens::choices,
            "/plan/gauges/points",
            GaugePickScreens::points,
            "/plan/gauges/template",
            GaugePickScreens::template,
            "/plan/river/new",
            PlanRiverScreens::newRiver,
            "/plan/criterion",
            CriterionScreens::form,
            "/plan/contact",
            PlanContactScreens::form,
            "/plan/gate",
            PlanSafetyScreens::form,
            "/plan/review",
            PlanReviewScreens::review,
            "/plan/print",
            PlanPrintScreen::print)
        .forEach(
            (path, screen) -> routes.get(path, Permission.WORKING, PlanEditor.showing(screen)));
    post(routes, "/plan/title", PlanEditorScreens::setTitle);
    post(routes, "/plan/gauges/list", GaugePickScreens::takeList);
    post(routes, "/plan/river/new", PlanRiverScreens::add);
    post(routes, "/plan/river", PlanRiverScreens::change);
    post(routes, "/plan/river/remove", PlanRiverScreens::remove);
    post(routes, "/plan/hazard", PlanHazardScreens::change);
    post(routes, "/plan/hazard/standard", PlanHazardScreens::useStandard);
    post(routes, "/plan/criterion", CriterionScreens::save);
    post(routes, "/plan/criterion/remove", CriterionScreens::remove);
    post(routes, "/plan/contact", PlanContactScreens::save);
    post(routes, "/plan/contact/paste", PlanContactScreens::paste);
    post(routes, "/plan/contact/remove", PlanContactScreens::remove);
    post(routes, "/plan/gate", PlanSafetyScreens::save);
    post(routes, "/plan/gate/remove", PlanSafetyScreens::remove);
    post(routes, "/plan/safety", PlanSafetyScreens::setTimes);
    post(routes, "/plan/tier", PlanTierScreens::change);
    post(routes, "/plan/tier/template", PlanTierScreens::useTemplate);
    post(routes, "/plan/tier/remove", PlanTierScreens::remove);
    post(routes, "/plan/try", PlanTryoutScreen::answer);
    post(routes, "/plan/save", PlanReviewScreens::save);
    post(routes, "/plan/discard", PlanReviewScreens::discard);
    post(routes, "/plan/confirm", PlanReviewScreens::confirm);
  }

  private static void post(
      Routes<ConsoleContext> routes, String path, Function<PlanEditor, Reply> screen) {
    routes.post(path, Permission.WORKING, PlanEditor.taking(screen));
  }

  private static Reply first(ConsoleContext context) {
    Office office = PlanEditor.office(context);
    return office instanceof Municipality ? home(new PlanEditor(context)) : towns(context, office);
  }

  private static Reply towns(ConsoleContext context, Office bureau) {
    View rows =
        context
            .database()
            .read(
                transaction ->
                    Rows.of(
                        bureau.municipalities(),
                        town -> {
                          PlanVersion version = PlanVersion.of(town, transaction);
                          return Rows.Row.of(
                              town.name(),
                              Url.of("/plan", "town", town.id()),
                              version.saved(),
                              version.confirmation());
                        }));
    return context
        .pages()
        .page(Text.of("planning.menu"), Note.of(Text.of("planning.choose-town")), rows);
  }

  private static Reply home(PlanEditor editor) {
    Plan plan = editor.plan();
    return editor
        .context()
        .pages()
        .page(
            Text.of("planning.heading", editor.town().name()),
            Note.notice(Tone.GOOD, Text.of("planning.saved"))
                .onlyIf(editor.request().has("saved") && !editor.draft().isChanged()),
            editor.unsaved(),
            Note.quiet(Text.of("planning.how")),
            Box.columns(
                Box.stack(
                    Box.card(
                        Text.of("planning.rivers"),
                        Rows.of(plan.sites(), site -> row(editor, site))
                            .orElse(Text.of("planning.no-rivers")),
                        Box.line(
                            Action.go(Text.of("planning.add-river"), editor.address("/plan/gauges"))
                                .primary())),
                    Box.card(
                        Text.of("planning.hazards"),
                        Rows.of(
                            List.of(Hazard.values()), hazard -> row(editor, plan.hazard(hazard))))),
                Box.stack(
                    PlanReviewScreens.confirmation(editor),
                    PlanTierScreens.list(editor),
                    PlanContactScreens.list(editor),
                    PlanSafetyScreens.list(editor),
                    Box.fold(
                        Text.of("text.at", Text.of("planning.document"), plan.title()),
                        false,
                        Form.post(
                            editor.address("/plan/title"),
                            Text.of("planning.keep"),
                            PlanEditor.line(
                                "title", "planning.title", plan.title().in(Language.JA)))))));
  }

  private static Rows.Row row(PlanEditor editor, Plan.Site site) {
    List<Text> lines = new ArrayList<>();
    site.gauges()
        .forEach(
            gauge ->
                lines.add(
                    gauge.marks().isEmpty()
                        ? Text.of("planning.no-marks")
                        : Text.plain(gauge.marks().stream().map(Gauge.Mark::shown).toList())));
    View badges =
        View.of(
            Note.badge(Tone.PLAIN, Text.of(site.standard() ? "planning.standard" : "planning.own")),
            site.districts().isEmpty()
                ? Note.badge(Tone.UNKNOWN, Text.of("planning.no-districts"))
                : Note.badge(
                    Tone.PLAIN, Text.of("planning.district-count", site.districts().size())));
    return new Rows.Row(site.name(), editor.addressOf(site.id()), Tone.PLAIN, lines, badges);
  }

  private static Reply part(PlanEditor editor) {
    CriteriaOwner owner = CriteriaOwner.find(editor.plan(), editor.text("of"));
    Plan.Site site = owner.site();
    if (site == null) {
      return PlanTierScreens.show(editor, owner);
    }
    return site.hazard() == null
        ? PlanRiverScreens.show(editor, site)
        : PlanHazardScreens.show(editor, site);
  }

  private static Reply setTitle(PlanEditor editor) {
    return editor.change(file -> file.setTitle(editor.text("title")), editor.address("/plan"));
  }
}
