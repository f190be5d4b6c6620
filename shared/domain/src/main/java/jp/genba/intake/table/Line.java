package jp.genba.intake.table;

import static java.util.stream.Collectors.toList;

import java.util.List;
import jp.genba.text.Spelling;

/** A row of a table, numbered from 1 as a spreadsheet numbers it. */
public record Line(long number, List<String> cells) {
  /** The cell without the space around it; empty beyond the row's end. */
  String cell(int column) {
    return column < 0 || column >= cells.size() ? "" : Spelling.strip(cells.get(column));
  }

  List<String> filled() {
    return cells.stream().map(Spelling::strip).filter(cell -> !cell.isEmpty()).collect(toList());
  }
}
