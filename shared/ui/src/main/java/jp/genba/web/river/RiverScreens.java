package jp.genba.web.river;

import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.List;
import jp.genba.flood.AlertLevel;
import jp.genba.flood.GaugeState;
import jp.genba.flood.SiteAdvice;
import jp.genba.office.Bureau;
import jp.genba.office.Office;
import jp.genba.order.Order;
import jp.genba.order.Orders;
import jp.genba.plan.Plans;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.rule.Gauge;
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

/** The rivers by gravity, and each one's page. */
public final class RiverScreens {
  private RiverScreens() {}

  public static Reply rivers(ScreenContext context) {
    View list = list(context);
    return context.request().isPartial()
        ? context.pages().part(list)
        : context
            .pages()
            .page(Text.of("river.rivers"), Live.later("/pressing"), new Live("/rivers", list));
  }

  private static View list(ScreenContext context) {
    Instant now = context.replica().now();
    Office office = context.office();
    return context.read(
        records -> {
          List<PlaceStatus> places = PlaceStatus.all(records, office, now, context.drill());
          List<Order> orders = Orders.inForceIn(records, office, context.drill());
          Plans plans = Plans.in(records);
          boolean planned = places.stream().anyMatch(place -> place.advice().site() != null);
          return View.of(
              outdated(records, office),
              Rows.of(orders, order -> AdviceView.row(context, order, plans)),
              Rows.of(places, place -> place.row(office instanceof Bureau)),
              Note.notice(Tone.INFO, Text.of("river.no-plan", office.name())).onlyIf(!planned));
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
    Office town = context.office("town");
    PlaceStatus place =
        context.read(records -> PlaceStatus.all(records, town, now, context.drill())).stream()
            .filter(each -> each.advice().key().equals(context.request().text("site")))
            .findFirst()
            .orElseThrow(() -> new Refusal("river.gone"));
    AdviceView view = new AdviceView(context, place);
    SiteAdvice advice = place.advice();
    return context
        .pages()
        .page(
            advice.name(),
            view.banner(),
            view.orders(),
            context.hostViews().siteActions(place.town(), advice),
            view.questions(),
            Box.columns(View.each(advice.gauges(), gauge -> gauge(context, gauge, now)))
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
                .onlyIf(context.access().mayRecord() && advice.site() != null),
            view.grounds(),
            view.districtsAndCalls(),
            View.each(List.of(Verdict.State.values()), state -> clauses(advice, state)),
            Note.quiet(place.plan().title()));
  }

  private static View gauge(ScreenContext context, GaugeState state, Instant now) {
    String id = state.gauge().id();
    return Box.card(
        PlaceStatus.level(state),
        state.rate().<View>map(rate -> Note.of(PlaceStatus.trend(rate))).orElse(View.NONE),
        state.outlook().<View>map(Note::of).orElse(View.NONE),
        new Hydrograph(state, now),
        Note.quiet(
            Text.plain(state.gauge().marks().stream().map(Gauge.Mark::shown).collect(toList()))),
        Action.go(Text.of("river.record-level"), Url.of("/entry", "type", "gauge", "gauge", id))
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
                        Note.heading(AlertLevel.label(verdict.clause().level())),
                        AdviceView.clause(verdict))))
        .onlyIf(!verdicts.isEmpty());
  }
}
