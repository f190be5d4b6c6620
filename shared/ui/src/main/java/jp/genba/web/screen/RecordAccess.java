package jp.genba.web.screen;

import java.util.List;
import jp.genba.change.Draft;
import jp.genba.record.FieldRecord;

/** What the user may see and change, and the way to open and save one record. */
public interface RecordAccess {
  /** The record with this id. Refuses one that is beyond the user's reach. */
  FieldRecord record(String id);

  boolean mayRecord();

  boolean mayEdit(FieldRecord record);

  /** Whether the user may record in a municipality outside the office, as an inspector may. */
  boolean crossesBorders();

  /** Whether the user is shown personal details. */
  boolean seesPersonal();

  /** Notes that the user was shown this record's personal details. */
  default void sawPersonal(FieldRecord record) {}

  /** Saves a record with its new photos, all or nothing, and forgets the form's draft. */
  FieldRecord save(Draft draft, List<byte[]> photos, String form);

  byte[] photo(FieldRecord photo);
}
