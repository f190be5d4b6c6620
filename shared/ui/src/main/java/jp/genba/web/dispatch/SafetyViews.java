package jp.genba.web.dispatch;

import java.time.Instant;
import java.util.List;
import jp.genba.safety.Withdrawal;
import jp.genba.text.Text;
import jp.genba.web.screen.ScreenContext;
import jp.genba.web.view.Note;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** What the app and the console both say about safety. */
public final class SafetyViews {
  private SafetyViews() {}

  /** Which records to watch, by their {@code drill}. A real alarm is not hidden by a drill. */
  public static List<Boolean> watched(boolean drill) {
    return drill ? List.of(false, true) : List.of(false);
  }

  /** These words, marked if they are of something real that is shown during a drill. */
  public static Text marked(ScreenContext context, boolean drill, Text words) {
    return context.drill() && !drill ? Text.of("dispatch.real", words) : words;
  }

  public static View countdown(ScreenContext context, Withdrawal withdrawal, Instant now) {
    return Note.notice(Tone.ERROR, marked(context, withdrawal.drill(), withdrawal.headline(now)));
  }
}
