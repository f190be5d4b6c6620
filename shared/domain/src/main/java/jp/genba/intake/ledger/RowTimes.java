package jp.genba.intake.ledger;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import jp.genba.intake.Question;
import jp.genba.intake.sheet.Shape;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.record.RecordType;
import jp.genba.record.Undated;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds when a row's record was so, and when that ended: from its cells, its headings or a caption.
 */
final class RowTimes {

  private static final Pattern NOT_YET = Pattern.compile("(?s).*(未|継続|中$|予定|見込|見通).*");
  private static final List<String> TIMED =
      List.of("at", Column.DATE, "day", Column.TIME, Column.BEGAN);
  private static final List<String> CALENDAR_UNITS = List.of("年", "月", "日 ", "時", "分");

  private final LedgerTable table;
  private final Gaps gaps;
  private final CellValues values;
  private final boolean daily;
  private String asOf;
  private String day;

  RowTimes(LedgerTable table, Gaps gaps, CellValues values) {
    this.table = table;
    this.gaps = gaps;
    this.values = values;
    this.daily = JmaDownload.isDaily(table.table());
    this.asOf = table.captions().asOf();
    this.day = table.captions().day();
  }

  /** Takes a caption between rows. Returns whether it gives a time for the rows under it. */
  boolean section(String caption) {
    List<String> texts = List.of(Spelling.narrow(caption));
    String time = Captions.firstTime(texts, true);
    time = time.isEmpty() ? Captions.firstTime(texts, false) : time;
    if (!time.isEmpty()) {
      asOf = time;
      day = time;
    }
    return !time.isEmpty();
  }

  /** The row's own words for its time; empty if it has none. */
  private static String written(Layout layout, SheetRow row) {
    StringBuilder calendar = new StringBuilder();
    for (int i = 0; i < Column.CALENDAR.size(); i++) {
      String cell = layout.cell(row, Column.CALENDAR.get(i));
      calendar.append(cell).append(Shape.of(cell) == Shape.NUMBER ? CALENDAR_UNITS.get(i) : "");
    }
    String date = layout.cell(row, layout.column("at") != null ? "at" : Column.DATE);
    return CellTimes.joined(
        CellTimes.joined(date, calendar.toString().trim()), layout.cell(row, Column.TIME));
  }

  /** Whether the row's day is not its own, but comes from a caption, an option or an answer. */
  static boolean isAssumed(Layout layout, SheetRow row) {
    String text = written(layout, row);
    return CellValues.isNoValue(text) || CellTimes.isClockAlone(text);
  }

  /** The row's day, or its caption's, if that can be read without a question. */
  @Nullable LocalDate day(Layout layout, SheetRow row) {
    String text =
        !isAssumed(layout, row)
            ? Spelling.narrow(written(layout, row))
            : day.isEmpty() ? asOf : day;
    return text.isEmpty() ? null : Captions.dayOf(text);
  }

  /** Null if the row says nothing of its time; a JSON null if its cell is empty or in question. */
  @Nullable JsonElement at(Layout layout, List<Column> columns, SheetRow row, boolean edit) {
    RecordType type = layout.type();
    Column column = columnOf(layout);
    String text = written(layout, row);
    for (Column each : columns) {
      String headed = each.fixed().get("at");
      if (headed != null) {
        text = CellTimes.isClockAlone(headed) ? CellTimes.joined(text, headed) : headed;
        break;
      }
    }
    if (text.isEmpty() && (asOf.isEmpty() || hasEnded(layout, row))) {
      text = layout.cell(row, Column.BEGAN);
    }
    String captioned = asOf.isEmpty() || (Counting.isThing(type) && !day.isEmpty()) ? day : asOf;
    boolean optioned = table.reading().options().defaults().containsKey("at");
    if (CellValues.isNoValue(text)) {
      if (Vocabulary.of(type).isUndated()) {
        return new JsonPrimitive(Undated.SINCE);
      }
      if (edit || optioned) {
        return column == null ? null : JsonNull.INSTANCE;
      }
      if (!captioned.isEmpty() && (column == null || column.is(Column.BEGAN))) {
        table.reading().note("table.from-caption", Text.of("field.at"), captioned);
        text = captioned;
      } else {
        text = filled(type, column, row, captioned);
      }
    } else if (CellTimes.isClockAlone(text)) {
      boolean dated =
          column != null
              && !column.is(Column.TIME)
              && !gaps.above(column).isEmpty()
              && !CellTimes.isClockAlone(gaps.above(column));
      String date =
          dated || captioned.isEmpty()
              ? filled(type, dated ? column : null, row, captioned)
              : captioned;
      text = date == null ? null : CellTimes.joined(CellTimes.dayOf(date), text);
    }
    if (text == null) {
      return JsonNull.INSTANCE;
    }
    String clock =
        daily ? "24:00" : type == RecordType.GAUGE || type == RecordType.SIGNAL ? "" : "0:00";
    return values.orAsk(text, column, row, false, each -> values.time(each, column, clock, row));
  }

  private static @Nullable Column columnOf(Layout layout) {
    for (String target : TIMED) {
      if (layout.column(target) != null) {
        return layout.column(target);
      }
    }
    return null;
  }

  private @Nullable String filled(
      RecordType type, @Nullable Column column, SheetRow row, String captioned) {
    return gaps.fill(
        requireNonNull(type.field("at")),
        column,
        row,
        () ->
            captioned.isEmpty()
                ? List.of()
                : List.of(Question.Option.once(captioned, Text.plain(captioned))),
        false);
  }

  private static boolean hasEnded(Layout layout, SheetRow row) {
    String cell = layout.cell(row, Column.ENDED);
    return !CellValues.isNone(cell) && (cell.contains("未明") || !NOT_YET.matcher(cell).matches());
  }

  /** When it ended, which with a day alone is that day's end. A null while that is in question. */
  private JsonElement ended(Layout layout, SheetRow row, String began) {
    Column column = layout.column(Column.ENDED);
    return values.orAsk(
        layout.cell(row, Column.ENDED),
        column,
        row,
        true,
        text -> {
          String dated =
              CellTimes.isClockAlone(text) ? CellTimes.joined(began.substring(0, 10), text) : text;
          JsonElement time = values.time(dated, column, "23:59", row);
          if (!time.isJsonNull()
              && !JapanTime.parse(time.getAsString()).isAfter(JapanTime.parse(began))) {
            throw new Refusal("table.ends-first");
          }
          return time;
        });
  }

  /** A closure that has ended is resolved. A count that has ended is followed by one of 0. */
  List<JsonObject> withItsEnd(Layout layout, SheetRow row, JsonObject given) {
    String at = Json.string(given, "at");
    if (at == null || table.answers().isColumnOpen() || !hasEnded(layout, row)) {
      return List.of(given);
    }
    if (layout.type().field("resolved") != null) {
      boolean said =
          CellValues.isTick(layout.cell(row, Column.ENDED))
              || layout.cell(row, Column.ENDED).matches("(解除|解消|復旧)?済?み?");
      if (said || !ended(layout, row, at).isJsonNull()) {
        given.addProperty("resolved", true);
      }
      return List.of(given);
    }
    JsonElement ended = ended(layout, row, at);
    if (ended.isJsonNull()) {
      return List.of(given);
    }
    JsonObject none = given.deepCopy();
    none.add("at", ended);
    none.remove("serial");
    given.keySet().stream().filter(Counting::isSummed).forEach(name -> none.addProperty(name, 0));
    return List.of(given, none);
  }
}
