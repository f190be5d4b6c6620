package jp.genba.intake.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.intake.sheet.Shape;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.intake.sheet.Table;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.record.Amount;
import jp.genba.record.Field;
import jp.genba.record.Flag;
import jp.genba.record.RecordType;
import jp.genba.record.Several;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the columns of a table mean for one type of record.
 *
 * <p>Columns whose headings say the same of their entries form a group, such as the 棟数, 世帯 and 人
 * under 全壊, or one station's levels. A row gives a record for each group that it fills.
 */
final class Layout {

  private static final Pattern LOCALITY = Pattern.compile("(地区|町内会|自治会|行政区|集落|大?字)名?");

  private final RecordType type;
  private final Table table;
  private final List<Heading> headings;
  private final ColumnReader reader;
  private final List<Column> columns;
  private final List<Column> sums = new ArrayList<>();
  private final List<Column> common = new ArrayList<>();
  private final Map<Map<String, String>, List<Column>> groups = new LinkedHashMap<>();
  private final Map<String, Column> byTarget = new HashMap<>();
  private final Set<Integer> understood = new HashSet<>();
  private final Set<Integer> repeated = new HashSet<>();
  private final Set<Integer> answered;

  /** Takes the user's word on a column, where there is one. */
  Layout(RecordType type, Table table, List<Heading> headings, IntFunction<@Nullable String> said) {
    this.type = type;
    this.table = table;
    this.headings = headings;
    this.reader = new ColumnReader(type, table, headings);
    Map<Integer, String> answers = new HashMap<>();
    for (int i = 0; i < headings.size(); i++) {
      String answer = said.apply(i);
      if (answer != null) {
        answers.put(i, answer);
      }
    }
    this.answered = answers.keySet();
    this.columns = reader.read(answers);
    columns.stream().filter(Column::isRead).forEach(column -> understood.add(column.index()));
    columns.replaceAll(this::ungrouped);
    columns.replaceAll(this::unlessStray);
    settleRivals();
    columns.replaceAll(this::orLocality);
    for (Column column : columns) {
      if (!summands(column).isEmpty() && !isBesideTicks(column)) {
        sums.add(column);
      } else if (isGrouped(column)) {
        groups.computeIfAbsent(column.fixed(), key -> new ArrayList<>()).add(column);
      } else if (column.isRead()) {
        common.add(column);
        byTarget.putIfAbsent(column.target(), column);
      }
    }
  }

  /** A 地区 beside a 住所 is part of the address, unless it holds codes or municipalities. */
  private Column orLocality(Column column) {
    int index = column.index();
    return column.is(Column.UNREAD)
            && Counting.isThing(type)
            && !answered.contains(index)
            && LOCALITY.matcher(headings.get(index).leaf()).matches()
            && columns.stream().anyMatch(each -> each.is("place"))
            && sampled(index)
                .noneMatch(
                    cell ->
                        Shape.of(cell) == Shape.NUMBER
                            || Hokkaido.find(cell) instanceof Municipality)
        ? Column.of(index, Column.LOCALITY)
        : column;
  }

  /** A group's name may have reached over a column that belongs to the whole row. */
  private Column ungrouped(Column column) {
    if (column.fixed().isEmpty() || isFigure(column) || column.is(Column.TOTAL)) {
      return column;
    }
    List<Map<String, String>> counted =
        columns.stream().filter(this::isFigure).map(Column::fixed).collect(toList());
    boolean wider =
        !counted.contains(column.fixed())
            && counted.stream()
                .anyMatch(each -> each.entrySet().containsAll(column.fixed().entrySet()));
    return wider || List.of("note", "place", "at", Column.DATE).contains(column.target())
        ? column.with(Map.of())
        : column;
  }

  /**
   * With no counts by class to add up, a 計 is not understood. Beside them, neither is a count of
   * 災害関連死.
   */
  private Column unlessStray(Column column) {
    Field field = type.field(column.target());
    boolean stray =
        column.is(Column.TOTAL)
            ? summands(column).isEmpty()
            : field != null
                && field.kind() instanceof Flag
                && column.rank() >= 0
                && Counting.isThing(type)
                && columns.stream().anyMatch(this::isGrouped)
                && sampled(column.index()).anyMatch(cell -> Shape.of(cell) == Shape.NUMBER);
    return stray ? Column.of(column.index(), Column.UNREAD) : column;
  }

  /** The columns of which this one is the sum, as a 世帯数 is of the 世帯 under each class. */
  List<Column> summands(Column sum) {
    if (!sum.is(Column.TOTAL) && (sum.is(Column.MARK) || !Counting.isSummed(sum.target()))) {
      return List.of();
    }
    boolean figure = sum.is(Column.TOTAL) || isFigure(sum);
    return columns.stream()
        .filter(each -> figure ? isFigure(each) : each.is(sum.target()))
        .filter(each -> isGrouped(each) && !each.fixed().containsKey("at"))
        .filter(
            each ->
                each.fixed().size() > sum.fixed().size()
                    && each.fixed().entrySet().containsAll(sum.fixed().entrySet()))
        .collect(toList());
  }

  /** Beside ticks, a 棟数 or a 人数 says how many the ticked row stands for. */
  private boolean isBesideTicks(Column column) {
    return !column.is(Column.TOTAL)
        && summands(column).stream()
            .flatMap(each -> sampled(each.index()))
            .anyMatch(cell -> Shape.of(cell) == Shape.MARK);
  }

  /** The columns that only add up others, and are checked against them. */
  List<Column> sums() {
    return sums;
  }

  /**
   * Of two columns for one thing, the one that the user named is read, or else the one with the
   * more usual heading. The other is asked about if it could count.
   */
  private void settleRivals() {
    Map<List<Object>, Column> best = new HashMap<>();
    for (Column column : List.copyOf(columns)) {
      if (!column.isRead()
          || List.of("note", "municipality", Column.TOTAL).contains(column.target())) {
        continue;
      }
      String target = column.is(Column.MARK) ? "" + Counting.figureOf(type) : column.target();
      List<Object> meaning = List.of(target, column.fixed(), isArea(column));
      Column rival = best.putIfAbsent(meaning, column);
      if (rival == null) {
        continue;
      }
      boolean named = answered.contains(column.index());
      boolean oneNamed = named != answered.contains(rival.index());
      Column loser = (oneNamed ? named : column.rank() < rival.rank()) ? rival : column;
      best.put(meaning, loser.equals(rival) ? column : rival);
      boolean harmless =
          List.of("lat", "lon", "serial", "at", Column.DATE, Column.TIME).contains(column.target());
      if (answered.contains(loser.index())
          || Counting.isSummed(target)
          || (!oneNamed
              && column.rank() == rival.rank()
              && !column.is("lat")
              && !column.is("lon"))) {
        repeated.add(loser.index());
        harmless = false;
      }
      columns.set(
          loser.index(), Column.of(loser.index(), harmless ? Column.IGNORE : Column.UNREAD));
    }
  }

  /**
   * Farmland is counted by its area and all else by number, so a table may have a column for each.
   */
  boolean isArea(Column column) {
    return column.is("quantity")
        && (Amount.HECTARES.suffixes().containsKey(column.unit())
            || heading(column.index()).leaf().contains("面積"));
  }

  /** Whether the user said what this column is, and it cannot be read as that. */
  boolean isOverruled(int index) {
    return answered.contains(index) && at(index).is(Column.UNREAD);
  }

  /** Whether it holds the number of things that its group stands for. */
  boolean isFigure(Column column) {
    return column.is(Column.MARK) || column.target().equals(Counting.figureOf(type));
  }

  boolean isGrouped(Column column) {
    if (column.fixed().isEmpty() || column.is(Column.TOTAL)) {
      return false;
    }
    if (!column.is(Column.MARK)) {
      return true;
    }
    return Counting.figureOf(type) != null
        && column.fixed().keySet().stream()
            .noneMatch(
                name ->
                    type.field(name) != null
                        && requireNonNull(type.field(name)).kind() instanceof Several)
        && (type != RecordType.BUILDING
            || namesClass(column)
            || columns.stream().noneMatch(Layout::namesClass));
  }

  private static boolean namesClass(Column column) {
    return Counting.BUILDING_CLASSES.stream().anyMatch(column.fixed()::containsKey);
  }

  RecordType type() {
    return type;
  }

  Table table() {
    return table;
  }

  List<Column> columns() {
    return columns;
  }

  /** A column beyond the headings is not understood. */
  Column at(int index) {
    return index < columns.size() ? columns.get(index) : Column.of(index, Column.UNREAD);
  }

  /** The columns that are read for every record of a row. */
  List<Column> common() {
    return common;
  }

  Collection<List<Column>> groups() {
    return groups.values();
  }

  /** The columns whose headings were understood. */
  Set<Integer> understood() {
    return understood;
  }

  /** Whether an earlier column has the same heading. */
  boolean isRepeated(int index) {
    return repeated.contains(index);
  }

  @Nullable Column column(String target) {
    return byTarget.get(target);
  }

  /** The row's cell for this target; empty if there is no such column. */
  String cell(SheetRow row, String target) {
    Column column = byTarget.get(target);
    return column == null ? "" : row.cell(column.index());
  }

  /** Whether a column or a heading gives this field. */
  boolean gives(String field) {
    return columns.stream()
        .anyMatch(
            column ->
                column.is(field)
                    || (column.isRead() && column.fixed().containsKey(field))
                    || (column.is(Column.MARK) && field.equals(Counting.figureOf(type))));
  }

  /** Whether it gives every field of its own that the type requires. */
  boolean isWhole() {
    return type.ownFields().stream()
        .allMatch(field -> !field.is(Field.Trait.REQUIRED) || gives(field.name()));
  }

  /** Whether its rows count things by class, and are not one thing each. */
  boolean isTally() {
    return columns.stream().anyMatch(column -> column.fixed().containsKey("place"))
        || columns.stream()
            .filter(column -> !sums.contains(column))
            .filter(
                column -> isFigure(column) && (isGrouped(column) || column.is(Column.BUILDINGS)))
            .anyMatch(
                column ->
                    table.sample().stream()
                        .filter(row -> !Totals.isLabelled(row))
                        .map(row -> row.cell(column.index()))
                        .anyMatch(
                            cell ->
                                Shape.of(cell) == Shape.NUMBER && !CellValues.isAtMostOne(cell)));
  }

  Heading heading(int index) {
    return index < headings.size() ? headings.get(index) : Heading.of(List.of());
  }

  /** The column's letter and heading. */
  Text name(int index) {
    Text letter = Text.of("table.column", SheetRow.letter(index));
    String written = heading(index).written();
    return written.isEmpty() ? letter : Text.of("text.aside", letter, written);
  }

  Stream<String> sampled(int index) {
    return reader.sampled(index);
  }
}
