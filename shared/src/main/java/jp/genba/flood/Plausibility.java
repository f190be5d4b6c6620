package jp.genba.flood;

import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Optional;
import jp.genba.record.Amount;
import jp.genba.rule.Observation;
import jp.genba.text.Text;

/** Catches a slip of the finger, such as 46.2 for 4.62. It asks, and never refuses. */
public final class Plausibility {
  private static final BigDecimal OVER_THE_TOP = BigDecimal.valueOf(3);
  private static final BigDecimal LEAP = BigDecimal.valueOf(2);

  private Plausibility() {}

  /** Why this level is unlikely at the gauge, if it is. */
  public static Optional<Text> doubt(BigDecimal level, GaugeState state) {
    Text typed = Amount.METRES.show(new JsonPrimitive(level));
    Optional<Observation> last = state.latest().filter(reading -> reading.age().toHours() < 6);
    if (last.isPresent()) {
      return last.filter(reading -> level.subtract(reading.rank()).abs().compareTo(LEAP) > 0)
          .map(reading -> Text.of("flood.far-from-last", typed, reading.shown()));
    }
    return state.gauge().marks().stream()
        .reduce((lower, higher) -> higher)
        .filter(top -> level.subtract(top.metres()).compareTo(OVER_THE_TOP) > 0)
        .map(top -> Text.of("flood.far-over-top", typed, top.shown()));
  }
}
