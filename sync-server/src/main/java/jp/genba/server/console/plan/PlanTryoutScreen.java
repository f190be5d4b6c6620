package jp.genba.server.console.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jp.genba.flood.SiteAdvice;
import jp.genba.plan.Plan;
import jp.genba.rule.Gauge;
import jp.genba.server.plan.Marks;
import jp.genba.server.plan.PlanFile;
import jp.genba.server.plan.PlanOutline;
import jp.genba.server.plan.PlanTryout;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Trying a level or a warning on a draft, beside what the plan in force would say. */
final class PlanTryoutScreen {
  private PlanTryoutScreen() {}

  static View forms(PlanEditor editor) {
    List<Gauge> unchanged = PlanFile.read(editor.draft().base()).gauges();
    List<Gauge> gauges = editor.plan().gauges();
    String changed =
        gauges.stream()
            .filter(
                gauge ->
                    unchanged.stream()
                        .noneMatch(
                            old ->
                                old.id().equals(gauge.id())
                                    && Marks.of(old).equals(Marks.of(gauge))))
            .map(Gauge::id)
            .findFirst()
            .orElse("");
    String address = editor.address("/plan/try");
    return Box.card(
        Text.of("planning.try"),
        Note.quiet(Text.of("planning.try-about")),
        Form.post(
                address,
                Text.of("planning.try-level"),
                Box.pair(
                    Input.of(Input.Type.SELECT, "gauge", Text.of("field.gauge"))
                        .among(gauges, Gauge::id, Gauge::name)
                        .with(changed),
                    Input.of(
                        Input.Type.DECIMAL,
                        "level",
                        Text.of("text.aside", Text.of("field.level"), "m"))),
                Input.tick("rising", Text.of("planning.rising")))
            .onlyIf(!gauges.isEmpty()),
        Box.fold(
            Text.of("planning.try-warnings"),
            gauges.isEmpty(),
            Form.post(
                address,
                Text.of("planning.try-warning"),
                Input.of(Input.Type.SELECT, "warning", Text.of("planning.warning"))
                    .among(
                        PlanTryout.warnings().entrySet(),
                        Map.Entry::getKey,
                        Map.Entry::getValue))));
  }

  static Reply answer(PlanEditor editor) {
    List<SiteAdvice> places = advice(editor, editor.plan());
    if (places.isEmpty()) {
      throw new Refusal("planning.gone");
    }
    List<SiteAdvice> before =
        editor.draft().isChanged()
            ? advice(editor, PlanFile.read(editor.inForce().yaml()))
            : List.of();
    return editor.context().pages().part(View.each(places, place -> view(place, before)));
  }

  private static List<SiteAdvice> advice(PlanEditor editor, Plan plan) {
    PlanTryout tryout = new PlanTryout(plan, editor.context().wholeDatabase().now());
    return editor.request().has("warning")
        ? tryout.warning(editor.text("warning"))
        : tryout.level(editor.text("gauge"), editor.text("level"), editor.request().has("rising"));
  }

  private static View view(SiteAdvice place, List<SiteAdvice> before) {
    Tone tone =
        place.level() > 0
            ? Tone.ofLevel(place.level())
            : place.pending() > 0 ? Tone.PENDING : Tone.PLAIN;
    List<Text> lines = new ArrayList<>();
    place
        .verdicts()
        .telling()
        .forEach(
            verdict ->
                lines.add(
                    Text.of(
                        "planning.with-source",
                        PlanOutline.describe(verdict.clause()),
                        verdict.clause().source())));
    if (place.isGrave() && !place.districts().isEmpty()) {
      lines.add(Text.of("flood.districts", place.districts()));
    }
    place.gauges().forEach(state -> place.caveat(state.gauge()).ifPresent(lines::add));
    Optional.ofNullable(place.standard()).ifPresent(lines::add);
    before.stream()
        .filter(old -> old.key().equals(place.key()))
        .forEach(old -> lines.add(Text.of("planning.before", old.headline())));
    return View.of(
        Note.banner(tone, Text.of("text.at", place.name(), place.headline())),
        Note.of(Note.lines(lines)));
  }
}
