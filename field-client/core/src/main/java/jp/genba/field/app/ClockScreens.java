package jp.genba.field.app;

import java.time.Instant;
import java.util.List;
import jp.genba.text.JapanTime;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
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

  static void addTo(Routes<AppContext> routes) {
    routes.get("/clock", Permission.READING, ClockScreens::show);
    routes.post("/clock", Permission.WORKING, ClockScreens::set);
  }

  /** What stands on top of every other page while the time is a guess. */
  static View warning(AppContext context) {
    return Rows.of(
            new Rows.Row(
                Text.of("clock.guessed"),
                Url.of(
                    "/clock",
                    "then",
                    context.request().method().equals("GET") ? context.request().address() : ""),
                Tone.ERROR,
                List.of(Text.of("clock.guessed-short")),
                Note.badge(Tone.ERROR, Text.of("clock.give"))))
        .onlyIf(context.isTimeGuessed() && !context.request().path().equals("/clock"));
  }

  private static Reply show(AppContext context) {
    Instant now = context.replica().now();
    return context
        .pages()
        .page(
            Text.of("clock.give"),
            context.isTimeGuessed()
                ? Note.notice(Tone.WARNING, Text.of("clock.guessed-about", now))
                : Note.of(Text.of("clock.is", now)),
            Form.post(
                "/clock",
                Text.of("clock.set"),
                Input.hidden("then", context.request().localAddress("then", "")),
                // The field starts empty, so that the user cannot confirm the guessed time with one
                // press.
                Input.time("time", Text.of("clock.now"), null).hinted(Text.of("clock.hint"))));
  }

  private static Reply set(AppContext context) {
    if (!context.request().has("time")) {
      throw new Refusal("entry.instead.record.required", Text.of("clock.now"));
    }
    context.replica().setTime(JapanTime.parse(context.request().text("time")));
    context.sync().nudge();
    return context.pages().goTo(context.request().localAddress("then", "/"));
  }
}
