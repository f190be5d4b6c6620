package jp.genba.warning;

import static java.util.stream.Collectors.toList;

import java.util.List;
import jp.genba.record.Choice;
import jp.genba.record.Signal;
import jp.genba.text.Text;

/**
 * What one seismic intensity (震度) is like, for an inspector with no instrument.
 *
 * @param value what to record as the {@code felt-intensity} signal
 */
public record Shaking(String value, Text label, Text people, Text surroundings) {
  /** From 0 to 7. */
  public static List<Shaking> table() {
    Choice scale = (Choice) Signal.FELT_INTENSITY.kind();
    return scale.ids().stream()
        .map(
            id ->
                new Shaking(
                    id,
                    scale.label(id),
                    Text.of("shaking.people." + id),
                    Text.of("shaking.around." + id)))
        .collect(toList());
  }
}
