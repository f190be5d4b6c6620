package jp.genba.intake.sheet;

import java.util.ArrayList;
import java.util.List;
import jp.genba.compatibility.Internal;
import org.jspecify.annotations.Nullable;

/** One table of a sheet: where it stands, what is written around it, and its first rows. */
@Internal
public final class Table {
  static final int MOST_COLUMNS = 500;
  private static final int SAMPLED_CELLS = 10_000;

  private final String sheet;
  private final HeaderRows header;
  private final int from;
  private final int until;
  private final List<List<String>> headings = new ArrayList<>();
  private final List<SheetRow> titles;
  private final List<SheetRow> footnotes = new ArrayList<>();
  private final List<SheetRow> sample = new ArrayList<>();
  private long lastRow;
  private long size;

  Table(String sheet, HeaderRows header, int from, int until, List<SheetRow> titles) {
    this.sheet = sheet;
    this.header = header;
    this.from = from;
    this.until = until;
    this.titles = titles;
    List<List<String>> all = header.headings();
    for (int column = 0; column < Math.min(until, all.size()); column++) {
      headings.add(column < from ? List.of() : all.get(column));
    }
  }

  /** A table with one row of headings and nothing around it, of which one row is known. */
  public static Table plain(SheetRow headings, SheetRow first) {
    Table table = new Table("", new HeaderRows(List.of(headings)), 0, Integer.MAX_VALUE, List.of());
    table.add(first);
    return table;
  }

  void add(SheetRow row) {
    lastRow = row.number();
    SheetRow own = row.between(from, until);
    if (own == row || !own.filled().isEmpty()) {
      if (size++ * Math.max(headings.size(), row.cells().size()) < SAMPLED_CELLS) {
        sample.add(own);
      }
    }
  }

  void addFootnote(SheetRow row) {
    footnotes.add(row);
  }

  /** The sheet's name; empty in a file that has no sheets. */
  public String sheet() {
    return sheet;
  }

  /** The number of its first row of headings. */
  public long top() {
    return header.rows().get(0).number();
  }

  /** Its first column, which is 0 unless another table stands to its left. */
  public int left() {
    return from;
  }

  /** Each column's headings, from the top down. */
  public List<List<String>> headings() {
    return headings;
  }

  public List<SheetRow> titles() {
    return titles;
  }

  public List<SheetRow> footnotes() {
    return footnotes;
  }

  /** Its first rows, which in all but a long table are all of them. */
  public List<SheetRow> sample() {
    return sample;
  }

  public long size() {
    return size;
  }

  /** This table's part of a row of the sheet; null if it has none. */
  public @Nullable SheetRow partOf(SheetRow row) {
    if (row.number() < top() + header.rows().size() || row.number() > lastRow) {
      return null;
    }
    return isRepeatedHeading(row) ? null : row.between(from, until);
  }

  /** A printed ledger repeats its headings on every page. */
  private boolean isRepeatedHeading(SheetRow row) {
    return HeaderRows.isWordy(row)
        && header.rows().stream().anyMatch(each -> each.texts().equals(row.texts()));
  }
}
