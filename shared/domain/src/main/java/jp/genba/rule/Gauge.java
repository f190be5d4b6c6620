package jp.genba.rule;

import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import jp.genba.record.Amount;
import jp.genba.record.Position;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A staff gauge or water level station (量水標・水位観測所).
 *
 * @param marks the plan's named levels, lowest first
 * @param position roughly where it stands, if the plan says
 */
public record Gauge(
    String id, Text name, List<String> otherNames, List<Mark> marks, @Nullable Position position) {
  /**
   * A named water level, such as 氾濫危険水位.
   *
   * @param stage the water level stage (水位危険度レベル) that begins here; 0 for none
   */
  public record Mark(Text name, BigDecimal metres, int stage) {
    public Text shown() {
      return Text.of("text.pair", name, Amount.METRES.show(new JsonPrimitive(metres)));
    }
  }

  /** The highest mark that this level has reached. */
  public Optional<Mark> reached(BigDecimal level) {
    return marks.stream()
        .filter(mark -> mark.metres().compareTo(level) <= 0)
        .reduce((lower, higher) -> higher);
  }

  public Optional<Mark> next(BigDecimal level) {
    return marks.stream().filter(mark -> mark.metres().compareTo(level) > 0).findFirst();
  }

  public int stage(BigDecimal level) {
    return marks.stream()
        .filter(mark -> mark.metres().compareTo(level) <= 0)
        .mapToInt(Mark::stage)
        .max()
        .orElse(0);
  }
}
