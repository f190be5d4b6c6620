package jp.genba.server.review;

import java.util.List;
import jp.genba.damage.LaterEstimate;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.store.ServerTransaction;

/**
 * The houses with a {@link LaterEstimate}, noted as the log is followed so that none is searched
 * for.
 */
record LaterEstimates(ServerTransaction transaction) {
  private static final String NOTED = "later-estimate ";

  void note(FieldRecord record) {
    if (hasOne(record)) {
      transaction.settings().set(NOTED + record.id(), record.id());
    } else if (record.is(RecordType.BUILDING)) {
      transaction.sql().defer("DELETE FROM setting WHERE name = ?", NOTED + record.id());
    }
  }

  /** The notes lag behind the log, so each house is judged again. */
  List<FieldRecord> standing() {
    List<String> ids =
        transaction
            .sql()
            .list(
                "SELECT value FROM setting WHERE name LIKE ?",
                row -> row.getString(1),
                NOTED + "%");
    return transaction.getAll(ids).values().stream()
        .filter(this::hasOne)
        .sorted(Query.BY_TIME)
        .toList();
  }

  private boolean hasOne(FieldRecord record) {
    return LaterEstimate.of(record, () -> transaction.history(record.id()).changes()).isPresent();
  }
}
