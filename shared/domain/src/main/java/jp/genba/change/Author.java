package jp.genba.change;

import jp.genba.office.Office;
import jp.genba.record.FieldRecord;

/**
 * Who saves, and for which office.
 *
 * @param onServer whether decisions, which only headquarters makes, are allowed
 */
public record Author(String name, Office office, boolean onServer) {
  /** An office edits what lies in it, and what it recorded across a border. */
  public static boolean mayEdit(Office office, FieldRecord record) {
    return office.covers(record.office())
        || (!record.municipalities().isEmpty()
            && record.municipalities().stream().allMatch(office::covers));
  }
}
