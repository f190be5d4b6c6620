package jp.genba.damage;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import jp.genba.record.FormRow;
import jp.genba.text.Text;

/**
 * A line of 別表2 as printed: an entry row, or the 小計 or 計 of several.
 *
 * @param rows the entry rows that it adds up; itself alone for an entry row
 */
public record FormLine(String key, Text label, List<FormRow> rows, boolean isTotal) {
  private static final List<String> SUBTOTALLED =
      List.of(
          "civil.prefecture",
          "civil.municipal",
          "fishery.boat",
          "forest.prefecture",
          "forest.private");
  private static final Set<String> WITHOUT_TOTAL = Set.of("social-education", "fire", "turnout");
  private static final List<FormLine> ALL = layOut();

  /** Every line, in the form's order. */
  public static List<FormLine> all() {
    return ALL;
  }

  public String section() {
    return rows.get(0).section();
  }

  public Text sectionLabel() {
    return rows.get(0).sectionLabel();
  }

  /** False for a total of rows in different units, which has an amount alone. */
  public boolean counted() {
    return rows.stream().allMatch(row -> row.unit().equals(rows.get(0).unit()));
  }

  public boolean priced() {
    return rows.stream().anyMatch(FormRow::priced);
  }

  public boolean isDwelling() {
    return section().equals("dwelling");
  }

  public boolean isArea() {
    return counted() && rows.get(0).isArea();
  }

  public Text unitLabel() {
    return counted() ? rows.get(0).unitLabel() : Text.plain("");
  }

  private static List<FormLine> layOut() {
    List<FormLine> totals = new ArrayList<>();
    for (String group : SUBTOTALLED) {
      totals.add(total(group + ".total", Text.of("damage.subtotal." + group), group + ".", ""));
    }
    for (String section :
        FormRow.all().stream().map(FormRow::section).distinct().collect(toList())) {
      if (section.equals("non-dwelling")) {
        for (String use : List.of("public", "other")) {
          totals.add(
              total(section + ".total." + use, Text.of("damage.total." + use), section, use));
        }
      } else if (!WITHOUT_TOTAL.contains(section)) {
        totals.add(total(section + ".total", Text.of("damage.total"), section + ".", ""));
      }
    }
    List<FormLine> lines = new ArrayList<>();
    for (FormRow row : FormRow.all()) {
      lines.add(new FormLine(row.key(), row.label(), List.of(row), false));
      totals.stream().filter(total -> total.follows().equals(row)).forEach(lines::add);
    }
    return List.copyOf(lines);
  }

  /** A total follows its last row, except that both of 非住家's close their section. */
  private FormRow follows() {
    List<FormRow> group = section().equals("non-dwelling") ? rowsLike("non-dwelling", "") : rows;
    return group.get(group.size() - 1);
  }

  private static FormLine total(String key, Text label, String prefix, String suffix) {
    return new FormLine(key, label, rowsLike(prefix, suffix), true);
  }

  private static List<FormRow> rowsLike(String prefix, String suffix) {
    return FormRow.all().stream()
        .filter(row -> row.key().startsWith(prefix) && row.key().endsWith(suffix))
        .collect(toList());
  }
}
