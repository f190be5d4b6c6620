package jp.genba.server.report;

import java.math.BigDecimal;
import java.util.List;
import jp.genba.damage.Figure;
import jp.genba.damage.Sheet;
import jp.genba.record.Amount;
import jp.genba.record.FormRow;
import jp.genba.server.store.ReportSeries;
import jp.genba.text.Resources;
import jp.genba.text.Text;

/**
 * A box for a figure on 第4号様式, and the rows of 別表2 that fill it.
 *
 * @param parts 1 and 2, for その1 and その2
 * @param measure {@code count}, {@code households} or {@code persons}; {@code beside} for a count
 *     that the forms of our source have no box for, which is shown only where there are any
 */
public record NationalBox(
    String key, List<String> parts, String group, String unit, String measure, List<String> rows) {
  private static final List<NationalBox> ALL =
      Resources.table("server/national-boxes.tsv").stream()
          .map(
              row ->
                  new NationalBox(
                      row.get(0),
                      List.of(row.get(1).split(" ")),
                      row.get(2),
                      row.get(3),
                      row.get(4),
                      List.of(row.get(5).split(" "))))
          .toList();

  /** The boxes of one part, in the form's order. */
  public static List<NationalBox> of(ReportSeries part) {
    return ALL.stream()
        .filter(box -> box.parts.contains(part == ReportSeries.NATIONAL_1 ? "1" : "2"))
        .toList();
  }

  /** A class of dwelling has one label for its three boxes. */
  public Text label() {
    Text own = Text.of("national.box." + key);
    return own.exists() ? own : Text.of("national.box." + key.substring(0, key.lastIndexOf('-')));
  }

  public Text groupLabel() {
    return Text.of("national.group." + group);
  }

  public Text unitLabel() {
    return Text.of("form.unit." + unit);
  }

  public boolean isBeside() {
    return measure.equals("beside");
  }

  public Amount kind() {
    return unit.equals("hectares") ? Amount.HECTARES : Amount.whole(0, 10_000_000);
  }

  BigDecimal valueIn(Sheet sheet) {
    Figure sum =
        FormRow.all().stream()
            .filter(
                row ->
                    rows.stream()
                        .anyMatch(
                            key ->
                                key.endsWith(".")
                                    ? row.key().startsWith(key)
                                    : row.key().equals(key)))
            .map(row -> sheet.row(row.key()))
            .reduce(Figure.NONE, Figure::plus);
    return switch (measure) {
      case "households" -> BigDecimal.valueOf(sum.households());
      case "persons" -> BigDecimal.valueOf(sum.persons());
      default ->
          sum.count()
              .add(BigDecimal.valueOf(rows.stream().mapToLong(sheet.breakdown()::count).sum()));
    };
  }
}
