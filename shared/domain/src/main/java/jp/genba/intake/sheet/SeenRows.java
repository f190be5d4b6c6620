package jp.genba.intake.sheet;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jp.genba.compatibility.Internal;
import jp.genba.text.Spelling;

/** Gives the rows of one sheet their look. They must come in order. */
@Internal
public final class SeenRows {
  private record Covering(long lastRow, String text) {}

  private final SheetLook look;
  private final Map<Long, List<SheetLook.Merge>> starting;
  private final Map<Integer, Covering> covering = new HashMap<>();

  public SeenRows(SheetLook look) {
    this.look = look;
    this.starting = look.merges().stream().collect(groupingBy(SheetLook.Merge::firstRow));
  }

  public SheetRow see(long number, List<String> written) {
    List<String> cells = new ArrayList<>(written.size());
    written.forEach(cell -> cells.add(Spelling.strip(cell)));
    BitSet merged = new BitSet(0);
    covering.values().removeIf(each -> each.lastRow < number);
    covering.forEach(
        (column, each) -> {
          while (cells.size() <= column) {
            cells.add("");
          }
          cells.set(column, each.text);
          merged.set(column);
        });
    for (SheetLook.Merge merge : starting.getOrDefault(number, List.of())) {
      if (merge.column() < cells.size() && !cells.get(merge.column()).isEmpty()) {
        covering.put(merge.column(), new Covering(merge.lastRow(), cells.get(merge.column())));
      }
    }
    return new SheetRow(
        number,
        cells,
        merged,
        look.hiddenRows().contains(number),
        look.struck().getOrDefault(number, new BitSet(0)));
  }
}
