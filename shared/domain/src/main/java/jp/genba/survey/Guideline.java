package jp.genba.survey;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import jp.genba.compatibility.Internal;
import jp.genba.text.Resources;
import jp.genba.text.Text;

/** The figures of the national guideline (運用指針). They are data, since each edition changes some. */
@Internal
public final class Guideline {
  private static final List<String> EDITION = Resources.table("survey/edition.tsv").get(0);
  private static final List<List<String>> DEPTHS = Resources.table("survey/flood.tsv");
  private static final Map<String, List<String>> POINTS = byFirstColumn("points");
  private static final Map<String, List<String>> QUAKE = byFirstColumn("quake");

  private Guideline() {}

  public static Text edition() {
    return Text.both(EDITION.get(0), EDITION.get(1));
  }

  /** The grade of a house with so many centimetres of water above its floor. */
  static Grade ofDepth(int centimetres, boolean force) {
    List<String> band =
        DEPTHS.stream()
            .filter(row -> centimetres >= Integer.parseInt(row.get(0)))
            .findFirst()
            .orElse(DEPTHS.get(DEPTHS.size() - 1));
    return requireNonNull(Grade.find(band.get(force ? 2 : 1)));
  }

  /** What a share of one part, at one degree, adds to the loss. */
  static int points(String field, BigDecimal share) {
    if (share.signum() <= 0) {
      return 0;
    }
    List<String> bounds = requireNonNull(POINTS.get("bounds"));
    int column = 0;
    while (column < bounds.size() - 1 && share.compareTo(new BigDecimal(bounds.get(column))) > 0) {
      column++;
    }
    return Integer.parseInt(requireNonNull(POINTS.get(field)).get(column));
  }

  /** One of the limits in {@code quake.tsv}. */
  static BigDecimal limit(String name) {
    return new BigDecimal(requireNonNull(QUAKE.get(name)).get(0));
  }

  static Map<String, List<String>> byFirstColumn(String table) {
    return Resources.table("survey/" + table + ".tsv").stream()
        .collect(toMap(row -> row.get(0), row -> row.subList(1, row.size())));
  }
}
