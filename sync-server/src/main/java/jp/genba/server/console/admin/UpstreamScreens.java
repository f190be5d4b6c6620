package jp.genba.server.console.admin;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import jp.genba.client.Courier;
import jp.genba.client.SyncResult;
import jp.genba.office.Municipality;
import jp.genba.record.FieldRecord;
import jp.genba.server.access.Audit;
import jp.genba.server.access.Role;
import jp.genba.server.console.frame.ConsoleContext;
import jp.genba.server.upstream.Upstream;
import jp.genba.server.upstream.UpstreamStatus;
import jp.genba.sync.EnrolmentCode;
import jp.genba.sync.Limits;
import jp.genba.text.JapanTime;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Request;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.record.RecordViews;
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

/** The link to the server above: joining it, its state, syncing by hand, and courier files. */
public final class UpstreamScreens {
  static final String PATH = "/admin/upstream";

  private UpstreamScreens() {}

  public static void addTo(Routes<ConsoleContext> routes) {
    routes.get(PATH, Permission.WORKING, UpstreamScreens::page);
    routes.post(PATH + "/join", Permission.ADMINISTERING, UpstreamScreens::join);
    routes.post(PATH + "/sync", Permission.WORKING, UpstreamScreens::sync);
    routes.get(PATH + "/file", Permission.WORKING, UpstreamScreens::pack);
    routes.post(PATH + "/answer", Permission.WORKING, UpstreamScreens::unpack);
  }

  /** Whether the page is worth a line of the menu. */
  static boolean isInUse(ConsoleContext context) {
    return context
        .database()
        .read(
            transaction ->
                transaction.office() instanceof Municipality || transaction.upstream().exists());
  }

  private static Upstream upstream(ConsoleContext context) {
    return new Upstream(context.wholeDatabase());
  }

  private static Reply page(ConsoleContext context) {
    UpstreamStatus status = context.database().read(UpstreamStatus::of);
    View state = state(context, status);
    if (context.request().isPartial()) {
      return context.pages().part(state);
    }
    return context
        .pages()
        .page(
            Text.of("admin.upstream"),
            new Live(PATH, state),
            View.of(
                    Action.post(Text.of("upstream.sync-now"), PATH + "/sync").primary(),
                    Box.card(
                        Text.of("taking.courier"),
                        Note.of(Text.of("upstream.courier-about", status.name())),
                        Box.line(
                            View.each(
                                List.of(Courier.USUAL_MEGABYTES, 0, Limits.ENCLOSED_MEGABYTES),
                                size ->
                                    Action.download(
                                        Text.of(
                                            size == 0 ? "upstream.file-no-photos" : "upstream.file",
                                            size),
                                        Url.of(PATH + "/file", "photos", size)))),
                        Picker.upload(Text.of("upstream.read-answer"), PATH + "/answer")))
                .onlyIf(status.isJoined()),
            Box.fold(
                    Text.of(status.isJoined() ? "upstream.join-again" : "upstream.join"),
                    !status.isJoined(),
                    Form.post(
                        PATH + "/join",
                        Text.of("upstream.join"),
                        Input.of(Input.Type.PARAGRAPHS, "code", Text.of("upstream.code"))
                            .hinted(Text.of("upstream.code-about")),
                        Input.tick("anew", Text.of("upstream.anew")).onlyIf(status.isJoined())))
                .onlyIf(context.account().role() == Role.ADMINISTRATOR));
  }

  private static View state(ConsoleContext context, UpstreamStatus status) {
    Text trouble = status.trouble();
    RecordViews views = RecordViews.of(context);
    List<FieldRecord> refused =
        context
            .database()
            .read(
                transaction ->
                    transaction.getAll(status.rejections().keySet()).values().stream()
                        .limit(20)
                        .toList());
    return View.of(
        Note.notice(
            trouble == null && status.lastSync() != null ? Tone.INFO : Tone.WARNING,
            status.headline(context.wholeDatabase().now())),
        trouble == null
            ? Note.quiet(Text.plain(status.url()))
            : Note.notice(
                Tone.WARNING,
                status.isSilence() ? Text.of("upstream.no-answer", status.url()) : trouble),
        View.each(status.warnings(), warning -> Note.notice(Tone.ERROR, warning)),
        Rows.of(
            refused,
            record ->
                Rows.Row.of(
                    views.title(record),
                    context.hostViews().addressOf(record),
                    requireNonNull(status.rejections().get(record.id())))));
  }

  private static Reply join(ConsoleContext context) {
    EnrolmentCode code = EnrolmentCode.parse(context.request().text("code"));
    upstream(context).join(code, context.request().has("anew"));
    context
        .database()
        .write(
            Audit.Action.DEVICE,
            (transaction, recorder) -> Text.of("upstream.joined", code.url()).in(Language.JA));
    return Reply.refresh();
  }

  private static Reply sync(ConsoleContext context) {
    upstream(context).retry();
    upstream(context).sync(null, Duration.ZERO);
    return Reply.refresh();
  }

  /** Only the server above can open the file, so any member of staff may carry it. */
  private static Reply pack(ConsoleContext context) {
    Request request = context.request();
    byte[] file =
        Courier.pack(
                upstream(context),
                request.has("photos") ? request.number("photos") : Courier.USUAL_MEGABYTES)
            .bytes();
    String time = JapanTime.display(context.wholeDatabase().now()).replaceAll("[^0-9]", "");
    return context
        .database()
        .export(
            context.wholeDatabase().office().id() + "-server-" + time + ".genba",
            "application/octet-stream",
            file);
  }

  private static Reply unpack(ConsoleContext context) {
    SyncResult result = Courier.unpack(upstream(context), context.request().file().bytes());
    Text summary = Text.of("device.synced", result.sent(), result.received(), result.photos());
    context
        .database()
        .write(Audit.Action.IMPORTED, (transaction, recorder) -> summary.in(Language.JA));
    UpstreamStatus status = context.database().read(UpstreamStatus::of);
    return context
        .pages()
        .part(
            Note.notice(Tone.GOOD, summary),
            Note.notice(Tone.WARNING, Text.of("device.carry-again"))
                .onlyIf(result.more() || status.unsent() + status.unsentPhotos() > 0));
  }
}
