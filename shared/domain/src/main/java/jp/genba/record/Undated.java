package jp.genba.record;

import java.time.Instant;
import jp.genba.compatibility.Internal;
import jp.genba.text.JapanTime;

/** The time of the rows of a list that carries none, such as a roster or a list of shelters. */
@Internal
public final class Undated {
  /** The day on which designating shelters became law. Any dated row is later, and so stands. */
  public static final String SINCE = "2014-04-01T00:00:00+09:00";

  private static final Instant INSTANT = JapanTime.parse(SINCE);

  private Undated() {}

  /** Whether the record's time only stands in for none, and would mislead if it were shown. */
  public static boolean is(FieldRecord record) {
    return (record.is(RecordType.ROSTER) || record.is(RecordType.SHELTER))
        && record.at().equals(INSTANT);
  }
}
