package jp.genba.web.dispatch;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.shelter.ShelterStatus;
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

/** Which shelters are open, full or closed, and what they need. */
public final class ShelterScreen {
  private ShelterScreen() {}

  public static List<ShelterStatus> of(ScreenContext context) {
    Instant now = context.replica().now();
    return context.read(
        records -> ShelterStatus.in(context.office(), records, now, context.drill()));
  }

  public static Tone tone(ShelterStatus shelter) {
    return switch (shelter.state()) {
      case "open" -> Tone.GOOD;
      case "full" -> Tone.WARNING;
      case "closed" -> Tone.PLAIN;
      default -> Tone.UNKNOWN;
    };
  }

  static Reply show(ScreenContext context) {
    boolean mayRecord = context.access().mayRecord();
    String form = Url.of("/entry", "type", RecordType.SHELTER_STATE.id(), "then", "/shelters");
    View list =
        View.of(
            Rows.of(
                of(context),
                shelter -> {
                  FieldRecord last = shelter.last();
                  List<Text> lines =
                      new ArrayList<>(
                          List.of(shelter.room(), Text.plain(List.of(last.at(), last.by()))));
                  if (last.text("needs") != null) {
                    lines.add(1, Text.of("text.at", last.label("needs"), last.show("needs")));
                  }
                  // The next report starts from this one, so that no need is dropped by being left
                  // out.
                  return new Rows.Row(
                      DispatchScreens.named(context, last.municipality(), shelter.title()),
                      mayRecord
                          ? Url.of(
                              form,
                              "shelter",
                              shelter.title(),
                              "municipality",
                              last.municipality(),
                              "capacity",
                              shelter.capacity(),
                              "needs",
                              last.text("needs"))
                          : Url.record(last.id()),
                      tone(shelter),
                      lines,
                      Note.badge(tone(shelter), shelter.label()));
                }),
            Note.quiet(Text.of("dispatch.shelters-about")));
    return DispatchScreens.live(
        context,
        "shelters",
        list,
        Box.line(Action.go(Text.of("dispatch.record-shelter"), form).primary()).onlyIf(mayRecord));
  }
}
