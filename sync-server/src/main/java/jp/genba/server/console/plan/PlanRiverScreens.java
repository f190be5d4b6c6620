package jp.genba.server.console.plan;

import java.util.List;
import java.util.Optional;
import jp.genba.plan.GaugeCatalogue;
import jp.genba.plan.Plan;
import jp.genba.plan.StandardCriteria;
import jp.genba.rule.Gauge;
import jp.genba.server.plan.CriteriaOwner;
import jp.genba.server.plan.GaugeEntry;
import jp.genba.server.plan.RiverEdits;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Note;
import jp.genba.web.view.View;

/** Adding a river to a plan, and correcting its marks and districts. */
final class PlanRiverScreens {
  private static final Gauge UNNAMED = new Gauge("", Text.plain(""), List.of(), List.of(), null);

  private PlanRiverScreens() {}

  /** The gauge of the catalogue or of an inspector that was picked, if one was. */
  private static Optional<Gauge> picked(PlanEditor editor) {
    String id = editor.text("gauge");
    return id.isEmpty()
        ? Optional.empty()
        : Optional.of(
            GaugeCatalogue.find(id)
                .map(GaugeCatalogue.Station::gauge)
                .or(
                    () ->
                        editor.staffGauges().stream()
                            .filter(gauge -> gauge.id().equals(id))
                            .findFirst())
                .orElseThrow(() -> new Refusal("planning.gone")));
  }

  static Reply newRiver(PlanEditor editor) {
    Optional<Gauge> picked = picked(editor);
    return editor.page(
        Text.of("planning.add-river"),
        Box.card(
            null,
            Form.post(
                editor.address("/plan/river/new", "gauge", editor.text("gauge")),
                Text.of("planning.add-to-draft"),
                picked
                    .map(
                        gauge ->
                            PlanEditor.line(
                                "name",
                                "planning.site-name",
                                StandardCriteria.site(gauge).name().in(Language.JA)))
                    .orElse(PlanEditor.line("river", "field.river", "").focus()),
                new GaugeFields(picked.orElse(UNNAMED), "").view(editor.town()),
                PlanEditor.districts(List.of()),
                Note.quiet(Text.of("planning.starts-standard")))));
  }

  static Reply add(PlanEditor editor) {
    Optional<Gauge> picked = picked(editor);
    GaugeEntry entry = new GaugeFields(picked.orElse(UNNAMED), "").read(editor.request());
    return editor.change(
        file -> {
          RiverEdits rivers = new RiverEdits(file);
          String id;
          if (picked.isPresent()) {
            id = picked.get().id();
            rivers.add(picked.get());
            rivers.rename(id, editor.text("name"));
            rivers.change(id, entry);
          } else {
            id = rivers.addOwn(editor.text("river"), entry);
          }
          rivers.setDistricts(id, editor.text("districts"));
        },
        editor.address("/plan"));
  }

  private static List<GaugeFields> fields(Plan.Site site) {
    return site.gauges().stream()
        .map(
            gauge ->
                new GaugeFields(gauge, site.gauges().indexOf(gauge) == 0 ? "" : "-" + gauge.id()))
        .toList();
  }

  static Reply show(PlanEditor editor, Plan.Site site) {
    return editor.page(
        site.name(),
        Box.columns(
            Box.stack(
                Box.card(
                    Text.of("planning.marks-and-districts"),
                    Form.post(
                        editor.address("/plan/river", "of", site.id()),
                        Text.of("planning.keep"),
                        PlanEditor.line("name", "planning.site-name", site.name().in(Language.JA)),
                        View.each(fields(site), each -> each.view(editor.town())),
                        PlanEditor.districts(site.areas()))),
                Box.line(
                    Action.post(
                            Text.of("planning.remove-river"),
                            editor.address("/plan/river/remove", "of", site.id()))
                        .asking(Text.of("planning.remove-ask", site.name())))),
            CriterionScreens.list(editor, CriteriaOwner.of(site))));
  }

  static Reply change(PlanEditor editor) {
    Plan.Site site =
        editor.plan().site(editor.text("of")).orElseThrow(() -> new Refusal("planning.gone"));
    return editor.change(
        file -> {
          RiverEdits rivers = new RiverEdits(file);
          rivers.rename(site.id(), editor.text("name"));
          fields(site)
              .forEach(each -> rivers.change(each.gauge().id(), each.read(editor.request())));
          rivers.setDistricts(site.id(), editor.text("districts"));
        },
        editor.addressOf(site.id()));
  }

  static Reply remove(PlanEditor editor) {
    return editor.change(
        file -> new RiverEdits(file).remove(editor.text("of")), editor.address("/plan"));
  }
}
