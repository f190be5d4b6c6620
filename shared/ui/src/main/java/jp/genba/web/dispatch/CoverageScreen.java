package jp.genba.web.dispatch;

import java.time.Instant;
import java.util.List;
import jp.genba.damage.Scope;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.task.Coverage;
import jp.genba.text.Text;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Url;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/**
 * The places with damage, those that were checked and found clear, and those that were not checked.
 */
public final class CoverageScreen {
  private CoverageScreen() {}

  public static Coverage of(ScreenContext context) {
    Instant now = context.replica().now();
    Scope scope = context.scope();
    return context.read(ledger -> Coverage.of(scope, ledger, now));
  }

  public static Tone tone(Coverage.State state) {
    return switch (state) {
      case DAMAGE -> Tone.ERROR;
      case UNCHECKED -> Tone.UNKNOWN;
      case CLEAR -> Tone.GOOD;
    };
  }

  public static View tally(Coverage coverage) {
    return View.each(
        List.of(Coverage.State.values()),
        state ->
            Note.badge(
                coverage.count(state) == 0 ? Tone.PLAIN : tone(state),
                Text.of("text.pair", state.label(), coverage.count(state))));
  }

  static Reply show(ScreenContext context) {
    Coverage coverage = of(context);
    View list =
        View.of(
            Box.line(tally(coverage)),
            Rows.of(
                coverage.spots(),
                spot -> {
                  FieldRecord evidence = spot.evidence();
                  return new Rows.Row(
                      DispatchScreens.named(context, spot.town().id(), spot.name()),
                      evidence == null ? "" : Url.record(evidence.id()),
                      tone(spot.state()),
                      List.of(spot.detail()),
                      Note.badge(tone(spot.state()), spot.state().label()));
                }),
            Note.quiet(Text.of("dispatch.coverage-about")));
    return DispatchScreens.live(
        context,
        "coverage",
        list,
        Box.line(
                Action.go(
                        Text.of("dispatch.record-no-damage"),
                        Url.of("/entry", "type", RecordType.NO_DAMAGE.id(), "then", "/coverage"))
                    .primary())
            .onlyIf(context.access().mayRecord()));
  }
}
