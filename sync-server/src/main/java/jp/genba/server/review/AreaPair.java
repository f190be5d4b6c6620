package jp.genba.server.review;

import jp.genba.office.Municipality;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.review.Areas;
import jp.genba.text.Spelling;

/**
 * Two names in one municipality that may mean one place.
 *
 * @param name the one that stays if they do
 */
public record AreaPair(Kind kind, Municipality town, String name, String variant) {
  /** What is known only by its name, and is counted once for each. */
  public enum Kind {
    OUTAGE,
    SHELTER
  }

  /** The records that go by the name. */
  Query named() {
    return (kind == Kind.OUTAGE
            ? Query.of(RecordType.OUTAGE)
            : Query.of(RecordType.HEADCOUNT, RecordType.SHELTER_STATE))
        .in(town);
  }

  String field() {
    return kind == Kind.OUTAGE ? "area" : "shelter";
  }

  /** Stands for one of the names in a {@code distinct} record. */
  String idOf(String either) {
    return Areas.id(kind == Kind.OUTAGE ? either : "shelter " + Spelling.key(either), town.id());
  }

  boolean isOpen(Records records) {
    FieldRecord dismissal = records.get(Pair.id(idOf(name), idOf(variant)));
    return dismissal == null || dismissal.withdrawn();
  }
}
