package jp.genba.field.app;

import java.util.List;
import jp.genba.field.store.CarriedFiles;
import jp.genba.intake.InputFile;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.qr.QrParts;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Input;
import jp.genba.web.view.Live;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** Carrying a colleague's courier file or QR codes to a server. */
final class CarryingScreens {
  private CarryingScreens() {}

  static void addTo(Routes<AppContext> routes) {
    routes.get("/carrying", Permission.READING, CarryingScreens::show);
    routes.post("/carrying/file", Permission.WORKING, CarryingScreens::takeFile);
    routes.post("/carrying/codes", Permission.WORKING, CarryingScreens::takeCodes);
    routes.get("/carrying/answer", Permission.WORKING, CarryingScreens::answer);
    routes.post("/carrying/remove", Permission.WORKING, CarryingScreens::remove);
  }

  private static CarriedFiles files(AppContext context) {
    return new CarriedFiles(context.replica());
  }

  static View card(AppContext context) {
    long waiting =
        files(context).all().stream().filter(parcel -> parcel.deliveredAt() == null).count();
    return Rows.of(
        Rows.Row.of(
            Text.of("carrying.title"),
            "/carrying",
            Text.of(waiting == 0 ? "carrying.briefly" : "carrying.count", waiting)));
  }

  private static Reply show(AppContext context) {
    View carried = View.each(files(context).all(), CarryingScreens::parcel);
    if (context.request().isPartial()) {
      return context.pages().part(carried);
    }
    return context
        .pages()
        .page(
            Text.of("carrying.title"),
            Note.of(Text.of("carrying.about")),
            new Live("/carrying", carried),
            Picker.upload(Text.of("carrying.take-file"), "/carrying/file"),
            Box.card(
                Text.of("app.by-qr"),
                Form.post(
                    "/carrying/codes",
                    Text.of("carrying.take-codes"),
                    Picker.scan("codes"),
                    Input.of(Input.Type.PARAGRAPHS, "codes", Text.of("carrying.scanned")))));
  }

  private static View parcel(CarriedFiles.Parcel parcel) {
    boolean delivered = parcel.deliveredAt() != null;
    Action remove =
        Action.post(Text.of("view.remove"), Url.of("/carrying/remove", "id", parcel.id()));
    return Box.card(
        Text.plain(List.of(parcel.name(), parcel.takenAt())),
        Note.notice(
            delivered ? Tone.GOOD : parcel.refusal() == null ? Tone.WARNING : Tone.ERROR,
            parcel.state()),
        Box.line(
            Action.download(
                    Text.of("carrying.save-answer"), Url.of("/carrying/answer", "id", parcel.id()))
                .onlyIf(delivered),
            delivered ? remove : remove.asking(Text.of("carrying.sure-to-remove"))));
  }

  private static Reply takeFile(AppContext context) {
    InputFile file = context.request().file();
    files(context).take(file.name(), file.bytes());
    return taken(context);
  }

  private static Reply takeCodes(AppContext context) {
    QrParts.join(context.request().text("codes")).forEach(file -> files(context).take("QR", file));
    return taken(context);
  }

  private static Reply taken(AppContext context) {
    context.sync().nudge();
    return Reply.refresh();
  }

  private static Reply answer(AppContext context) {
    String id = context.request().text("id");
    byte[] answer = files(context).answer(id);
    return Reply.download(id + "-answer.genba", "application/octet-stream", answer);
  }

  private static Reply remove(AppContext context) {
    files(context).remove(context.request().text("id"));
    return Reply.refresh();
  }
}
