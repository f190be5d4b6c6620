package jp.genba.intake.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.intake.sheet.Shape;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.office.Hokkaido;
import jp.genba.text.Spelling;

/** Tells the entries of a table from its captions, its totals and its empty rows. */
final class RowKinds {
  private static final Set<String> FILLER = Set.of("-", "－", "―", "ー");
  private static final Pattern CAPTION =
      Pattern.compile("(?s)[【\\[〈《<＜■●○◆◇(（].+|.*(現在|時点|の部)[)）]?");

  private static final List<String> IDENTIFYING = List.of("at", Column.DATE, Column.ID);

  private RowKinds() {}

  /** Whether it has nothing but dashes. */
  static boolean isFiller(SheetRow row) {
    for (int index : row.filled()) {
      if (!FILLER.contains(row.cell(index))) {
        return false;
      }
    }
    return true;
  }

  /** A row with a time or an id of its own is a record, whatever its first cell says. */
  static boolean isDatedOrNamed(Layout layout, SheetRow row) {
    for (String target : IDENTIFYING) {
      Column column = layout.column(target);
      String cell = column == null ? "" : row.own(column.index());
      if (cell.chars().anyMatch(Character::isDigit) && !Spelling.hasAny(cell, "計件棟※注")) {
        return true;
      }
    }
    return false;
  }

  /** Whether it has only numbers that add up, in a table that has other columns too. */
  static boolean isOnlyFigures(Layout layout, SheetRow row) {
    for (int index : row.filled()) {
      if (!Counting.isSummed(layout.at(index).target()) && !layout.at(index).is(Column.TOTAL)) {
        return false;
      }
    }
    return row.count(Shape.NUMBER) == row.filled().size()
        && layout.common().stream().anyMatch(column -> !Counting.isSummed(column.target()));
  }

  static boolean isCaption(Layout layout, SheetRow row) {
    int index = row.filled().get(0);
    if (row.filled().size() > 1 || !row.merged().isEmpty() || index >= layout.columns().size()) {
      return false;
    }
    String text = row.cell(index);
    Column column = layout.columns().get(index);
    boolean margin = layout.table().headings().subList(0, index).stream().allMatch(List::isEmpty);
    Shape shape = Shape.of(text);
    return (CAPTION.matcher(text).matches() && !column.is("note"))
        || (margin
            && shape != Shape.NUMBER
            && (!column.isRead()
                || column.is("serial")
                || column.is(Column.LOCALITY)
                || RowScreen.isExample(row)
                || (shape == Shape.TEXT && (column.is("at") || column.is(Column.DATE)))
                || (Vocabulary.choiceOf(layout.type().field(column.target())) == null
                    && (!Captions.choicesIn(text, layout.type()).isEmpty()
                        || Hokkaido.find(text) != null))));
  }

  /** The columns in which the row has something of its own, apart from its number. */
  static List<Column> ownColumns(Layout layout, SheetRow row) {
    List<Column> own = new ArrayList<>();
    for (int index : row.filled()) {
      Column column = layout.at(index);
      if (!column.is(Column.IGNORE) && !column.is("serial") && !column.is(Column.ID)) {
        own.add(column);
      }
    }
    return own;
  }

  /** Whether these columns of the row say no more than that there is none. */
  static boolean isEmpty(Layout layout, SheetRow row, List<Column> own) {
    for (Column column : own) {
      boolean none =
          Counting.isSummed(column.target())
              && Counting.isThing(layout.type())
              && CellValues.isNone(row.cell(column.index()));
      if (!none && !column.is(Column.TOTAL)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a row whose first cells are merged with the row above may only be its second line. */
  static boolean isOfOneThing(Layout layout, SheetRow row, List<Column> own) {
    boolean tellsApart =
        own.stream()
            .anyMatch(
                column ->
                    List.of("place", "name", "address", "use", "item").contains(column.target()));
    boolean placeShared =
        Stream.of("place", "name")
            .map(layout::column)
            .anyMatch(column -> column != null && row.merged().get(column.index()));
    boolean numbered =
        layout.columns().stream()
            .anyMatch(
                column ->
                    (column.is(Column.IGNORE) || column.is("serial"))
                        && Shape.of(row.own(column.index())) == Shape.NUMBER);
    boolean counted =
        own.stream()
            .anyMatch(
                column ->
                    column.is(Column.BUILDINGS)
                        || (layout.isFigure(column) && !column.is(Column.MARK)));
    return !tellsApart
        && !numbered
        && !counted
        && (placeShared || own.stream().allMatch(column -> column.is("note") || !column.isRead()));
  }
}
