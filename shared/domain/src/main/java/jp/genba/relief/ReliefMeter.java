package jp.genba.relief;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import jp.genba.damage.Sheet;
import jp.genba.office.Municipality;
import jp.genba.plan.ReliefScale;
import jp.genba.text.Text;

/**
 * How near a municipality is to the Disaster Relief Act's thresholds (災害救助法の適用基準). It is advice:
 * the governor decides, and has other grounds too.
 *
 * @param sixths the households lost (滅失世帯), times six so that halves and thirds stay exact
 * @param uncertain dwellings whose households or class are missing, so that the loss may be more
 */
public record ReliefMeter(Municipality town, long sixths, ReliefScale.Band band, long uncertain) {
  /** 札幌市, the only municipality in Hokkaido that has wards. */
  private static final String WITH_WARDS = "01100";

  /** Which threshold is reached. */
  public enum State {
    BELOW,
    /** Enough only if the loss throughout Hokkaido is great, which one bureau cannot see. */
    WITH_PREFECTURE,
    ALONE
  }

  public static ReliefMeter of(Municipality town, Sheet sheet) {
    return new ReliefMeter(
        town,
        6 * sheet.row("dwelling.destroyed").households()
            + 3 * sheet.row("dwelling.half").households()
            + 2 * sheet.row("dwelling.above-floor").households(),
        ReliefScale.ofHokkaido().band(town.population()),
        sheet.affected().incomplete() + sheet.unclassified());
  }

  /** The households lost, rounded down so that it never shows a threshold that is not reached. */
  public BigDecimal lost() {
    return BigDecimal.valueOf(sixths).divide(BigDecimal.valueOf(6), 1, RoundingMode.DOWN);
  }

  /** The way to the municipality's own threshold, from 0 to 100. */
  public int percent() {
    return (int) Math.min(100, sixths * 100 / (6L * band.alone()));
  }

  public State state() {
    if (sixths >= 6L * band.alone()) {
      return State.ALONE;
    }
    return sixths >= 6L * band.withPrefecture() ? State.WITH_PREFECTURE : State.BELOW;
  }

  public Text headline() {
    return switch (state()) {
      case ALONE -> Text.of("relief.alone", lost(), band.alone());
      case WITH_PREFECTURE ->
          Text.of(
              "relief.with-prefecture",
              lost(),
              band.alone(),
              band.withPrefecture(),
              ReliefScale.ofHokkaido().prefecture());
      case BELOW -> Text.of("relief.below", lost(), band.alone());
    };
  }

  /** What a reader must know before relying on the meter. */
  public List<Text> caveats() {
    List<Text> caveats = new ArrayList<>();
    if (uncertain > 0) {
      caveats.add(Text.of("relief.uncertain", uncertain));
    }
    if (town.id().equals(WITH_WARDS)) {
      caveats.add(Text.of("relief.by-ward", town.name()));
    }
    caveats.add(ReliefScale.ofHokkaido().note());
    return caveats;
  }
}
