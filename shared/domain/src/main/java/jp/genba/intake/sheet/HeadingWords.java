package jp.genba.intake.sheet;

import java.util.function.Predicate;
import jp.genba.compatibility.Internal;

/** The words by which a person tells a row of headings from a row of entries. */
@Internal
public record HeadingWords(Predicate<String> names, Predicate<String> values) {
  /** How many cells name a field, as 住所 does. */
  long namesIn(SheetRow row) {
    return row.texts().stream().limit(Table.MOST_COLUMNS).filter(names).distinct().count();
  }

  /** Whether the cell names a field, or a value that may head a column of ticks, as 全壊 does. */
  boolean knows(String cell) {
    return names.test(cell) || values.test(cell);
  }
}
