package jp.genba.intake.jma;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.change.Draft;
import jp.genba.compatibility.Internal;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.intake.Reading;
import jp.genba.intake.Row;
import jp.genba.plan.Plans;
import jp.genba.record.RecordType;
import jp.genba.text.Digests;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/**
 * Reads a JMA telegram (気象庁防災情報XML). A record's id follows from the telegram and from what the
 * record says, so the same telegram makes the same records wherever it is read.
 */
public final class Telegram {
  private static final Pattern HOKKAIDO_OFFICE = Pattern.compile("札幌|稚内|旭川|網走|釧路|帯広|室蘭|函館");

  private final Reading reading;
  private final Xml report;
  private final Text place;
  private final boolean drill;
  private final List<Omission> omissions = new ArrayList<>();
  private int given;

  private Telegram(Reading reading, Xml report) {
    this.reading = reading;
    this.report = report;
    this.place = Text.plain(reading.file().name());
    this.drill = reading.options().drill() || report.text("Control/Status").equals("訓練");
  }

  /** Hands over the records, and returns which telegram it is if it is one that can give any. */
  public static Optional<Notice> read(Reading reading) {
    Xml report = Xml.parse(reading.file());
    if (!report.name().equals("Report") || report.text("Control/Title").isEmpty()) {
      throw new Refusal(
          report.name().equals("feed") ? "jma.is-feed" : "jma.not-a-telegram",
          reading.file().name());
    }
    Telegram telegram = new Telegram(reading, report);
    try {
      return telegram.read();
    } catch (Refusal refusal) {
      throw refusal.at(telegram.place);
    }
  }

  /** What a real telegram, which was fetched for its kind, leaves for a person to read. */
  @Internal
  public static List<Omission> omissions(InputFile file, Plans plans) {
    Telegram telegram =
        new Telegram(new Reading(file, new Options(), plans, row -> {}), Xml.parse(file));
    if (!telegram.report.text("Control/Status").equals("通常")) {
      return List.of();
    }
    return telegram.read().isPresent() ? telegram.omissions : List.of(telegram.notUnderstood());
  }

  private Omission notUnderstood() {
    return new Omission(
        List.of(), Text.of("jma.not-understood", Refusal.quote(report.text("Head/Title"))), true);
  }

  private void omit(Omission omission) {
    omissions.add(omission);
    reading.note(omission.why().key(), omission.why().arguments().toArray());
  }

  private Optional<Notice> read() {
    String title = report.text("Control/Title");
    if (oneOf("Control/Status", List.of("通常", "訓練", "試験")).equals("試験")) {
      reading.note("jma.test");
      return Optional.empty();
    }
    Optional<Notice> notice = Family.titled(title).map(this::notice);
    if (!notice.isPresent()) {
      reading.note("jma.other-kind", Refusal.quote(title));
    } else if (notice.get().act() == Notice.Act.CANCEL) {
      reading.note("jma.cancels", Refusal.quote(report.text("Head/Title")));
    } else {
      records(notice.get());
    }
    return notice;
  }

  private Notice notice(Family family) {
    String event = report.text("Head/EventID");
    // Tokyo and Osaka take turns to issue one event's telegrams, so the issuing office identifies
    // the thread only where there is no event id.
    String thread =
        family
            + " "
            + drill
            + " "
            + (event.isEmpty() ? report.text("Control/EditorialOffice") : event);
    Notice.Act act =
        switch (oneOf("Head/InfoType", List.of("発表", "遅延", "訂正", "取消"))) {
          case "訂正" -> Notice.Act.CORRECT;
          case "取消" -> Notice.Act.CANCEL;
          default -> Notice.Act.ISSUE;
        };
    String number = report.text("Head/Serial").replaceFirst("^0+", "");
    return new Notice(
        family,
        Digests.sha256(thread).substring(0, 12),
        time("Control/DateTime"),
        act,
        number.matches("[0-9]{1,9}") ? number : "");
  }

  private void records(Notice notice) {
    if (report.all("Body").isEmpty()) {
      throw new Refusal("jma.unknown-value", "Body", "");
    }
    Family family = notice.family();
    Signals signals = new Signals(family.source());
    switch (family) {
      case VXWW50 -> Weather.landslideAlert(report, signals);
      case VPOA50, VPBS50 -> Weather.recordRain(report, signals, this::omit);
      case VXKO, VXSU ->
          new Rivers(
                  report, family, reading, (type, fields) -> give(notice, type, fields), this::omit)
              .read();
      case VXSE51, VXSE53 -> Earth.quake(report, signals);
      case VTSE41 -> Earth.tsunami(report, signals);
      case VFVO50 -> Earth.volcano(report, signals);
      default -> Weather.warnings(report, family, signals, this::omit);
    }
    signals.each(fields -> give(notice, RecordType.SIGNAL, fields));
    if (given == 0 && omissions.isEmpty()) {
      explainNothing(family);
    } else if (given > 0 && drill) {
      reading.note("jma.drill");
    }
  }

  private void explainNothing(Family family) {
    String title = Refusal.quote(report.text("Head/Title"));
    if (family == Family.VPBS50 && !Weather.isRecordRain(report)) {
      reading.note("jma.other-kind", title);
    } else if (concernsHokkaido(family)) {
      omit(notUnderstood());
    } else {
      reading.note("jma.elsewhere", title);
    }
  }

  /** Goes by the areas that it names or, where it names none, by the office that wrote it. */
  private boolean concernsHokkaido(Family family) {
    List<String> areas =
        Stream.of("Head/Headline/Information/Item/Areas/Area/Code", "Body/Warning/Item/Area/Code")
            .flatMap(path -> report.all(path).stream())
            .map(Xml::text)
            .collect(toList());
    if (family.isEarth()) {
      return areas.stream().anyMatch(code -> Earth.isInHokkaido(family, code));
    }
    return areas.isEmpty()
        ? HOKKAIDO_OFFICE.matcher(report.text("Control/EditorialOffice")).lookingAt()
        : areas.stream().anyMatch(Rivers::isInHokkaido);
  }

  private void give(Notice notice, RecordType type, JsonObject own) {
    JsonObject fields = Json.of("at", time("Head/ReportDateTime"));
    fields.asMap().putAll(own.asMap());
    fields.addProperty("note", Refusal.quote(report.text("Head/Title")));
    fields.addProperty("serial", notice.tag());
    if (drill) {
      fields.addProperty("drill", true);
    }
    // Versions that read neither a flood's confirmation nor a tsunami's arrival must get the same
    // id.
    JsonObject identity = fields.deepCopy();
    identity.remove("occurred");
    identity.remove("arrival");
    String id = Digests.uuid(Json.canonical(identity));
    reading.give(new Row(Integer.toString(++given), place, new Draft(id, type, fields, null)));
  }

  private String oneOf(String path, List<String> known) {
    if (!known.contains(report.text(path))) {
      throw new Refusal("jma.unknown-value", path, Refusal.quote(report.text(path)));
    }
    return report.text(path);
  }

  private Instant time(String path) {
    Instant time = JapanTime.tryParse(report.text(path));
    if (time == null) {
      throw new Refusal("jma.unknown-value", path, Refusal.quote(report.text(path)));
    }
    return time;
  }
}
