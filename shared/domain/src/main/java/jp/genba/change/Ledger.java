package jp.genba.change;

import com.google.gson.JsonObject;
import java.util.List;
import jp.genba.compatibility.Internal;
import jp.genba.record.FieldRecord;
import jp.genba.record.Records;
import org.jspecify.annotations.Nullable;

/** A replica's change log and the records merged from it, within one transaction. */
public interface Ledger extends Records {
  History history(String record);

  /**
   * Stores a change made here, with the record that results.
   *
   * @param before the record's history without it
   */
  FieldRecord append(Change change, History before);

  /** This record's changes that the server refused. The next edit takes their place. */
  default List<Change> refused(String record) {
    return List.of();
  }

  /** The fields of its {@link jp.genba.record.Lineage} that a new decision is to have. */
  @Internal
  default JsonObject lineageOf(FieldRecord decision) {
    return new JsonObject();
  }

  /** Names the state of the records, for {@link #changedSince}. */
  @Internal
  default String revision() {
    return "";
  }

  /**
   * The ids of the records that may have changed since a revision. Null if that cannot be told or
   * there are more than the given number, and all must be read again.
   */
  @Internal
  default @Nullable List<String> changedSince(String revision, int most) {
    return null;
  }

  /** What an earlier import noted under this key, so that a file or a row is known again. */
  @Nullable String recall(String key);

  void remember(String key, String value);
}
