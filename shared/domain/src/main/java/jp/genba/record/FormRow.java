package jp.genba.record;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.text.Language;
import jp.genba.text.Resources;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One entry row of the damage report form (被害状況報告 別表2).
 *
 * @param priced whether the row has an amount column
 */
public record FormRow(String key, Text label, String unit, boolean priced, boolean publicFacility) {
  private static final Map<String, FormRow> ROWS = load();

  /** The 88 rows, in the form's order. */
  public static List<FormRow> all() {
    return List.copyOf(ROWS.values());
  }

  public static @Nullable FormRow find(@Nullable String key) {
    return key == null ? null : ROWS.get(key);
  }

  /** The rows that a {@code damage} record may name: those that no other type feeds. */
  static Choice items() {
    List<String> keys =
        ROWS.values().stream().filter(FormRow::isItem).map(FormRow::key).collect(toList());
    return new Choice("item", keys, key -> requireNonNull(find(key)).fullLabel(), false);
  }

  static @Nullable Kind quantityOf(String key) {
    FormRow row = find(key);
    if (row == null) {
      return null;
    }
    return row.isArea()
        ? Amount.HECTARES
        : Amount.whole(0, 10_000_000, row.unitLabel().in(Language.JA), "か所", "ヶ所");
  }

  public boolean isItem() {
    return !Set.of("casualty", "dwelling", "non-dwelling").contains(section())
        && !Set.of("homes", "lines").contains(unit);
  }

  public boolean isArea() {
    return unit.equals("hectares");
  }

  /** The id of the form's section, which leads the key. */
  public String section() {
    return key.substring(0, key.indexOf('.'));
  }

  public Text sectionLabel() {
    return Text.of("form.section." + section());
  }

  /** The label with its section, since labels such as その他 recur. */
  public Text fullLabel() {
    return Text.of("form.full-label", sectionLabel(), label);
  }

  /** What belongs on this row (被害状況判定基準). Rows that differ only in their owner share one. */
  public Text criterion() {
    int last = key.lastIndexOf('.');
    return Stream.of(key, section() + key.substring(last), key.substring(0, last))
        .map(name -> Text.of("criterion." + name))
        .filter(Text::exists)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(key));
  }

  public Text unitLabel() {
    return Text.of("form.unit." + unit);
  }

  private static Map<String, FormRow> load() {
    Map<String, FormRow> rows = new LinkedHashMap<>();
    for (List<String> row : Resources.table("record/damage-rows.tsv")) {
      rows.put(
          row.get(0),
          new FormRow(
              row.get(0),
              Text.both(row.get(1), row.get(2)),
              row.get(3),
              row.get(4).equals("y"),
              row.get(5).equals("y")));
    }
    return rows;
  }
}
