package jp.genba.intake.ledger;

import java.util.List;
import java.util.Map;

/**
 * What one column is taken for.
 *
 * @param target the name of a field, or one of the parts below
 * @param fixed what the heading itself says of each entry under it, as 全壊 does
 * @param rank how usual the heading is for its target, from 0 for the field's own name
 */
record Column(int index, String target, Map<String, String> fixed, String unit, int rank) {
  /** Not understood. It becomes a question once it holds something that could be counted. */
  static final String UNREAD = "unread";

  /** Known to have no bearing on the records. */
  static final String IGNORE = "ignore";

  /** Ticks or counts of what the heading names. */
  static final String MARK = "mark";

  /** The sum of the row's other counts. */
  static final String TOTAL = "total";

  /** How many buildings the row stands for (棟数). */
  static final String BUILDINGS = "buildings";

  /** When a shelter opened. Its count is of that time only if the sheet gives no later one. */
  static final String BEGAN = "began";

  /** When service was restored, a road reopened or a shelter closed. */
  static final String ENDED = "ended";

  /** The unit of the row's quantity. */
  static final String UNIT = "unit";

  /** Who manages a damaged road or river, which decides its row of the report. */
  static final String OWNER = "owner";

  /** The district in which the row's address lies, where that has a column of its own. */
  static final String LOCALITY = "locality";

  /** The levels of the station that the heading names. */
  static final String STATION = "station";

  /** The counts for the district or the shelter that the heading names. */
  static final String DISTRICT = "district";

  /** JMA's 品質情報 for the value beside it. */
  static final String QUALITY = "quality";

  static final String ID = "id";
  static final String TYPE = "type";
  static final String VERSION = "version";
  static final String DATE = "date";
  static final String TIME = "time";

  /** The parts of a time, where each has a column. */
  static final List<String> CALENDAR = List.of("year", "month", "day", "hour", "minute");

  static Column of(int index, String target) {
    return new Column(index, target, Map.of(), "", 0);
  }

  boolean is(String other) {
    return target.equals(other);
  }

  boolean isRead() {
    return !is(UNREAD) && !is(IGNORE);
  }

  Column with(Map<String, String> other) {
    return new Column(index, target, other, unit, rank);
  }

  /** The answer that stands for this meaning. */
  String answer() {
    if (fixed.containsKey("gauge")) {
      return STATION;
    }
    if (fixed.containsKey("place") || fixed.containsKey("shelter")) {
      return DISTRICT;
    }
    return is(MARK) ? Vocabulary.written(fixed) : is(UNREAD) ? IGNORE : target;
  }
}
