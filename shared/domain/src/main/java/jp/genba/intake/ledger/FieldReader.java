package jp.genba.intake.ledger;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import jp.genba.intake.Reading;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.record.Amount;
import jp.genba.record.Choice;
import jp.genba.record.Field;
import jp.genba.record.RecordType;
import jp.genba.record.Several;
import jp.genba.record.Token;
import jp.genba.record.Words;
import jp.genba.text.Json;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads one field of a record, other than a choice or its time, from the cells that give it. */
final class FieldReader {
  private static final Pattern BARE_ADDRESS =
      Pattern.compile("(?s)|[東西南北第]?([0-9]|[一二三四五六七八九十]+(丁目|番|条|線)).*");

  private final LedgerTable table;
  private final Reading reading;
  private final RowScreen screen;
  private final Gaps gaps;
  private final CellValues values;
  private final BareLevels levels;

  FieldReader(LedgerTable table, RowScreen screen, Gaps gaps, CellValues values) {
    this.table = table;
    this.reading = table.reading();
    this.screen = screen;
    this.gaps = gaps;
    this.values = values;
    this.levels = new BareLevels(reading);
  }

  /**
   * Puts the field into the record.
   *
   * @param own the columns that give this field
   * @param all every column of the record, whose headings may give it instead
   * @param figures takes the numbers that are read, by their columns
   */
  void read(
      Layout layout,
      Field field,
      List<Column> own,
      List<Column> all,
      SheetRow row,
      boolean edit,
      JsonObject given,
      Map<Integer, BigDecimal> figures) {
    String name = field.name();
    List<Column> read =
        name.equals("quantity") ? measuring(layout, field, own, row, given, figures) : own;
    Column column = read.isEmpty() ? null : read.get(0);
    String text =
        name.equals("note")
            ? notes(layout, own, row)
            : column == null ? "" : row.cell(column.index());
    if (column == null && !(field.kind() instanceof Several)) {
      text =
          all.stream()
              .map(each -> each.fixed().get(name))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse("");
    }
    Column locality =
        name.equals("place") && column != null && !edit ? layout.column(Column.LOCALITY) : null;
    if (locality != null && lacksLocality(text)) {
      String district = row.cell(locality.index());
      if (district.isEmpty() && !text.isEmpty() && !gaps.above(locality).isEmpty()) {
        district = requireNonNullElse(gaps.fill(field, locality, row, List::of, true), "");
      }
      text = district + text;
    }
    if (name.equals("gauge")) {
      text = reading.gauge(text, "").orElse(text);
    }
    if (column != null
        && row.merged().get(column.index())
        && Counting.isSummed(name)
        && Counting.isThing(layout.type())) {
      // A merged figure is that of all its rows together, and the first of them has it.
      if (layout.isFigure(column)) {
        screen.doubt(row, Text.of("ask.merged", layout.name(column.index())));
      }
      text = layout.isFigure(column) ? "" : "0";
    }
    if (!edit && isWanting(layout, field, column, text, row, given)) {
      text =
          requireNonNullElse(
              gaps.fill(
                  field,
                  column,
                  row,
                  List::of,
                  name.equals("area") && !field.is(Field.Trait.REQUIRED)),
              "");
    }
    if (text.isEmpty()) {
      if (column != null && !given.has(name)) {
        given.add(name, JsonNull.INSTANCE);
      }
      return;
    }
    JsonElement value =
        values.orAsk(
            text,
            column,
            row,
            !field.is(Field.Trait.REQUIRED),
            each ->
                field.kind() == Token.TIME
                    ? CellValues.isNoValue(each)
                        ? JsonNull.INSTANCE
                        : values.time(each, column, "0:00", row)
                    : values.value(layout, field, each, column, given, row));
    given.add(name, value);
    if (column != null
        && Counting.isSummed(name)
        && value.isJsonPrimitive()
        && value.getAsJsonPrimitive().isNumber()) {
      read.forEach(each -> figures.put(each.index(), value.getAsBigDecimal()));
    }
    if (name.equals("level") && column != null && !edit && values.isBareLevel(column)) {
      levels.see(
          requireNonNullElse(Json.string(given, "gauge"), ""),
          requireNonNullElse(Json.string(given, "municipality"), ""),
          text,
          Text.of("text.pair", table.place(row), layout.name(column.index())));
    }
  }

  /** Whether an address is only a number, such as 12番地, that every district has. */
  static boolean lacksLocality(String address) {
    return BARE_ADDRESS.matcher(Spelling.narrow(address)).matches();
  }

  /**
   * Of a column of areas and one of numbers, the one that the item is measured by. The other is
   * only added up.
   */
  private List<Column> measuring(
      Layout layout,
      Field field,
      List<Column> own,
      SheetRow row,
      JsonObject given,
      Map<Integer, BigDecimal> figures) {
    if (own.size() != 2
        || !own.stream().allMatch(column -> column.is(field.name()))
        || layout.isArea(own.get(0)) == layout.isArea(own.get(1))) {
      return own;
    }
    int read =
        layout.isArea(own.get(0)) == field.kind().within(given).equals(Amount.HECTARES) ? 0 : 1;
    Column other = own.get(1 - read);
    figures.put(
        other.index(), requireNonNullElse(values.total(layout, other, row), BigDecimal.ZERO));
    return List.of(own.get(read));
  }

  /** Whether the record would be refused, or miscounted, with this cell as it is. */
  private boolean isWanting(
      Layout layout,
      Field field,
      @Nullable Column column,
      String text,
      SheetRow row,
      JsonObject given) {
    if (reading.options().defaults().containsKey(field.name())
        || !(field.kind() instanceof Words ? text.isEmpty() : CellValues.isNoValue(text))
        || (field.name().equals("level") && column != null && column.index() >= row.cells().size())
        || (field.kind().within(given) instanceof Choice choice
            && !choice.meanings(text).isEmpty())) {
      return false;
    }
    return field.is(Field.Trait.REQUIRED)
        || field.kind().within(given).equals(Amount.HECTARES)
        || (layout.type() == RecordType.OUTAGE
            && column != null
            && column.is("area")
            && !gaps.above(column).isEmpty());
  }

  /** Several columns of remarks make one note, in which all but 備考 keep their headings. */
  private static String notes(Layout layout, List<Column> columns, SheetRow row) {
    if (columns.size() == 1) {
      return row.cell(columns.get(0).index());
    }
    return columns.stream()
        .filter(column -> !row.cell(column.index()).isEmpty())
        .map(
            column ->
                (column.rank() == 0 || column.rank() == Vocabulary.LABEL
                        ? ""
                        : layout.heading(column.index()).written() + ": ")
                    + row.cell(column.index()))
        .collect(joining("\n"));
  }

  void finish() {
    levels.finish();
  }
}
