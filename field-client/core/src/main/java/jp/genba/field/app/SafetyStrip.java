package jp.genba.field.app;

import static java.util.stream.Collectors.toList;

import gg.jte.generated.core.JteGistGenerated;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.safety.Inspector;
import jp.genba.safety.Recall;
import jp.genba.safety.Withdrawal;
import jp.genba.text.Text;
import jp.genba.web.dispatch.SafetyViews;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** What stands at the top of every page for the user's own safety. */
final class SafetyStrip {
  private final AppContext context;
  private final Instant now;
  private final List<View> lines = new ArrayList<>();
  private final Set<Text> alarms = new LinkedHashSet<>();

  private SafetyStrip(AppContext context) {
    this.context = context;
    this.now = context.replica().now();
  }

  /** Empty unless the user is out or calling for help, or there is a tsunami or a new recall. */
  static View of(AppContext context) {
    SafetyStrip strip = new SafetyStrip(context);
    new Tracking(context.replica()).inspectors().forEach(strip::add);
    return View.of(View.of(strip.lines), strip.gist());
  }

  private void add(Inspector inspector) {
    boolean drill = inspector.drill();
    boolean onHelp = context.request().path().equals("/help") || context.request().has("help");
    if (inspector.isCalling() && !onHelp) {
      Note progress = HelpScreens.progress(context, inspector);
      line(
          drill,
          progress.tone(),
          progress.text().drilled(drill),
          Action.go(Text.of("outing.open"), "/help"));
      alarm(drill, RecordType.SOS.label());
    }
    addRecalls(inspector);
    // Someone may be on the shore who never said that they were going out.
    context.read(records -> Withdrawal.in(context.office(), records, now, drill)).stream()
        .min(Withdrawal.SOONEST_FIRST)
        .ifPresent(
            withdrawal -> {
              line(drill, Tone.ERROR, withdrawal.withGrade(now), View.NONE);
              alarm(drill, withdrawal.grade());
            });
    if (inspector.isOut()) {
      if (inspector.state(now) == Inspector.State.OVERDUE) {
        line(
            drill,
            Tone.WARNING,
            Text.of("outing.word-due"),
            Action.post(Text.of("outing.well"), OutingScreens.address("/outing/well", inspector))
                .primary());
        alarm(drill, RecordType.ALL_WELL.label());
      }
      line(
          drill,
          Tone.INFO,
          Text.of(inspector.fix() == null ? "outing.out-no-position" : "outing.out"),
          HelpScreens.link().onlyIf(!inspector.isCalling() && !onHelp));
    }
    if (inspector.wantsPosition(now)) {
      lines.add(out -> out.html().writeContent("<i data-wants-position hidden></i>"));
    }
  }

  private void addRecalls(Inspector inspector) {
    boolean drill = inspector.drill();
    for (List<Recall> alike :
        Recall.alike(context.read(records -> Recall.inForce(context.office(), records, drill)))) {
      List<FieldRecord> unread =
          alike.stream()
              .filter(recall -> !recall.isReadBy(inspector.person().name()))
              .map(Recall::record)
              .collect(toList());
      if (!unread.isEmpty() || inspector.isOut()) {
        // The reason may say where to go, so it stays after it has been acknowledged.
        FieldRecord told = unread.isEmpty() ? alike.get(alike.size() - 1).record() : unread.get(0);
        line(
            drill,
            Tone.ERROR,
            Text.of("text.pair", Recall.headline(alike), told.show("reason")),
            OutingScreens.acknowledging(unread).onlyIf(!unread.isEmpty()));
        alarm(drill, RecordType.RECALL.label());
      }
    }
  }

  private void line(boolean drill, Tone tone, Text words, View button) {
    lines.add(Box.line(Note.notice(tone, SafetyViews.marked(context, drill, words)), button));
  }

  private void alarm(boolean drill, Text name) {
    alarms.add(SafetyViews.marked(context, drill, name.drilled(drill)));
  }

  /** Names the alarms. With large text it alone stays in view, and it leads back to the top. */
  private View gist() {
    Text names = Text.plain(new ArrayList<>(alarms));
    return alarms.isEmpty()
        ? View.NONE
        : out -> JteGistGenerated.render(out.html(), null, out, names);
  }
}
