package jp.genba.intake.table;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import jp.genba.change.Draft;
import jp.genba.intake.Reading;
import jp.genba.record.Amount;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.Flag;
import jp.genba.record.Kind;
import jp.genba.record.RecordType;
import jp.genba.record.Several;
import jp.genba.record.Token;
import jp.genba.record.Words;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a row as the fields of one type, naming the column of each fault. */
final class Cells {
  /** Shelter lists carry no date. This is the day on which designating shelters became law. */
  private static final String SHELTERS_SINCE = "2014-04-01T00:00:00+09:00";

  private static final Pattern NO_VALUE =
      Pattern.compile("[-‐−–—―ー*/]*|欠測|閉局|未観測|不明|調査中|n/?a|null|nan");
  private static final Pattern POINT_OR_COMMA = Pattern.compile("[1-9][0-9]{0,2}\\.[0-9]{3}");
  private static final Pattern FORMULA_ERROR =
      Pattern.compile("#(N/A|(REF|VALUE|DIV/0|NUM|NULL|SPILL)!|NAME\\?)");
  private static final Pattern OTHER_PREFECTURE = Pattern.compile("(東京都|京都府|大阪府|.{2,3}県).+");

  private final Reading reading;
  private final Header header;
  private final List<String> sheetUnits;
  private final BareLevels levels;

  /** Takes the units that the title rows state, as in （単位：千円）. */
  Cells(Reading reading, Header header, List<String> sheetUnits) {
    this.reading = reading;
    this.header = header;
    this.sheetUnits = sheetUnits;
    this.levels = new BareLevels(reading);
  }

  Header header() {
    return header;
  }

  /** Nothing for a row that is faulty or holds no record. An empty cell gives a null. */
  Optional<Draft> draft(Line line, Text place) {
    if (holdsNoRecord(line)) {
      return Optional.empty();
    }
    JsonObject given = new JsonObject();
    boolean sound = true;
    for (Field field : header.type().fields()) {
      Header.Column column = columnOf(field);
      Text where =
          column == null ? place : Text.of("text.pair", place, header.name(column.index()));
      sound &= reading.attempt(where, () -> read(field, line, given, where));
    }
    String id = Spelling.key(header.cell(line, "id"));
    String version = header.cell(line, "version");
    if (!id.isEmpty() && !Token.isRecordId(id) && !header.has("serial") && version.isEmpty()) {
      // An office's own ID column is its 整理番号.
      given.addProperty("serial", header.cell(line, "id"));
      id = "";
    }
    String record =
        id.isEmpty() ? null : Token.RECORD_ID.parse(new JsonPrimitive(id)).getAsString();
    return sound
        ? Optional.of(new Draft(record, header.type(), given, version.isEmpty() ? null : version))
        : Optional.empty();
  }

  private boolean holdsNoRecord(Line line) {
    RecordType type = header.type();
    if (type == RecordType.SHELTER
        && OTHER_PREFECTURE.matcher(header.cell(line, "municipality")).matches()) {
      reading.count("table.other-prefecture");
      return true;
    }
    boolean empty =
        !Token.isRecordId(Spelling.key(header.cell(line, "id")))
            && type.fields().stream()
                .allMatch(field -> field.name().equals("serial") || text(field, line).isEmpty());
    if (empty) {
      reading.count("table.empty-rows");
      return true;
    }
    // A row that was cut short has no cell at all for its level, which is a fault.
    Header.Column level = type == RecordType.GAUGE ? header.column("level") : null;
    if (level != null
        && level.index() < line.cells().size()
        && isNoValue(line.cell(level.index()))) {
      reading.count("table.no-level");
      return true;
    }
    return false;
  }

  private Header.@Nullable Column columnOf(Field field) {
    List<String> names =
        field.name().equals("at") ? List.of("at", "date", "time") : List.of(field.name());
    return names.stream().map(header::column).filter(Objects::nonNull).findFirst().orElse(null);
  }

  private String text(Field field, Line line) {
    if (!field.name().equals("at")) {
      return header.cell(line, field.name());
    }
    return Times.joined(
        header.cell(line, header.has("at") ? "at" : "date"), header.cell(line, "time"));
  }

  private void read(Field field, Line line, JsonObject given, Text where) {
    Header.Column column = columnOf(field);
    String text = text(field, line);
    if (field.name().equals("gauge")) {
      text = reading.gauge(text, "").orElse(text);
    } else if (field.name().equals("at") && text.isEmpty() && header.type() == RecordType.SHELTER) {
      text = SHELTERS_SINCE;
    }
    if (text.isEmpty() && column == null) {
      ticked(field, line).ifPresent(value -> given.add(field.name(), value));
      return;
    }
    try {
      given.add(field.name(), value(field, text, given, column));
    } catch (Refusal refusal) {
      throw refusal.at(Text.of("table.value", Refusal.quote(text)));
    }
    if (field.name().equals("level")
        && column != null
        && unit(Amount.METRES, column).isEmpty()
        && header.cell(line, "version").isEmpty()) {
      levels.see(
          requireNonNullElse(Json.string(given, "gauge"), ""),
          header.cell(line, "municipality"),
          text,
          where);
    }
  }

  private JsonElement value(
      Field field, String text, JsonObject given, Header.@Nullable Column column) {
    Kind kind = field.kind().within(given);
    if (FORMULA_ERROR.matcher(text).matches()) {
      throw new Refusal("table.formula-error");
    }
    boolean meant =
        kind instanceof Words
            || (kind instanceof Choice choice && !choice.meanings(text).isEmpty());
    if (text.isEmpty()
        || (!meant && (isNoValue(text) || (column != null && header.isChoice(text, column))))) {
      return JsonNull.INSTANCE;
    }
    if (kind == Token.TIME) {
      boolean daySuffices = header.type() != RecordType.GAUGE && header.type() != RecordType.SIGNAL;
      return Times.read(text, column == null ? "" : column.unit(), daySuffices, reading);
    }
    if (kind instanceof Amount amount && column != null && lacksUnit(text)) {
      if (amount.decimals() == 0 && POINT_OR_COMMA.matcher(text).matches()) {
        throw new Refusal("table.point-or-comma");
      }
      return kind.parse(new JsonPrimitive(text + unit(amount, column)));
    }
    return kind.parse(new JsonPrimitive(text));
  }

  /** 万 and 億 are part of the number: under 千円, 30万 is not 300,000 yen. */
  private static boolean lacksUnit(String number) {
    char last = number.charAt(number.length() - 1);
    return Character.isDigit(last) || last == '万' || last == '億';
  }

  private static boolean isNoValue(String text) {
    return text.length() < 5 && NO_VALUE.matcher(Spelling.key(text)).matches();
  }

  /** The unit of a number that has none of its own: the heading's, the sheet's or the option's. */
  private String unit(Amount amount, Header.Column column) {
    if (!column.unit().isEmpty() && !amount.suffixes().isEmpty()) {
      if (!amount.suffixes().containsKey(column.unit())) {
        throw new Refusal(
            "table.unknown-unit", column.unit(), new TreeSet<>(amount.suffixes().keySet()));
      }
      return column.unit();
    }
    String option = amount.equals(Amount.METRES) ? reading.options().levelUnit() : null;
    return sheetUnits.stream()
        .filter(amount.suffixes()::containsKey)
        .findFirst()
        .orElse(requireNonNullElse(option, ""));
  }

  /** The choices whose own columns are ticked, if the list is spread over columns. */
  private Optional<JsonElement> ticked(Field field, Line line) {
    if (!(field.kind() instanceof Several several && several.each() instanceof Choice choice)) {
      return Optional.empty();
    }
    JsonArray ticked = new JsonArray();
    boolean spread = false;
    for (String id : choice.ids()) {
      Header.Column column = header.column(field.name() + "." + id);
      spread |= column != null;
      if (column != null && isTicked(line, column)) {
        ticked.add(id);
      }
    }
    return spread ? Optional.of(ticked.isEmpty() ? JsonNull.INSTANCE : ticked) : Optional.empty();
  }

  private boolean isTicked(Line line, Header.Column column) {
    String mark = line.cell(column.index());
    try {
      return !isNoValue(mark) && Json.isTrue(new Flag(true).parse(new JsonPrimitive(mark)));
    } catch (Refusal refusal) {
      throw refusal.at(header.name(column.index()));
    }
  }

  void finish() {
    levels.finish();
  }
}
