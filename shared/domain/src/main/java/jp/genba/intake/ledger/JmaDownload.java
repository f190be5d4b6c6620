package jp.genba.intake.ledger;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jp.genba.intake.sheet.SheetRow;
import jp.genba.intake.sheet.Table;
import org.jspecify.annotations.Nullable;

/** The layout of JMA's past weather data (過去の気象データ・ダウンロード): station, element and quality. */
final class JmaDownload {
  /** Values from this quality up are 正常 or 準正常. The rest are doubtful, incomplete or missing. */
  private static final int LEAST_QUALITY = 5;

  private JmaDownload() {}

  static boolean is(Table table) {
    return table.titles().stream().anyMatch(row -> row.text().startsWith("ダウンロードした時刻"))
        || table.headings().stream().anyMatch(parts -> parts.contains("品質情報"));
  }

  /** A day's value is known when the day ends. */
  static boolean isDaily(Table table) {
    return is(table)
        && table.headings().stream()
            .noneMatch(parts -> parts.contains("年月日時") || parts.contains("時"));
  }

  static boolean isSound(String quality) {
    return !quality.matches("[0-9]") || Integer.parseInt(quality) >= LEAST_QUALITY;
  }

  /** Null for a column that is no station's, such as that of the time. */
  static @Nullable Column column(Table table, int index, Heading heading) {
    Map<String, Map<String, String>> elements =
        Vocabulary.listed(isDaily(table) ? "jma-daily" : "jma-hourly");
    List<String> names = heading.names();
    for (int level = 0; level < names.size(); level++) {
      Map<String, String> measure = elements.get(names.get(level));
      List<String> below = names.subList(level + 1, names.size());
      if (measure != null && (below.isEmpty() || below.equals(List.of("品質情報")))) {
        Map<String, String> fixed = new TreeMap<>(measure);
        List<SheetRow> titles = table.titles();
        fixed.put(
            "source",
            level > 0 || titles.isEmpty()
                ? table.headings().get(index).get(0)
                : titles.get(titles.size() - 1).text());
        return new Column(index, below.isEmpty() ? "reading" : Column.QUALITY, fixed, "", 0);
      }
    }
    return names.size() > 1 ? Column.of(index, Column.IGNORE) : null;
  }
}
