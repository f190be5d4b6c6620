package jp.genba.intake.ledger;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.genba.intake.Question;
import jp.genba.intake.sheet.Shape;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.record.Amount;
import jp.genba.record.Field;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import jp.genba.text.Spelling;
import jp.genba.text.Text;

/** Checks what was read against the sheet's own 小計 and 計, and stops at a difference. */
final class Totals {
  private static final Pattern LABEL =
      Pattern.compile(
          "[(【]?(.{0,12}[合小総]計|(.{1,8}([市町村区]|住家|管内|地域))?計|総数|全体|(grand|sub)?totals?|sum)[)】]?([:(0-9].*)?|[合小総]計.*[0-9].*");
  private static final Pattern HOW_MANY = Pattern.compile("(?:.*[計:(])?([0-9]{1,9})(?:件|棟)\\)?");
  private static final Pattern OF_A_CLASS =
      Pattern.compile("(?:[合小総]?計)?([^0-9、,・:()]+):?([0-9]{1,9})[棟名人件]?");
  private static final int ROWS = -1;
  private static final int RECORDS = -2;
  private static final String ACCEPT = "accept";

  /** The sums of each column so far, and as they stood at the start and at each earlier total. */
  private final Map<Integer, BigDecimal> sums = new HashMap<>();

  private final List<Map<Integer, BigDecimal>> marks = new ArrayList<>(List.of(Map.of()));

  /** The classes that have been met. Their sums stand under the numbers below {@link #RECORDS}. */
  private final List<Map<String, String>> classes = new ArrayList<>();

  /** Whether one of the row's first cells calls it a total. */
  static boolean isLabelled(SheetRow row) {
    return row.texts().stream()
        .limit(2)
        .anyMatch(
            cell -> Shape.of(cell) == Shape.TEXT && LABEL.matcher(Spelling.key(cell)).matches());
  }

  /** Takes the numbers that were read from a row, by their columns. */
  void add(Map<Integer, BigDecimal> figures, List<JsonObject> records) {
    for (JsonObject record : records) {
      for (String field : List.of("grade", "flooding", "condition")) {
        String id = Json.string(record, field);
        if (id != null) {
          BigDecimal count =
              RowReader.has(record, "count")
                  ? record.get("count").getAsBigDecimal()
                  : BigDecimal.ONE;
          sums.merge(keyOf(Map.of(field, id)), count, BigDecimal::add);
        }
      }
    }
    figures.forEach((column, figure) -> sums.merge(column, figure, BigDecimal::add));
    sums.merge(ROWS, BigDecimal.ONE, BigDecimal::add);
    sums.merge(RECORDS, BigDecimal.valueOf(records.size()), BigDecimal::add);
  }

  private int keyOf(Map<String, String> kind) {
    if (!classes.contains(kind)) {
      classes.add(kind);
    }
    return RECORDS - 1 - classes.indexOf(kind);
  }

  /** Starts a part of the table that may have a total of its own. */
  void mark() {
    marks.add(new HashMap<>(sums));
  }

  boolean hasNewEntries() {
    return !sums.equals(marks.get(marks.size() - 1));
  }

  /** Each figure of a row of totals that is not the sum of the entries since any earlier mark. */
  List<Text> differences(Layout layout, CellValues values, SheetRow row) {
    List<Text> differences = new ArrayList<>();
    for (int index : row.filled()) {
      Column column = layout.at(index);
      Matcher howMany = HOW_MANY.matcher(Spelling.key(row.cell(index)));
      if (Counting.isSummed(column.target()) || column.is(Column.TOTAL)) {
        BigDecimal stated = values.total(layout, column, row);
        if (stated != null && !isASum(index, stated)) {
          differences.add(difference(layout, column, stated, index));
        }
      } else if (howMany.matches()) {
        BigDecimal stated = new BigDecimal(howMany.group(1));
        if (!isASum(ROWS, stated) && !isASum(RECORDS, stated)) {
          differences.add(difference(layout, column, stated, RECORDS));
        }
      }
      // A total may also be in words, as in 全壊3棟、半壊2棟.
      for (Matcher each = OF_A_CLASS.matcher(Spelling.key(row.cell(index))); each.find(); ) {
        Map<String, String> kind = Vocabulary.of(layout.type()).value(each.group(1));
        BigDecimal stated = new BigDecimal(each.group(2));
        if (kind != null
            && kind.size() == 1
            && !kind.containsKey("use")
            && Counting.isThing(layout.type())
            && layout.type() != RecordType.DAMAGE
            && !isASum(keyOf(kind), stated)) {
          differences.add(Text.of("ask.sum", each.group(1), stated, since(Map.of(), keyOf(kind))));
        }
      }
    }
    return differences;
  }

  private boolean isASum(int index, BigDecimal stated) {
    return marks.stream()
            .anyMatch(mark -> !mark.equals(sums) && since(mark, index).compareTo(stated) == 0)
        || (sums.isEmpty() && stated.signum() == 0);
  }

  private BigDecimal since(Map<Integer, BigDecimal> mark, int index) {
    return sums.getOrDefault(index, BigDecimal.ZERO)
        .subtract(mark.getOrDefault(index, BigDecimal.ZERO));
  }

  private Text difference(Layout layout, Column column, BigDecimal stated, int index) {
    BigDecimal read = since(marks.get(hasNewEntries() ? marks.size() - 1 : 0), index);
    return Text.of(
        "ask.sum",
        layout.name(column.index()),
        shown(layout, column, stated),
        shown(layout, column, read));
  }

  private static Text shown(Layout layout, Column column, BigDecimal number) {
    Field field = layout.type().field(column.target());
    return field == null || !(field.kind() instanceof Amount)
        ? Text.plain(Json.typed(Json.decimal(number)))
        : field.kind().show(Json.decimal(number));
  }

  /**
   * Each 計 column of the row that is not the sum of the counts that it stands for. Adds the sums to
   * the figures.
   */
  static List<Text> across(
      Layout layout, CellValues values, SheetRow row, Map<Integer, BigDecimal> figures) {
    List<Text> differences = new ArrayList<>();
    for (Column total : layout.sums()) {
      BigDecimal stated = values.total(layout, total, row);
      BigDecimal read =
          layout.summands(total).stream()
              .filter(column -> !layout.sums().contains(column))
              .map(column -> figures.getOrDefault(column.index(), BigDecimal.ZERO))
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      figures.put(total.index(), read);
      if (stated != null && stated.compareTo(read) != 0) {
        differences.add(
            Text.of(
                "ask.sum",
                layout.name(total.index()),
                shown(layout, total, stated),
                shown(layout, total, read)));
      }
    }
    return differences;
  }

  static void stopAt(List<Text> differences, LedgerTable table, SheetRow row) {
    if (!differences.isEmpty()) {
      table
          .answers()
          .ask(
              Answers.topic("total", table.key(row)),
              Text.of("text.at", table.place(row), Text.of("ask.total", differences)),
              () -> List.of(Question.Option.once(ACCEPT, Text.of("ask.accept-total"))));
    }
  }
}
