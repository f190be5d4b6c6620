package jp.genba.web.office;

import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.damage.Scope;
import jp.genba.incident.Incident;
import jp.genba.plan.Plans;
import jp.genba.record.RecordType;
import jp.genba.record.Signal;
import jp.genba.rule.Verdicts;
import jp.genba.text.Text;
import jp.genba.warning.Comparison;
import jp.genba.warning.InForce;
import jp.genba.warning.Receipt;
import jp.genba.warning.Shaking;
import jp.genba.warning.Warnings;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Url;
import jp.genba.web.river.AdviceView;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/**
 * The warnings in force and those received, readings against the town's criteria, and the table of
 * 震度.
 */
public final class WarningScreens {
  private static final int MOST_RECEIPTS = 30;

  private WarningScreens() {}

  static Warnings current(ScreenContext context) {
    Instant now = context.replica().now();
    return context.read(
        records -> Warnings.of(Plans.in(records), context.office(), records, now, context.drill()));
  }

  static Reply show(ScreenContext context) {
    Warnings warnings = current(context);
    List<Receipt> log = new ArrayList<>(receipts(context, context.scope()));
    Collections.reverse(log);
    return context
        .pages()
        .page(
            Text.of("running.warnings"),
            GapScreens.card(context, warnings),
            Box.card(
                Text.of("warning.in-force"),
                Rows.of(warnings.inForce(), WarningScreens::row),
                View.each(
                    warnings.notices(),
                    notice ->
                        View.of(
                            Rows.of(
                                Rows.Row.of(
                                    notice.title(),
                                    Url.record(notice.ground().id()),
                                    Text.plain(notice.ground().at()))),
                            Note.quiet(Text.of("running.pass-on")).onlyIf(!notice.tell().isEmpty()),
                            OfficeScreens.calls(notice.tell()))),
                Note.quiet(Text.of("warning.none"))
                    .onlyIf(warnings.inForce().isEmpty() && warnings.notices().isEmpty())),
            Box.line(
                    View.each(
                        List.of(
                            RecordType.SIGNAL,
                            RecordType.FLOOD_CALL,
                            RecordType.DAM_RELEASE,
                            RecordType.WEATHER),
                        type ->
                            Action.go(
                                Text.of("running.record", type.label()),
                                OfficeScreens.entry(context, type))))
                .onlyIf(context.access().mayRecord()),
            Box.card(
                    Text.of("running.readings"),
                    Note.quiet(Text.of("warning.not-a-warning")),
                    View.each(warnings.comparisons(), WarningScreens::comparison),
                    View.each(
                        warnings.unjudged(),
                        reading -> Note.of(Text.of("warning.unjudged", reading.shown()))))
                .onlyIf(!warnings.comparisons().isEmpty() || !warnings.unjudged().isEmpty()),
            Box.card(
                Text.of("warning.log"),
                context.hostViews().papers("warnings"),
                Rows.of(
                        log.subList(0, Math.min(MOST_RECEIPTS, log.size())),
                        slip ->
                            Rows.Row.of(
                                Text.of("text.pair", slip.place(), slip.kind()),
                                Url.record(slip.record().id()),
                                Text.plain(List.of(slip.issued(), slip.receiver()))))
                    .orElse(Text.of("records.none")),
                Note.cut(MOST_RECEIPTS, log.size())));
  }

  private static Rows.Row row(InForce warning) {
    Tone tone =
        warning.signal() == Signal.TSUNAMI
            ? Tone.ofTsunami(warning.observation().record().text("value", ""))
            : warning.level() == 0 ? Tone.WARNING : Tone.ofLevel(warning.level());
    return new Rows.Row(
        warning.place(),
        Url.record(warning.observation().record().id()),
        tone,
        List.of(
            Text.of(
                warning.observation().stale() ? "rule.stale" : "text.plain",
                warning.observation().at())),
        Note.badge(tone, warning.headline()));
  }

  private static View comparison(Comparison comparison) {
    Verdicts verdicts = comparison.verdicts();
    return View.of(
        Note.notice(
            verdicts.level() + verdicts.pending() > 0 ? Tone.WARNING : Tone.INFO,
            Text.of("text.at", comparison.town().name(), comparison.headline())),
        View.each(verdicts.telling(), AdviceView::clause));
  }

  /** The log of the scope's period, oldest first. */
  public static List<Receipt> receipts(ScreenContext context, Scope scope) {
    Incident incident = scope.incident();
    Instant until =
        incident == null || incident.until() == null ? context.replica().now() : incident.until();
    return context.read(
        records ->
            Receipt.log(
                scope.office(),
                records,
                incident == null ? null : incident.from(),
                until,
                scope.drill()));
  }

  public static List<Text> headings() {
    return Stream.of(
            "running.issued",
            "field.receivedAt",
            "field.place",
            "field.signal",
            "field.sender",
            "running.receiver",
            "field.means",
            "field.handling")
        .map(Text::of)
        .collect(toList());
  }

  /** The values under {@link #headings}. */
  public static List<Text> cells(Receipt slip) {
    return Stream.of(
            slip.issued(),
            slip.received().<Object>map(time -> time).orElse(""),
            slip.place(),
            slip.kind(),
            slip.sender(),
            slip.receiver(),
            slip.means(),
            slip.handling())
        .map(Text::plain)
        .collect(toList());
  }

  static Reply shaking(ScreenContext context) {
    return context
        .pages()
        .page(
            Text.of("running.shaking"),
            Note.of(Text.of("running.shaking-how")),
            Rows.of(
                Shaking.table(),
                each ->
                    Rows.Row.of(
                        Text.of("text.pair", Signal.INTENSITY.label(), each.label()),
                        context.access().mayRecord()
                            ? Url.of(
                                "/entry",
                                "type",
                                "signal",
                                "signal",
                                Signal.FELT_INTENSITY.id(),
                                "value",
                                each.value())
                            : "",
                        each.people(),
                        each.surroundings())));
  }
}
