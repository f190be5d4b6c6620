package jp.genba.server.store;

import com.google.gson.JsonObject;
import java.util.List;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.record.FieldRecord;
import jp.genba.record.Lineage;
import jp.genba.record.Query;
import jp.genba.record.RecordType;

/** Gives a new decision its {@link Lineage}, where another server may be deciding too. */
record Provenance(ServerTransaction transaction) {
  JsonObject of(FieldRecord decision) {
    if (!isOneOfSeveral()) {
      return new JsonObject();
    }
    Query query = Query.of(RecordType.parse(decision.type())).drill(decision.drill());
    List<FieldRecord> rivals =
        transaction
            .find(
                decision.municipality().isEmpty()
                    ? query
                    : query.in(Hokkaido.office(decision.municipality())))
            .stream()
            .filter(other -> Rivals.are(decision, other))
            .toList();
    return new Lineage(rivals).fieldsOfTheNext(transaction.office());
  }

  private boolean isOneOfSeveral() {
    return transaction.office() instanceof Municipality
        || transaction.upstream().exists()
        || transaction.sql().number("SELECT count(*) FROM device WHERE is_server = 1") > 0;
  }
}
