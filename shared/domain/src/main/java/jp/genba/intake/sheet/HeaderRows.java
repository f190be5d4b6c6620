package jp.genba.intake.sheet;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The one to four rows that head a table. */
record HeaderRows(List<SheetRow> rows) {
  private static final int MOST = 4;

  /** The header that would begin with the first of these rows. */
  static HeaderRows atStartOf(List<SheetRow> ahead, HeadingWords words) {
    int count = 1;
    while (count < Math.min(MOST, ahead.size())
        && continues(ahead.get(count - 1), ahead.get(count), words)) {
      count++;
    }
    return new HeaderRows(List.copyOf(ahead.subList(0, count)));
  }

  /** Whether the row has no figures, other than times that may head a column each. */
  static boolean isWordy(SheetRow row) {
    for (String cell : row.cells()) {
      // Most rows of a long table are settled here, at little cost.
      if (Shape.isDigits(cell.replace(".", "")) && cell.indexOf('.') == cell.lastIndexOf('.')) {
        return false;
      }
    }
    return row.count(Shape.NUMBER) + row.count(Shape.MARK) == 0 && row.count(Shape.TIME) != 1;
  }

  private static boolean continues(SheetRow upper, SheetRow lower, HeadingWords words) {
    if (lower.number() != upper.number() + 1
        || !isWordy(lower)
        || lower.isRemark()
        || upper.text().matches("(?s)[【■].*")) {
      return false;
    }
    List<Integer> own = lower.filled();
    if (upper.filled().size() > 1 && lower.count(Shape.UNIT) > 0 && holdsOnlyUnits(lower)) {
      return true;
    }
    if (own.stream().noneMatch(column -> isSpanned(upper, lower, column))) {
      return false;
    }
    int first = Math.min(upper.filled().get(0), own.get(0));
    if (upper.cell(first).isEmpty() && !lower.cell(first).isEmpty()) {
      // Groups above a full row of headings, unless they are a title set to the right.
      return upper.count(Shape.UNIT) == 0
          && !upper.isRemark()
          && upper.texts().stream().noneMatch(cell -> cell.contains("単位"))
          && (upper.filled().size() > 1 || words.knows(upper.text()));
    }
    if (lower.own(first).isEmpty()) {
      return upper.filled().size() > 1
          && own.stream()
              .allMatch(
                  column ->
                      isSpanned(upper, lower, column)
                          || Shape.of(lower.cell(column)) == Shape.UNIT
                          || words.names().test(lower.cell(column)));
    }
    List<String> texts = lower.texts();
    return upper.filled().size() > 1
        && upper.count(Shape.UNIT) == 0
        && 2 * texts.stream().filter(words::knows).count() > texts.size()
        && (texts.stream().distinct().count() < texts.size()
            || upper.filled().stream()
                .anyMatch(
                    column -> lower.own(column).isEmpty() && words.knows(upper.cell(column))));
  }

  private static boolean holdsOnlyUnits(SheetRow row) {
    return row.texts().stream()
        .allMatch(cell -> Shape.of(cell) == Shape.UNIT || cell.matches("[-―ー]"));
  }

  /** Whether the heading above this column is one of several columns. */
  private static boolean isSpanned(SheetRow upper, SheetRow lower, int column) {
    String cell = upper.cell(column);
    return cell.isEmpty()
        || cell.equals(upper.cell(column - 1))
        || cell.equals(upper.cell(column + 1))
        || (upper.cell(column + 1).isEmpty() && !lower.own(column + 1).isEmpty());
  }

  long names(HeadingWords words) {
    return rows.stream().mapToLong(words::namesIn).sum();
  }

  /**
   * Each column's headings, from the top down. A group's name reaches over the gap to its right.
   */
  List<List<String>> headings() {
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    List<List<String>> headings = new ArrayList<>();
    String[] groups = new String[rows.size()];
    Arrays.fill(groups, "");
    for (int column = 0; column < Math.min(width, Table.MOST_COLUMNS); column++) {
      List<String> parts = new ArrayList<>();
      for (int level = 0; level < rows.size(); level++) {
        String cell = rows.get(level).own(column);
        if (!cell.isEmpty() || !hasBelow(level, column)) {
          if (!cell.equals(groups[level]) || cell.isEmpty()) {
            Arrays.fill(groups, level, groups.length, "");
          }
          groups[level] = cell;
        }
        if (!groups[level].matches("[-―ー]?") && !parts.contains(groups[level])) {
          parts.add(groups[level]);
        }
      }
      headings.add(parts);
    }
    return headings;
  }

  private boolean hasBelow(int level, int column) {
    return rows.subList(level + 1, rows.size()).stream()
        .anyMatch(row -> !row.own(column).isEmpty());
  }

  boolean isSameAs(HeaderRows other) {
    return rows.stream()
        .map(SheetRow::texts)
        .collect(toList())
        .equals(other.rows.stream().map(SheetRow::texts).collect(toList()));
  }

  /** The first column of each table, where several with like headings stand side by side. */
  List<Integer> starts(HeadingWords words) {
    List<List<String>> headings = headings();
    List<Integer> starts = new ArrayList<>(List.of(0));
    int run =
        IntStream.range(0, headings.size())
            .filter(column -> !headings.get(column).isEmpty())
            .findFirst()
            .orElse(0);
    for (int column = run + 2; column < headings.size(); column++) {
      List<List<String>> rest = headings.subList(column, headings.size());
      boolean repeats =
          rest.size() > 1 && rest.subList(0, 2).equals(headings.subList(run, run + 2));
      boolean apart =
          headings.get(column - 1).isEmpty()
              && !rest.get(0).isEmpty()
              && rest.stream()
                      .filter(each -> each.size() == 1 && words.names().test(each.get(0)))
                      .filter(headings.subList(0, column)::contains)
                      .count()
                  > 1;
      if (repeats || apart) {
        starts.add(column);
      }
    }
    return starts;
  }
}
