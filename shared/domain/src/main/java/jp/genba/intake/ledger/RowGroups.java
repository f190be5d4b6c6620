package jp.genba.intake.ledger;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jp.genba.intake.Question;
import jp.genba.intake.sheet.Shape;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.record.RecordType;
import jp.genba.text.Text;

/** Tells how many records a row holds, from the groups of columns that it fills. */
final class RowGroups {
  private static final String ONE = "one";
  private static final String SEVERAL = "several";

  private final LedgerTable table;
  private final CellValues values;
  private final boolean tally;

  RowGroups(LedgerTable table, CellValues values) {
    this.table = table;
    this.values = values;
    this.tally = Counting.isThing(table.layout().type()) && table.layout().isTally();
  }

  /** Whether the rows count things by class, and are not one thing each. */
  boolean isTally() {
    return tally;
  }

  /** The columns of each record, without those that all share. */
  List<List<Column>> parts(Layout layout, SheetRow row) {
    if (layout.groups().isEmpty()) {
      return List.of(List.of());
    }
    boolean thing = Counting.isThing(layout.type());
    List<List<Column>> filled = new ArrayList<>();
    for (List<Column> group : layout.groups()) {
      if (group.stream()
          .map(column -> row.cell(column.index()))
          .anyMatch(cell -> thing ? !CellValues.isNone(cell) : !cell.isEmpty())) {
        filled.add(group);
      }
    }
    List<Column> first = layout.groups().iterator().next();
    if (filled.isEmpty()
        && layout.type() == RecordType.OUTAGE
        && !first.get(0).fixed().containsKey("at")) {
      // An area that is listed with no count is not known to have its service.
      return List.of(first);
    }
    if (filled.isEmpty()) {
      if ((tally || !thing)
          && sharedFigures(layout, row).isEmpty()
          && layout.sums().stream().allMatch(sum -> CellValues.isNone(row.cell(sum.index())))) {
        throw new LeftOut(
            layout.type() == RecordType.GAUGE ? "table.no-level" : "table.empty-rows");
      }
      return List.of(List.of());
    }
    List<Column> all = filled.stream().flatMap(List::stream).collect(toList());
    if (!thing || tally || filled.size() == 1 || !all.stream().allMatch(layout::isFigure)) {
      return filled;
    }
    boolean ticks =
        all.stream().allMatch(column -> Shape.of(row.cell(column.index())) == Shape.MARK);
    String answer =
        ticks
            ? ONE
            : table
                .answers()
                .ask(
                    "marks",
                    Text.of("text.at", table.place(row), Text.of("ask.marks")),
                    () ->
                        List.of(
                            Question.Option.lasting(ONE, Text.of("ask.marks-one")),
                            Question.Option.lasting(SEVERAL, Text.of("ask.marks-several"))));
    // A dwelling and its shed may share a row, and are two buildings.
    return ONE.equals(answer)
        ? List.copyOf(
            all.stream()
                .collect(
                    groupingBy(
                        column -> column.fixed().getOrDefault("use", ""), TreeMap::new, toList()))
                .values())
        : filled;
  }

  private static List<Column> sharedFigures(Layout layout, SheetRow row) {
    return layout.common().stream()
        .filter(column -> Counting.isSummed(column.target()) && !column.is(Column.MARK))
        .filter(column -> !CellValues.isNone(row.own(column.index())))
        .collect(toList());
  }

  /** The common columns without the figures, which cannot be shared out among several records. */
  List<Column> shareable(Layout layout, SheetRow row, Map<Integer, BigDecimal> figures) {
    List<Column> common = new ArrayList<>(layout.common());
    for (Column column : sharedFigures(layout, row)) {
      table
          .answers()
          .ask(
              Answers.topic("shared", table.columnName(column.index())),
              Text.of(
                  "text.at", table.place(row), Text.of("ask.shared", layout.name(column.index()))),
              () ->
                  List.of(Question.Option.lasting(Answers.EMPTY, Text.of("ask.unknown-for-each"))));
      table.reading().note("table.unshared", layout.name(column.index()));
      figures.put(
          column.index(), requireNonNullElse(values.total(layout, column, row), BigDecimal.ZERO));
    }
    common.removeIf(column -> Counting.isSummed(column.target()) && !column.is(Column.MARK));
    return common;
  }
}
