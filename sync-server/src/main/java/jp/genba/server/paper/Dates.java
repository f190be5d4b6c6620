package jp.genba.server.paper;

import java.time.Instant;
import java.time.chrono.JapaneseChronology;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/** Dates as official documents have them: 令和8年8月20日 9時30分. */
public final class Dates {
  private static final DateTimeFormatter ERA =
      DateTimeFormatter.ofPattern("GGGGy年M月d日 H時mm分", Locale.JAPAN)
          .withChronology(JapaneseChronology.INSTANCE)
          .withZone(JapanTime.ZONE);

  private Dates() {}

  /** Nothing for a time that is not known. */
  public static Text official(@Nullable Instant time) {
    return time == null
        ? Text.plain("")
        : Text.both(ERA.format(time).replaceFirst("(?<=\\D)1年", "元年"), JapanTime.display(time));
  }

  public static Text asOf(Instant time) {
    return Text.of("paper.as-of", official(time));
  }
}
