package jp.genba.web.river;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import jp.genba.flood.GaugeState;
import jp.genba.flood.SiteAdvice;
import jp.genba.office.Bureau;
import jp.genba.office.Office;
import jp.genba.plan.Hazard;
import jp.genba.plan.Plans;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.rule.Observation;
import jp.genba.rule.Verdict;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Url;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Live;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** The first screen, and the page of each river or hazard. */
public final class RiverScreens {
  private RiverScreens() {}

  /** Takes what else is pressing, which stands below the advice and above the quiet places. */
  public static Reply rivers(ScreenContext context, Function<ScreenContext, View> pressing) {
    View list = list(context, pressing);
    return context.request().isPartial()
        ? context.pages().part(list)
        : context
            .pages()
            .page(
                Text.of("river.situation"),
                new Live(Url.of("/rivers", "each", context.request().text("each")), list));
  }

  private static View list(ScreenContext context, Function<ScreenContext, View> pressing) {
    Instant now = context.replica().now();
    return context.read(
        records -> {
          StatusBoard board = StatusBoard.of(context, records, now);
          return View.of(
              context.hostViews().aboveAdvice(),
              outdated(records, context.office()),
              board.pressing(board::row),
              board.calm(),
              pressing.apply(context),
              board.quietRivers(),
              board.quietHazards(),
              context.hostViews().belowAdvice());
        });
  }

  /** Says so wherever the advice rests on a plan that has been replaced. */
  public static View outdated(Records records, Office office) {
    Plans plans = Plans.in(records);
    return View.each(
        office.municipalities(),
        town ->
            plans
                .outdated(town)
                .<View>map(warning -> Note.notice(Tone.ERROR, warning))
                .orElse(View.NONE));
  }

  public static Reply site(ScreenContext context) {
    Instant now = context.replica().now();
    String key = context.request().text("site");
    PlaceStatus place =
        context.office("town").municipalities().stream()
            .map(
                town ->
                    context.read(
                        records -> PlaceStatus.find(records, town, key, now, context.drill())))
            .filter(Optional::isPresent)
            .map(Optional::get)
            .findFirst()
            .orElseThrow(() -> new Refusal("river.gone"));
    AdviceView view = new AdviceView(context, place);
    SiteAdvice advice = place.advice();
    Hazard hazard = advice.hazard();
    return context
        .pages()
        .page(
            advice.name(),
            view.banner(),
            view.orders(),
            context.hostViews().siteActions(place.town(), advice),
            view.questions(),
            Box.columns(View.each(advice.gauges(), gauge -> gauge(context, place, gauge, now)))
                .onlyIf(!advice.gauges().isEmpty()),
            Rows.of(
                advice.findings(),
                finding -> Rows.Row.of(finding.shown(), Url.record(finding.record().id()))),
            Box.line(
                    Action.go(
                        RecordType.FINDING.label(),
                        Url.of(
                            "/entry",
                            "type",
                            "finding",
                            "site",
                            advice.key(),
                            "municipality",
                            place.town().id())),
                    Action.go(
                        Text.of("river.record-signal"),
                        Url.of(
                            "/entry",
                            "type",
                            "signal",
                            "site",
                            advice.key(),
                            "municipality",
                            place.town().id())))
                .onlyIf(context.access().mayRecord() && advice.site() != null && hazard == null),
            hazard == null ? View.NONE : hazard(context, place, hazard),
            view.grounds(),
            view.districtsAndCalls(),
            View.each(List.of(Verdict.State.values()), state -> clauses(advice, state)),
            Note.quiet(
                advice.standard() == null
                    ? place.plan().title()
                    : Text.of("river.standard-about")));
  }

  private static View hazard(ScreenContext context, PlaceStatus place, Hazard hazard) {
    Observation last = place.advice().last();
    return View.of(
        last == null
            ? View.NONE
            : Rows.of(Rows.Row.of(last.shown(), Url.record(last.record().id())))
                .onlyIf(place.advice().findings().isEmpty()),
        Action.go(
                Text.of("river.record-warning"),
                Url.of(
                    "/entry",
                    "type",
                    "signal",
                    "signal",
                    hazard.id(),
                    "municipality",
                    place.town().id()))
            .onlyIf(context.access().mayRecord()));
  }

  private static View gauge(
      ScreenContext context, PlaceStatus place, GaugeState state, Instant now) {
    String id = state.gauge().id();
    return Box.card(
        PlaceStatus.level(state),
        state.rate().<View>map(rate -> Note.of(PlaceStatus.trend(rate))).orElse(View.NONE),
        state.outlook().<View>map(Note::of).orElse(View.NONE),
        new Hydrograph(state, now),
        AdviceView.marks(place.advice(), state.gauge()),
        Action.go(
                Text.of("river.record-level"),
                Url.of(
                    "/entry",
                    "type",
                    "gauge",
                    "gauge",
                    id,
                    "municipality",
                    context.office() instanceof Bureau ? place.town().id() : null))
            .primary()
            .onlyIf(context.access().mayRecord()));
  }

  private static View clauses(SiteAdvice advice, Verdict.State state) {
    List<Verdict> verdicts = advice.verdicts().in(state);
    return Box.fold(
            Text.of("river.clauses", state.label(), verdicts.size()),
            false,
            View.each(
                verdicts,
                verdict ->
                    View.of(
                        Note.heading(advice.label(verdict.clause().level())),
                        AdviceView.clause(verdict))))
        .onlyIf(!verdicts.isEmpty());
  }
}
