package jp.genba.plan;

import static java.util.stream.Collectors.toList;

import java.util.List;
import jp.genba.text.Text;

/**
 * How many households must be lost for the Disaster Relief Act (災害救助法) to apply.
 *
 * @param note where the figures come from
 * @param prefecture the loss throughout Hokkaido from which the lower thresholds hold
 */
public record ReliefScale(Text note, int prefecture, List<Band> bands) {
  /** The thresholds for a population from this figure up to the next band's. */
  public record Band(int from, int alone, int withPrefecture) {}

  public static ReliefScale ofHokkaido() {
    return Common.HOKKAIDO.relief();
  }

  static ReliefScale read(PlanNode node) {
    return new ReliefScale(
        node.get("note").words(),
        whole(node, "prefecture"),
        node.items("bands").stream()
            .map(
                band ->
                    new Band(
                        whole(band, "from"), whole(band, "alone"), whole(band, "with-prefecture")))
            .collect(toList()));
  }

  private static int whole(PlanNode node, String key) {
    return Integer.parseInt(node.get(key).text());
  }

  public Band band(int population) {
    return bands.stream()
        .filter(band -> band.from() <= population)
        .reduce(bands.get(0), (lower, higher) -> higher);
  }
}
