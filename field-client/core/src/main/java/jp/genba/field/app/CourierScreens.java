package jp.genba.field.app;

import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.field.sync.Courier;
import jp.genba.field.sync.Enrolment;
import jp.genba.field.sync.SyncResult;
import jp.genba.record.FieldRecord;
import jp.genba.sync.Urgency;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Text;
import jp.genba.web.http.Need;
import jp.genba.web.http.Reply;
import jp.genba.web.http.Routes;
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

  private CourierScreens() {}

  static void addTo(Routes<FieldVisit> routes) {
    routes.get("/courier", Need.READING, CourierScreens::show);
    routes.get("/courier/file", Need.WORKING, CourierScreens::pack);
    routes.post("/courier/answer", Need.WORKING, CourierScreens::unpack);
    routes.get("/courier/codes", Need.WORKING, CourierScreens::codes);
  }

  private static Reply show(FieldVisit visit) {
    boolean enrolled = Enrolment.isEnrolled(visit.replica());
    return visit.page(
        Text.of("app.no-network"),
        Box.card(Text.of("app.by-radio"), radio(visit)),
        SyncScreens.rejected(visit),
        !enrolled
            ? Note.notice(Tone.WARNING, Text.of("app.courier-needs-enrolment"))
            : View.of(
                Box.card(
                    Text.of("app.by-qr"),
                    Note.of(Text.of("app.by-qr-about")),
                    Action.go(Text.of("app.show-codes"), "/courier/codes")),
                Box.card(
                    Text.of("app.by-file"),
                    Note.of(Text.of("app.by-file-about")),
                    Action.download(Text.of("app.save-file"), "/courier/file"),
                    Picker.upload(Text.of("app.read-answer"), "/courier/answer"))));
  }

  /**
   * The rejected and the urgent unsent records, or else the latest. Anyone may be listening, so it
   * has no personal detail.
   */
  private static View radio(FieldVisit visit) {
    List<FieldRecord> urgent = unsent(visit, Urgency.URGENT);
    List<FieldRecord> readOut = urgent.isEmpty() ? unsent(visit, 0) : urgent;
    List<FieldRecord> records =
        Stream.concat(
                visit.rejections().stream()
                    .map(each -> visit.record(each.record()))
                    .filter(FieldRecord::isObservation),
                readOut.stream())
            .distinct()
            .collect(toList());
    if (records.isEmpty()) {
      return Note.quiet(Text.of("app.nothing-unsent"));
    }
    RecordViews views = RecordViews.of(visit);
    List<Text> lines =
        new ArrayList<>(
            List.of(
                Text.of(
                    "app.radio-opening",
                    visit.office().name(),
                    visit.replica().inspector(),
                    records.size())));
    for (FieldRecord record : records) {
      List<Object> parts = new ArrayList<>(views.words().marks(record));
      if (!record.timeDoubtful()) {
        parts.add(spoken(record.at(), visit.replica().now()));
      }
      if (record.text("place") != null) {
        parts.add(record.show("place"));
      }
      parts.add(views.words().title(record));
      lines.add(Text.of("app.radio-item", lines.size(), parts));
    }
    lines.add(Text.of("app.radio-closing"));
    long waiting =
        visit
            .replica()
            .look(
                ledger ->
                    ledger.outbox().unsentObservations(urgent.isEmpty() ? 0 : Urgency.URGENT));
    long left = waiting - readOut.size();
    if (left > 0) {
      lines.add(
          lines.size() - 1,
          Text.of(urgent.isEmpty() ? "app.radio-more" : "app.radio-more-urgent", left));
    }
    return Note.script(Note.lines(lines));
  }

  /** A bare time of day is heard as today's. */
  private static Text spoken(Instant at, Instant now) {
    LocalDate day = at.atOffset(JapanTime.ZONE).toLocalDate();
    return day.equals(now.atOffset(JapanTime.ZONE).toLocalDate())
        ? Text.plain(JapanTime.clock(at))
        : Text.of("app.radio-day", day.getMonthValue(), day.getDayOfMonth(), JapanTime.clock(at));
  }

  private static List<FieldRecord> unsent(FieldVisit visit, int leastUrgency) {
    return visit
        .replica()
        .look(ledger -> ledger.outbox().next(MOST_READ_OUT, leastUrgency))
        .changes()
        .stream()
        .map(change -> Json.requiredString(change, "record"))
        .distinct()
        .map(visit::record)
        .filter(FieldRecord::isObservation)
        .collect(toList());
  }

  private static Reply pack(FieldVisit visit) {
    String time = JapanTime.display(visit.replica().now()).replaceAll("[^0-9]", "");
    String name = visit.office().id() + "-" + visit.replica().inspector() + "-" + time + ".genba";
    return Reply.download(name, "application/octet-stream", Courier.pack(visit.replica()).bytes());
  }

  private static Reply unpack(FieldVisit visit) {
    SyncResult result = Courier.unpack(visit.replica(), visit.request().file().bytes());
    boolean more = result.more() || visit.replica().status().unsent() > 0;
    return visit.part(
        Note.notice(Tone.GOOD, Note.lines(result.summary())),
        Note.notice(Tone.WARNING, Text.of("device.carry-again")).onlyIf(more));
  }

  private static Reply codes(FieldVisit visit) {
    Courier.Packed packed = Courier.packUrgent(visit.replica());
    if (packed.changes() == 0) {
      return visit.page(
          Text.of("app.by-qr"),
          SyncScreens.rejected(visit),
          Note.notice(Tone.INFO, Text.of("app.nothing-urgent"))
              .onlyIf(visit.rejections().isEmpty()));
    }
    List<String> parts = QrParts.split(packed.bytes());
    return visit.page(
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
