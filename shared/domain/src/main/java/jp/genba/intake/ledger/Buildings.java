package jp.genba.intake.ledger;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jp.genba.intake.Question;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.record.Amount;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Refusal;
import jp.genba.text.Text;

/** Makes a record for each building of a row that stands for several (棟数). */
final class Buildings {
  static final int MOST = 5_000;

  private static final Amount HOW_MANY = Amount.whole(0, MOST, "棟", "戸", "軒", "件");
  private static final String SPLIT = "split";
  private static final String ONE = "one";

  private Buildings() {}

  /** Adds the counts that it reads to the row's figures. */
  static List<JsonObject> of(
      LedgerTable table,
      CellValues values,
      List<Column> columns,
      SheetRow row,
      JsonObject given,
      Map<Integer, BigDecimal> figures) {
    Layout layout = table.layout();
    int count = -1;
    for (Column column : columns) {
      if (column.is(Column.BUILDINGS) || (column.is(Column.MARK) && layout.isGrouped(column))) {
        String cell = row.cell(column.index());
        boolean above = row.merged().get(column.index()) && !CellValues.isAtMostOne(cell);
        JsonElement read =
            cell.isEmpty() && column.fixed().isEmpty()
                ? JsonNull.INSTANCE
                : values.orAsk(cell, column, row, false, text -> parse(text, above));
        if (!read.isJsonNull()) {
          figures.put(column.index(), read.getAsBigDecimal());
          count = Math.max(count, read.getAsInt());
        }
      }
    }
    if (count == 0 && given.keySet().stream().noneMatch(name -> isPositive(given, name))) {
      return List.of();
    }
    if (count < 0 || count == 1) {
      return List.of(given);
    }
    int stated = count;
    String answer =
        table
            .answers()
            .ask(
                count == 0
                    ? Answers.topic("cell", table.key(row), Column.BUILDINGS)
                    : Column.BUILDINGS,
                Text.of(
                    "text.at",
                    table.place(row),
                    count == 0 ? Text.of("ask.no-buildings") : Text.of("ask.buildings", count)),
                () ->
                    List.of(
                        stated == 0
                            ? Answers.skipRows()
                            : Question.Option.lasting(SPLIT, Text.of("ask.split")),
                        Question.Option.once(ONE, Text.of("ask.one-building"))));
    return SPLIT.equals(answer)
        ? split(given, count)
        : Answers.SKIP.equals(answer) ? List.of() : List.of(given);
  }

  private static JsonElement parse(String text, boolean mergedFromAbove) {
    if (mergedFromAbove && !CellValues.isAtMostOne(text)) {
      throw new Refusal("table.merged-count");
    }
    return HOW_MANY.parse(
        new JsonPrimitive(CellValues.isTick(text) ? "1" : CellValues.isNone(text) ? "0" : text));
  }

  private static boolean isPositive(JsonObject given, String name) {
    BigDecimal number =
        Counting.isSummed(name) && RowReader.has(given, name) ? Json.number(given, name) : null;
    return number != null && number.signum() > 0;
  }

  /** The row's figures are shared out as evenly as whole numbers allow, so every total holds. */
  static List<JsonObject> split(JsonObject given, int count) {
    if (count == 1) {
      return List.of(given);
    }
    List<JsonObject> buildings = new ArrayList<>();
    String note = requireNonNullElse(Json.string(given, "note"), "");
    for (int i = 0; i < count; i++) {
      JsonObject one = given.deepCopy();
      for (String name : given.keySet()) {
        if (isPositive(given, name)) {
          long all = given.get(name).getAsLong();
          one.addProperty(name, all / count + (i < all % count ? 1 : 0));
        }
      }
      one.remove("serial");
      one.addProperty("note", (note + "\n" + Text.of("table.split-note").in(Language.JA)).trim());
      buildings.add(one);
    }
    return buildings;
  }
}
