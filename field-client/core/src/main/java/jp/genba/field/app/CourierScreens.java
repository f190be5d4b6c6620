package jp.genba.field.app;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.client.Courier;
import jp.genba.client.SenderState;
import jp.genba.client.SyncResult;
import jp.genba.field.store.DeviceSender;
import jp.genba.field.store.Slot;
import jp.genba.field.sync.Enrolment;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.safety.Fix;
import jp.genba.sync.Limits;
import jp.genba.sync.Urgency;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.http.Permission;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
import jp.genba.web.http.Url;
import jp.genba.web.qr.QrCode;
import jp.genba.web.qr.QrParts;
import jp.genba.web.record.RecordViews;
import jp.genba.web.view.Action;
import jp.genba.web.view.Box;
import jp.genba.web.view.Note;
import jp.genba.web.view.Picker;
import jp.genba.web.view.Tone;
import jp.genba.web.view.View;

/**
 * Getting records out with no network at all: by voice, by QR code, or as a file that someone
 * carries.
 */
final class CourierScreens {
  private static final int MOST_READ_OUT = 10;

  /** Positions and receipts wait in the outbox too, and must not crowd out what is read out. */
  private static final int MOST_LOOKED_AT = 500;

  private static final Query SPOKEN =
      Query.of(RecordType.SOS, RecordType.TASK_REPORT, RecordType.OUTING, RecordType.ALL_WELL);

  private CourierScreens() {}

  static void addTo(Routes<AppContext> routes) {
    routes.get("/courier", Permission.READING, CourierScreens::show);
    routes.get("/courier/file", Permission.WORKING, CourierScreens::pack);
    routes.post("/courier/answer", Permission.WORKING, CourierScreens::unpack);
    routes.get("/courier/codes", Permission.WORKING, CourierScreens::codes);
  }

  private static Reply show(AppContext context) {
    boolean enrolled = Enrolment.isEnrolled(context.replica());
    List<DeviceSender> servers = context.replica().servers();
    return context
        .pages()
        .page(
            Text.of("app.no-network"),
            Box.card(Text.of("app.by-radio"), radio(context)),
            SyncScreens.rejected(context),
            !enrolled
                ? Note.notice(Tone.WARNING, Text.of("app.courier-needs-enrolment"))
                : View.of(
                    Box.card(
                        Text.of("app.by-qr"),
                        Note.of(Text.of("app.by-qr-about")),
                        View.each(
                            servers,
                            server ->
                                Action.go(
                                    forServer(Text.of("app.show-codes"), server, servers),
                                    address("/courier/codes", server)))),
                    Box.card(
                        Text.of("app.by-file"),
                        Note.of(Text.of("app.by-file-about")),
                        View.each(servers, server -> files(server, servers)),
                        Picker.upload(Text.of("app.read-answer"), "/courier/answer")),
                    CarryingScreens.card(context)));
  }

  /** A file opens on one server only, so with two the button says which. */
  private static Text forServer(Text label, DeviceSender server, List<DeviceSender> all) {
    return all.size() == 1 ? label : Text.of("text.aside", label, server.name());
  }

  private static String address(String path, DeviceSender server) {
    return Url.of(path, "second", server.slot() == Slot.SECOND ? true : null);
  }

  private static DeviceSender server(AppContext context) {
    return new DeviceSender(
        context.replica(), context.request().has("second") ? Slot.SECOND : Slot.FIRST);
  }

  /** The usual file and, while photos wait, a smaller and a larger one. */
  private static View files(DeviceSender server, List<DeviceSender> all) {
    List<SenderState.QueuedPhoto> photos =
        server.inspect(state -> state.photos(Integer.MAX_VALUE, false));
    String address = address("/courier/file", server);
    long megabytes = (photos.stream().mapToLong(SenderState.QueuedPhoto::size).sum() >> 20) + 1;
    return View.of(
        Action.download(forServer(Text.of("app.save-file"), server, all), address),
        Box.fold(
                Text.of("carrying.photos", photos.size(), megabytes, Courier.USUAL_MEGABYTES),
                false,
                Box.line(
                    View.each(
                        List.of(0, 2, Limits.ENCLOSED_MEGABYTES),
                        size ->
                            Action.download(
                                Text.of(
                                    size == 0 ? "carrying.no-photos" : "carrying.photos-up-to",
                                    size),
                                Url.of(address, "photos", size)))))
            .onlyIf(!photos.isEmpty()));
  }

  /**
   * The rejected and the urgent unsent records, or else the latest. Anyone may be listening, so it
   * has no personal detail.
   */
  private static View radio(AppContext context) {
    List<FieldRecord> urgent = unsent(context, Urgency.URGENT);
    List<FieldRecord> readOut = urgent.isEmpty() ? unsent(context, 0) : urgent;
    List<FieldRecord> records =
        Stream.concat(
                context.rejections().stream()
                    .map(each -> context.access().record(each.record()))
                    .filter(FieldRecord::isObservation),
                readOut.stream())
            .distinct()
            .collect(toList());
    if (records.isEmpty()) {
      return Note.quiet(Text.of("app.nothing-unsent"));
    }
    RecordViews views = RecordViews.of(context);
    List<Text> lines =
        new ArrayList<>(
            List.of(
                Text.of(
                    "app.radio-opening",
                    context.office().name(),
                    context.replica().inspector(),
                    records.size())));
    for (FieldRecord record : records) {
      List<Object> parts = new ArrayList<>(views.words().marks(record));
      if (!record.timeDoubtful()) {
        parts.add(spoken(record.at(), context.replica().now()));
      }
      if (record.text("place") != null) {
        parts.add(record.show("place"));
      }
      parts.add(
          SPOKEN.matches(record) || record.is(RecordType.NO_DAMAGE)
              ? views.words().summary(record)
              : views.words().title(record));
      Fix.of(record)
          .filter(fix -> record.is(RecordType.SOS))
          .ifPresent(fix -> parts.add(fix.shown()));
      lines.add(Text.of("app.radio-item", lines.size(), parts));
    }
    lines.add(Text.of("app.radio-closing"));
    long waiting =
        context
            .replica()
            .database()
            .read(
                transaction ->
                    transaction.outbox().unsentObservations(urgent.isEmpty() ? 0 : Urgency.URGENT));
    long left = waiting - readOut.size();
    if (left > 0) {
      lines.add(
          lines.size() - 1,
          Text.of(urgent.isEmpty() ? "app.radio-more" : "app.radio-more-urgent", left));
    }
    return Note.script(Note.lines(lines));
  }

  /** A listener takes a time with no date to mean today. */
  private static Text spoken(Instant at, Instant now) {
    LocalDate day = at.atOffset(JapanTime.ZONE).toLocalDate();
    return day.equals(now.atOffset(JapanTime.ZONE).toLocalDate())
        ? Text.plain(JapanTime.clock(at))
        : Text.of("app.radio-day", day.getMonthValue(), day.getDayOfMonth(), JapanTime.clock(at));
  }

  private static List<FieldRecord> unsent(AppContext context, int leastUrgency) {
    Plans plans = context.read(Plans::in);
    SenderState.Batch batch =
        context
            .replica()
            .database()
            .read(
                transaction ->
                    transaction
                        .queue(transaction.outbox().headquarters())
                        .next(MOST_LOOKED_AT, leastUrgency));
    return Stream.concat(batch.changes().stream(), batch.relayed().stream())
        .map(change -> Json.requiredString(change, "record"))
        .distinct()
        .map(context.access()::record)
        .filter(record -> record.isObservation() || SPOKEN.matches(record))
        .sorted(
            comparing((FieldRecord record) -> Urgency.of(record, () -> plans))
                .thenComparing(Query.BY_TIME)
                .reversed())
        .limit(MOST_READ_OUT)
        .sorted(
            comparing((FieldRecord record) -> !record.is(RecordType.SOS))
                .thenComparing(FieldRecord::at))
        .collect(toList());
  }

  private static Reply pack(AppContext context) {
    String time = JapanTime.display(context.replica().now()).replaceAll("[^0-9]", "");
    String name =
        context.office().id() + "-" + context.replica().inspector() + "-" + time + ".genba";
    return Reply.download(
        name,
        "application/octet-stream",
        Courier.pack(
                server(context),
                context.request().has("photos")
                    ? context.request().number("photos")
                    : Courier.USUAL_MEGABYTES)
            .bytes());
  }

  private static Reply unpack(AppContext context) {
    SyncResult result =
        Courier.unpack(context.replica().servers(), context.request().file().bytes());
    boolean more =
        result.more()
            || context.replica().status().unsent() + context.replica().status().unsentPhotos() > 0;
    return context
        .pages()
        .part(
            Note.notice(Tone.GOOD, Note.lines(result.summary())),
            Note.notice(Tone.WARNING, Text.of("device.carry-again")).onlyIf(more));
  }

  private static Reply codes(AppContext context) {
    Courier.Packed packed = Courier.packUrgent(server(context));
    if (packed.changes() == 0) {
      return context
          .pages()
          .page(
              Text.of("app.by-qr"),
              SyncScreens.rejected(context),
              Note.notice(Tone.INFO, Text.of("app.nothing-urgent"))
                  .onlyIf(context.rejections().isEmpty()));
    }
    List<String> parts = QrParts.split(packed.bytes());
    return context
        .pages()
        .page(
            Text.of("app.by-qr"),
            Note.of(Text.of("app.codes-about", packed.changes())),
            Note.notice(Tone.WARNING, Text.of("app.codes-cut", packed.left()))
                .onlyIf(packed.left() > 0),
            View.each(
                parts,
                part -> {
                  Text number = Text.of("app.code-number", parts.indexOf(part) + 1, parts.size());
                  return Box.card(number, new QrCode(part, number));
                }));
  }
}
