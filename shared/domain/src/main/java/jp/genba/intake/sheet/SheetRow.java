package jp.genba.intake.sheet;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import jp.genba.compatibility.Internal;
import jp.genba.text.Spelling;

/** A row as it looks, numbered as a spreadsheet numbers it. */
@Internal
public final class SheetRow {
  private static final Pattern REMARK = Pattern.compile("(?s)([※#*]|\\(?注|以上|以下余白|出典|\\(?単位).*");

  private final long number;
  private final List<String> cells;
  private final BitSet merged;
  private final boolean hidden;
  private final BitSet struck;
  private final List<Integer> filled = new ArrayList<>();

  SheetRow(long number, List<String> cells, BitSet merged, boolean hidden, BitSet struck) {
    this.number = number;
    this.cells = cells;
    this.merged = merged;
    this.hidden = hidden;
    this.struck = struck;
    for (int i = 0; i < cells.size(); i++) {
      if (!own(i).isEmpty()) {
        filled.add(i);
      }
    }
  }

  public static SheetRow plain(long number, List<String> cells) {
    return new SheetRow(
        number,
        cells.stream().map(Spelling::strip).collect(toList()),
        new BitSet(0),
        false,
        new BitSet(0));
  }

  public long number() {
    return number;
  }

  /** Without the space around them. A merged cell shows in each row that it covers. */
  public List<String> cells() {
    return cells;
  }

  /** The cells that belong to a row above. */
  public BitSet merged() {
    return merged;
  }

  public boolean hidden() {
    return hidden;
  }

  public BitSet struck() {
    return struck;
  }

  /** Empty beyond the row's end. */
  public String cell(int column) {
    return column < 0 || column >= cells.size() ? "" : cells.get(column);
  }

  /** The cell, unless it belongs to a row above. */
  public String own(int column) {
    return merged.get(column) ? "" : cell(column);
  }

  /** The columns in which this row has something of its own. */
  public List<Integer> filled() {
    return Collections.unmodifiableList(filled);
  }

  public List<String> texts() {
    List<String> texts = new ArrayList<>(filled.size());
    for (int column : filled) {
      texts.add(cells.get(column));
    }
    return texts;
  }

  /** The row as one line of text. */
  public String text() {
    return String.join(" ", texts());
  }

  public long count(Shape shape) {
    return texts().stream().filter(cell -> Shape.of(cell) == shape).count();
  }

  /** Whether it is a note to the reader, such as ※金額は千円. */
  public boolean isRemark() {
    List<String> texts = texts();
    return !texts.isEmpty()
        && texts.size() <= 2
        && REMARK.matcher(Spelling.key(texts.get(0))).matches()
        && count(Shape.NUMBER) == 0;
  }

  public SheetRow with(List<String> other) {
    return new SheetRow(number, other, merged, hidden, struck);
  }

  /** The row with the cells outside these columns emptied. */
  SheetRow between(int from, int until) {
    if (from == 0 && until >= cells.size()) {
      return this;
    }
    List<String> kept = new ArrayList<>(cells.subList(0, Math.min(until, cells.size())));
    Collections.fill(kept.subList(0, Math.min(from, kept.size())), "");
    return with(kept);
  }

  /** A column's letters: A, B, … AA. */
  public static String letter(int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return letters.toString();
  }
}
