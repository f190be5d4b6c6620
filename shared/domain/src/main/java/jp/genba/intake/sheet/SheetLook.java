package jp.genba.intake.sheet;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.genba.compatibility.Internal;

/**
 * What a sheet shows beside the text of its cells. Rows count from 1 and columns from 0.
 *
 * @param struck for each row, its cells that are struck out
 */
@Internal
public record SheetLook(List<Merge> merges, Set<Long> hiddenRows, Map<Long, BitSet> struck) {
  public static final SheetLook PLAIN = new SheetLook(List.of(), Set.of(), Map.of());

  /** Cells merged down a column. Those merged across show as empty cells, as they do in CSV. */
  public record Merge(long firstRow, long lastRow, int column) {}
}
