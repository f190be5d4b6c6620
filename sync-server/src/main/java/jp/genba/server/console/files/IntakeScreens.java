package jp.genba.server.console.files;

import java.util.List;
import jp.genba.intake.InputFile;
import jp.genba.record.RecordType;
import jp.genba.server.access.Audit;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.sync.Exchange;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.qr.QrParts;
import jp.genba.web.qr.QrReader;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Form;
import jp.genba.web.view.Handout;
import jp.genba.web.view.Input;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** The page for what comes in by hand, and taking in courier files and QR codes. */
public final class IntakeScreens {

  private IntakeScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get("/intake", Permission.WORKING, IntakeScreens::page);
    routes.post("/intake/courier", Permission.WORKING, IntakeScreens::courier);
    routes.post("/intake/codes", Permission.WORKING, IntakeScreens::codes);
    routes.post("/scan", Permission.WORKING, context -> QrReader.scan(context.request()));
  }

  private static Reply page(ConsoleContext context) {
    List<RecordType> ledgers =
        List.of(
            RecordType.GAUGE,
            RecordType.BUILDING,
            RecordType.CASUALTY,
            RecordType.DAMAGE,
            RecordType.OUTAGE);
    return context
        .pages()
        .page(
            Text.of("console.intake"),
            Box.card(
                Text.of("taking.file"),
                Note.of(Text.of("taking.file-about")),
                Form.around(
                    Box.fold(Text.of("taking.options"), false, FileImportScreens.options(context)),
                    Picker.upload(Text.of("taking.choose-file"), "/intake/file")),
                Note.heading(Text.of("taking.templates")),
                Box.line(
                    View.each(
                        ledgers,
                        type ->
                            Action.download(
                                type.label(), Url.of("/intake/template", "type", type.id()))))),
            Box.columns(
                Box.card(
                    Text.of("taking.courier"),
                    Note.of(Text.of("taking.courier-about")),
                    Picker.upload(Text.of("taking.choose-courier"), "/intake/courier")),
                Box.card(
                    Text.of("taking.codes"),
                    Form.post(
                        "/intake/codes",
                        Text.of("taking.take-codes"),
                        Picker.scan("codes"),
                        Input.of(Input.Type.PARAGRAPHS, "codes", Text.of("taking.scanned"))
                            .hinted(Text.of("taking.codes-about"))))));
  }

  /**
   * The file opens only with its device's key and does only what that device may, so anyone may
   * carry it in.
   */
  private static Exchange.Receipt take(ConsoleContext context, byte[] file) {
    Exchange.Receipt receipt = new Exchange(context.wholeDatabase()).courier(file);
    context
        .database()
        .write(Audit.Action.IMPORTED, (transaction, recorder) -> receipt.summary().in(Language.JA));
    return receipt;
  }

  private static Reply courier(ConsoleContext context) {
    InputFile file = context.request().file();
    Exchange.Receipt receipt = take(context, file.bytes());
    String name = file.name().replaceFirst("\\.genba$", "") + "-answer.genba";
    return context
        .pages()
        .part(outcome(receipt), new Handout(Text.of("taking.save-answer"), name, receipt.answer()));
  }

  private static Reply codes(ConsoleContext context) {
    return context
        .pages()
        .part(
            View.each(
                QrParts.join(context.request().text("codes")),
                file -> outcome(take(context, file))),
            Action.go(Text.of("records.records"), "/records"));
  }

  private static View outcome(Exchange.Receipt receipt) {
    return Note.notice(receipt.rejected() == 0 ? Tone.GOOD : Tone.WARNING, receipt.summary());
  }
}
