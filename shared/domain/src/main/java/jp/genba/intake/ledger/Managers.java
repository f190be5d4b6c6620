package jp.genba.intake.ledger;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.record.RecordType;
import org.jspecify.annotations.Nullable;

/** Lets a row's 管理者 decide whether its road or river is the prefecture's or the municipality's. */
final class Managers {
  private static final Pattern OF_ANOTHER = Pattern.compile("(?s)(道道|国道).*");

  private Managers() {}

  static boolean isOwner(String cell) {
    return Vocabulary.listed("owner").containsKey(Heading.key(cell));
  }

  /** The row's words for its owner: its 管理者, or else the start of a name such as 道道…線. */
  static String written(Layout layout, SheetRow row) {
    if (layout.type() != RecordType.DAMAGE || layout.column(Column.OWNER) != null) {
      return layout.cell(row, Column.OWNER);
    }
    return row.filled().stream()
        .filter(index -> layout.at(index).is("place") || !layout.at(index).isRead())
        .map(row::cell)
        .filter(cell -> OF_ANOTHER.matcher(cell).matches())
        .map(cell -> cell.substring(0, 2))
        .findFirst()
        .orElse("");
  }

  /** The item that a word such as 道路 is for this row's owner; null if that does not settle it. */
  static @Nullable Map<String, String> item(
      LedgerTable table, Layout layout, SheetRow row, String word) {
    return Vocabulary.listed("owned." + of(table, layout, row)).get(Heading.key(word));
  }

  /** Whether the item is one owner's, and the row names another. */
  static boolean contradict(
      LedgerTable table, Layout layout, SheetRow row, Map<String, String> fields) {
    String item = fields.getOrDefault("item", "");
    return !CellValues.isNoValue(layout.cell(row, Column.OWNER))
        && Stream.of("prefecture", "municipal")
            .anyMatch(
                owner -> item.contains("." + owner + ".") && !owner.equals(of(table, layout, row)));
  }

  private static String of(LedgerTable table, Layout layout, SheetRow row) {
    String cell = layout.cell(row, Column.OWNER);
    Map<String, String> listed = Vocabulary.listed("owner").get(Heading.key(cell));
    if (listed != null) {
      return listed.getOrDefault("owner", "");
    }
    Office office = table.reading().office();
    return !cell.isEmpty()
            && Hokkaido.find(cell) instanceof Municipality town
            && (office == null || office.covers(town.id()))
        ? "municipal"
        : "";
  }
}
