package jp.genba.field.app;

import java.time.Instant;
import java.util.List;
import jp.genba.text.JapanTime;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Need;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Tells the inspector that the device has lost the time, and takes the right one. */
final class ClockScreens {
  private ClockScreens() {}

  static void addTo(Routes<FieldVisit> routes) {
    routes.get("/clock", Need.READING, ClockScreens::show);
    routes.post("/clock", Need.WORKING, ClockScreens::set);
  }

  /** What stands on top of every other page while the time is a guess. */
  static View warning(FieldVisit visit) {
    return Rows.of(
            new Rows.Row(
                Text.of("clock.guessed"),
                Url.of(
                    "/clock",
                    "then",
                    visit.request().method().equals("GET") ? visit.request().address() : ""),
                Tone.ERROR,
                List.of(Text.of("clock.guessed-short")),
                Note.badge(Tone.ERROR, Text.of("clock.give"))))
        .onlyIf(visit.isTimeGuessed() && !visit.request().path().equals("/clock"));
  }

  private static Reply show(FieldVisit visit) {
    Instant now = visit.replica().now();
    return visit.page(
        Text.of("clock.give"),
        visit.isTimeGuessed()
            ? Note.notice(Tone.WARNING, Text.of("clock.guessed-about", now))
            : Note.of(Text.of("clock.is", now)),
        Form.post(
            "/clock",
            Text.of("clock.set"),
            Input.hidden("then", visit.request().localAddress("then", "")),
            // It starts empty, so that one press cannot turn the guess into a fact.
            Input.time("time", Text.of("clock.now"), null).hinted(Text.of("clock.hint"))));
  }

  private static Reply set(FieldVisit visit) {
    if (!visit.request().has("time")) {
      throw new Refusal("entry.instead.record.required", Text.of("clock.now"));
    }
    visit.replica().setTime(JapanTime.parse(visit.request().text("time")));
    visit.sync().nudge();
    return visit.goTo(visit.request().localAddress("then", "/"));
  }
}
