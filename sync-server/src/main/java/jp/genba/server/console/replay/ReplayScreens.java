package jp.genba.server.console.replay;

import jp.genba.intake.InputFile;
import jp.genba.office.Bureau;
import jp.genba.office.Municipality;
import jp.genba.plan.Plans;
import jp.genba.server.console.files.FileImportScreens;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Tone;

/** Choosing a town and a file of past readings, and seeing them replayed. */
public final class ReplayScreens {
  private ReplayScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/replay", Permission.WORKING, ReplayScreens::page);
    routes.post("/replay", Permission.WORKING, ReplayScreens::replay);
  }

  private static Reply page(ConsoleContext context) {
    return context
        .pages()
        .page(
            Text.of("replay.title"),
            Note.of(Text.of("replay.about")),
            Form.around(
                Input.office(
                        "municipality",
                        Text.of("field.municipality"),
                        context.office().municipalities())
                    .orNone(Text.of("entry.choose"))
                    .onlyIf(context.office() instanceof Bureau),
                Box.fold(Text.of("taking.options"), false, FileImportScreens.levelOptions()),
                Note.quiet(Text.of("replay.formats")),
                Picker.upload(Text.of("taking.choose-file"), "/replay")));
  }

  private static Reply replay(ConsoleContext context) {
    try {
      InputFile file = context.request().file();
      if (!(context.office("municipality") instanceof Municipality town)) {
        throw new Refusal("replay.which-town");
      }
      Plans plans = context.database().read(Plans::in);
      return context
          .pages()
          .part(
              ReplayView.of(
                  new ReplayFile(
                      file,
                      FileImportScreens.optionsOf(context),
                      plans,
                      town,
                      context.wholeDatabase().now())));
    } catch (Refusal refusal) {
      return context
          .pages()
          .part(
              Note.notice(Tone.ERROR, Note.lines(refusal.reasons())),
              Picker.again(Text.of("replay.again"), false));
    }
  }
}
