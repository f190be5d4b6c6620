package jp.genba.field.app;

import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jp.genba.field.store.Device;
import jp.genba.field.store.EarlierData;
import jp.genba.field.sync.Enrolment;
import jp.genba.field.sync.OtherInstallation;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.sync.EnrolmentCode;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.qr.QrReader;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Making the device ready, by a municipality and a name or by an enrolment code. */
final class FirstRun {
  private FirstRun() {}

  static void addTo(Routes<AppContext> routes) {
    routes.post("/start", Permission.NOTHING, FirstRun::start);
    routes.post("/enrol", Permission.NOTHING, FirstRun::enrol);
    routes.post("/scan", Permission.NOTHING, context -> QrReader.scan(context.request()));
  }

  static Reply welcome(AppContext context) {
    List<Input.Option> offices = new ArrayList<>();
    for (Bureau bureau : Hokkaido.bureaus()) {
      bureau
          .municipalities()
          .forEach(
              town ->
                  offices.add(
                      new Input.Option(
                          town.id(), Text.of("text.aside", town.name(), bureau.name()))));
    }
    Hokkaido.bureaus().forEach(bureau -> offices.add(new Input.Option(bureau.id(), bureau.name())));
    Input name = Input.of(Input.Type.TEXT, "inspector", Text.of("app.your-name"));
    return context
        .pages()
        .page(
            Text.of("app.welcome"),
            Note.of(Text.of("app.welcome-about")),
            Box.card(
                null,
                Form.post(
                    "/start",
                    Text.of("app.start"),
                    Input.of(Input.Type.SELECT, "office", Text.of("field.municipality"))
                        .among(offices)
                        .orNone(Text.of("entry.choose")),
                    name)),
            Box.fold(Text.of("app.have-a-code"), false, codeForm(name)),
            MoreScreens.languageSwitch(context));
  }

  /** The form for an enrolment code, with whatever else it must ask. */
  static View codeForm(View more) {
    return Form.post(
        "/enrol",
        Text.of("app.enrol"),
        Picker.scan("code"),
        Input.of(Input.Type.TEXT, "code", Text.of("app.code")),
        more);
  }

  private static Reply start(AppContext context) {
    Request request = context.request();
    if (!request.has("office")) {
      throw new Refusal("entry.instead.record.needs-municipality");
    }
    context.replica().setUp(Hokkaido.office(request.text("office")), request.text("inspector"));
    return context.pages().goTo("/");
  }

  private static Reply enrol(AppContext context) {
    EnrolmentCode code = EnrolmentCode.parse(context.request().text("code"));
    Device device = context.replica();
    boolean first = !device.isSetUp();
    if (first) {
      device.setUp(code.office(), context.request().text("inspector"));
    }
    Optional<Path> aside;
    try {
      aside =
          Enrolment.enrol(
              device,
              code,
              Optional.of(context.request().text("bring"))
                  .filter(answer -> !answer.isEmpty())
                  .map(EarlierData.Bring::parse));
    } catch (OtherInstallation question) {
      return context
          .pages()
          .part(
              Note.notice(Tone.WARNING, question.text()),
              Input.of(Input.Type.RADIO, "bring", Text.of("moving.which"))
                  .<EarlierData.Bring>among(
                      Arrays.stream(EarlierData.Bring.values())
                          .filter(each -> each != EarlierData.Bring.UNSENT || question.unsent() > 0)
                          .filter(each -> each != EarlierData.Bring.BOTH || question.mayKeepBoth())
                          .collect(toList()),
                      EarlierData.Bring::id,
                      each -> Text.of("moving.bring." + each.id()))
                  .hinted(Text.of("moving.kept")));
    }
    context.sync().nudge();
    if (aside.isPresent()) {
      return context
          .pages()
          .part(
              Note.notice(Tone.GOOD, Text.of("moving.done", code.url(), aside.get())),
              Action.go(Text.of("app.sync"), "/sync"));
    }
    return context.pages().goTo(first ? "/" : "/sync");
  }
}
