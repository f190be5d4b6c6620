package jp.genba.diary;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.damage.Scope;
import jp.genba.display.RecordWords;
import jp.genba.office.Hokkaido;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;
import jp.genba.warning.Receipt;
import org.jspecify.annotations.Nullable;

/** The disaster diary (災害日誌): all that was seen, decided and reported, oldest first. */
public record Diary(Scope scope, List<Line> lines) {
  /** Files and lists, which say nothing of how the disaster went. */
  private static final Set<RecordType> LEFT_OUT =
      EnumSet.of(
          RecordType.PHOTO,
          RecordType.PLAN,
          RecordType.MAP,
          RecordType.PLACE_NAMES,
          RecordType.DISTINCT,
          RecordType.SHELTER,
          RecordType.GAUGE_POSITION,
          RecordType.CANCELLATION,
          RecordType.ROSTER,
          RecordType.WHEREABOUTS,
          RecordType.ALL_WELL,
          RecordType.ACKNOWLEDGEMENT);

  /** The three strands of the diary. */
  public enum Strand {
    OBSERVATION,
    DECISION,
    REPORT;

    static Strand of(@Nullable RecordType type) {
      if (type == null) {
        return OBSERVATION;
      }
      return switch (type) {
        case INCIDENT, ORDER, TIER, HEADQUARTERS, MEASURES_ENDED, HELP_REQUEST, TASK, RECALL ->
            DECISION;
        case SUBMISSION, DUTY_DONE -> REPORT;
        default -> OBSERVATION;
      };
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public Text label() {
      return Text.of("diary.strand." + id());
    }
  }

  /** One entry. It has no personal details of casualties. */
  public record Line(
      String id,
      String type,
      Instant at,
      Strand strand,
      Text office,
      Text what,
      String place,
      String note,
      String by) {
    /** The values under {@link #headings}. */
    public List<Text> cells() {
      return Stream.of(at, strand.label(), office, what, place, note, by)
          .map(Text::plain)
          .collect(toList());
    }

    public JsonObject toJson(Language language) {
      return Json.of(
          "id",
          id,
          "type",
          type,
          "at",
          at,
          "strand",
          strand.id(),
          "office",
          office.in(language),
          "what",
          what.in(language),
          "place",
          place,
          "note",
          note,
          "by",
          by);
    }
  }

  public static Diary of(Records records, Scope scope) {
    RecordWords words = RecordWords.of(records);
    List<FieldRecord> all = Receipt.news(Happenings.in(scope, records, Query.of()));
    return new Diary(
        scope,
        all.stream()
            .filter(record -> !LEFT_OUT.contains(RecordType.find(record.type())))
            .map(record -> line(record, words))
            .collect(toList()));
  }

  private static Line line(FieldRecord record, RecordWords words) {
    Text what = words.summary(record);
    if (record.is(RecordType.SUBMISSION)) {
      what = Text.of("diary.numbered", what, record.show("number"));
    }
    List<Text> marks = words.marks(record);
    return new Line(
        record.id(),
        record.type(),
        record.at(),
        Strand.of(RecordType.find(record.type())),
        Hokkaido.nameOf(Owners.of(record)),
        marks.isEmpty() ? what : Text.of("text.aside", what, marks),
        record.is(RecordType.ORDER)
            ? String.join("、", record.list("districts"))
            : record.text("place", ""),
        record.mayBePersonal("note") ? "" : record.text("note", record.text("reason", "")),
        record.by());
  }

  public Text title() {
    return Text.of("diary.title", scope.office().name(), scope.period()).drilled(scope.drill());
  }

  public static List<Text> headings() {
    return Stream.of("at", "strand", "office", "what", "place", "note", "by")
        .map(name -> Text.of("diary.heading." + name))
        .collect(toList());
  }
}
