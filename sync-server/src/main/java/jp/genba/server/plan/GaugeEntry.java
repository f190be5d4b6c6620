package jp.genba.server.plan;

import java.util.Map;
import java.util.Optional;
import jp.genba.record.Position;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;

/**
 * A gauge as it was typed into a form or stood in a list.
 *
 * @param marks by name; a mark that is not named stays as it is
 * @param lat empty, with {@code lon}, to leave the position as it is
 */
public record GaugeEntry(String name, Map<String, String> marks, String lat, String lon) {

  Optional<Position> position() {
    if (Spelling.isBlank(lat) && Spelling.isBlank(lon)) {
      return Optional.empty();
    }
    return Optional.of(new Position(degrees(lat, 41, 46), degrees(lon, 139, 149)));
  }

  private double degrees(String typed, int least, int most) {
    String digits = Spelling.key(typed);
    double degrees = digits.matches("[0-9]{1,3}([.][0-9]+)?") ? Double.parseDouble(digits) : 0;
    if (degrees < least || degrees > most) {
      throw new Refusal("planning.bad-position", Refusal.quote(lat), Refusal.quote(lon));
    }
    return degrees;
  }
}
