package jp.genba.field.app;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toList;

import gg.jte.generated.core.JteLinkStateGenerated;
import java.time.Duration;
import jp.genba.field.store.Device;
import jp.genba.field.store.DeviceSender;
import jp.genba.field.store.Leaving;
import jp.genba.field.store.Status;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.record.RecordViews;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Grid;
import jp.genba.web.view.Live;
import jp.genba.web.view.Note;
import jp.genba.web.view.Rows;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/** How the device stands with its server. */
final class SyncScreens {
  /** The top bar is on every page, so it does not count a huge outbox to the end. */
  private static final int MOST_COUNTED = 1_000;

  private SyncScreens() {}

  static void addTo(Routes<AppContext> routes) {
    routes.get("/sync", Permission.READING, SyncScreens::show);
    routes.get(
        "/sync/state", Permission.READING, context -> context.pages().part(linkState(context)));
    routes.post("/sync/leave", Permission.WORKING, SyncScreens::leave);
    routes.post("/sync/retry", Permission.WORKING, SyncScreens::retry);
    routes.post("/sync/give-up", Permission.WORKING, SyncScreens::giveUp);
  }

  /** What the top bar always shows. A rejected record has not been sent either. */
  static View linkState(AppContext context) {
    Device device = context.replica();
    long unsent =
        device
            .database()
            .read(
                transaction ->
                    transaction.outbox().unsent(MOST_COUNTED)
                        + transaction.outbox().rejections().size());
    long photos = device.database().read(transaction -> transaction.photos().unsent());
    Text waiting =
        unsent == 0 && photos > 0
            ? Text.of("app.unsent-photos", photos)
            : Text.of(unsent < MOST_COUNTED ? "app.unsent-count" : "app.unsent-at-least", unsent);
    Text last =
        device
            .database()
            .read(transaction -> transaction.lastSync())
            .map(
                time ->
                    context.isTimeGuessed()
                        ? Text.of("clock.guessed-briefly")
                        : Text.of(
                            "app.last-sync", JapanTime.ago(Duration.between(time, device.now()))))
            .orElse(Text.of("app.never-synced"));
    Text state =
        context.sync().isRefused()
            ? Text.of("app.refused")
            : Text.of(
                !context.sync().isOnline()
                    ? "app.offline"
                    : !context.rejections().isEmpty()
                        ? "app.some-rejected"
                        : context
                                .sync()
                                .with(
                                    device
                                        .database()
                                        .read(transaction -> transaction.outbox().headquarters()))
                                .isOnline()
                            ? "app.online"
                            : "app.hall-offline");
    return out ->
        JteLinkStateGenerated.render(
            out.html(), null, out.say(state), out.say(waiting), unsent + photos > 0, out.say(last));
  }

  private static Reply show(AppContext context) {
    Status status = context.replica().status();
    boolean enrolled = !status.server().isEmpty();

    View state =
        View.of(
            !enrolled
                ? Note.notice(Tone.WARNING, Text.of("app.not-enrolled"))
                : context
                    .sync()
                    .trouble()
                    .map(reason -> trouble(reason, context.sync().isRefused()))
                    .orElse(View.NONE),
            rejected(context),
            Box.card(
                null,
                Grid.headed()
                    .row(
                        Text.of("app.unsent"),
                        Text.of(
                            "app.records-and-photos",
                            status.unsent()
                                + context
                                    .replica()
                                    .database()
                                    .read(transaction -> transaction.outbox().rejections().size()),
                            status.unsentPhotos()))
                    .row(
                        Text.of("app.last-sync-label"),
                        requireNonNullElse(status.lastSync(), Text.of("app.never-synced")))
                    .row(
                        Text.of("app.server"),
                        enrolled
                            ? status.servers().stream().map(Status.Server::url).collect(toList())
                            : "–")),
            View.each(status.servers(), server -> server(context, server))
                .onlyIf(status.servers().size() > 1));
    if (context.request().isPartial()) {
      return context.pages().part(state);
    }
    return context
        .pages()
        .page(
            Text.of("app.sync"),
            new Live("/sync", state),
            Action.post(Text.of("app.sync-now"), "/sync/retry").primary().onlyIf(enrolled),
            Action.go(Text.of("app.no-network"), "/courier"),
            Box.fold(
                Text.of(enrolled ? "app.enrol-again" : "app.have-a-code"),
                !enrolled || context.sync().isRefused(),
                FirstRun.codeForm(View.NONE)));
  }

  /**
   * The rejected records. No sync, QR code or courier file carries one until its author has
   * corrected it.
   */
  static View rejected(AppContext context) {
    RecordViews views = RecordViews.of(context);
    return View.of(
            Note.notice(Tone.ERROR, Text.of("app.rejections", context.rejections().size())),
            Rows.of(
                context.rejections(), each -> views.row(context.access().record(each.record()))))
        .onlyIf(!context.rejections().isEmpty());
  }

  /** With two servers, how the device stands with each. */
  private static View server(AppContext context, Status.Server server) {
    ServerSync sync = context.sync().with(server.slot());
    return Box.card(
        new DeviceSender(context.replica(), server.slot()).name(),
        Note.of(
            Text.of(
                "app.of-a-server",
                Text.of(sync.isOnline() ? "app.online" : "app.offline"),
                requireNonNullElse(server.lastSync(), Text.of("app.never-synced")),
                server.queued())),
        sync.trouble()
            .filter(reason -> sync.isRefused())
            .<View>map(reason -> Note.notice(Tone.ERROR, reason))
            .orElse(View.NONE),
        Box.line(
            Action.post(Text.of("app.leave-server"), Url.of("/sync/leave", "url", server.url()))
                .asking(Text.of("app.sure-to-leave", server.url()))));
  }

  private static View trouble(Text reason, boolean refused) {
    // Why a connection failed is in the system's own words, which are English.
    return refused
        ? Note.notice(Tone.ERROR, reason)
        : View.of(
            Note.notice(Tone.WARNING, Text.of("app.cannot-sync")),
            Note.quiet(reason).onlyIf(!reason.key().equals("device.unreachable")));
  }

  private static Reply retry(AppContext context) {
    context.replica().database().writeWithoutResult(transaction -> transaction.outbox().retry());
    context.sync().nudge();
    return Reply.refresh();
  }

  private static Reply leave(AppContext context) {
    context.replica().status().servers().stream()
        .filter(server -> server.url().equals(context.request().text("url")))
        .findFirst()
        .ifPresent(server -> Leaving.leave(context.replica(), server.slot()));
    context.sync().nudge();
    return Reply.refresh();
  }

  private static Reply giveUp(AppContext context) {
    context
        .replica()
        .database()
        .writeWithoutResult(
            transaction -> transaction.outbox().giveUp(context.request().text("id")));
    return context.pages().goTo("/records");
  }
}
