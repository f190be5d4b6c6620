package jp.genba.web.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import jp.genba.damage.Merges;
import jp.genba.damage.Scope;
import jp.genba.incident.Incidents;
import jp.genba.record.Building;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;

/** The dwellings that a scope counts, each once. */
public final class Houses {
  private Houses() {}

  /** Hands them over one at a time, since a bureau may have very many. */
  public static void each(Records records, Scope scope, Consumer<FieldRecord> taker) {
    Incidents incidents = Incidents.in(records);
    List<FieldRecord> merged = new ArrayList<>();
    records.each(
        scope.narrow(Query.of(RecordType.BUILDING)),
        record -> {
          if (new Building(record).isDwelling() && scope.takes(record, incidents)) {
            (record.text("duplicateOf") == null ? taker : (Consumer<FieldRecord>) merged::add)
                .accept(record);
          }
        });
    merged.stream().filter(record -> !Merges.isCovered(record, records)).forEach(taker);
  }

  /** The office's own number for the house, or else the end of its id. */
  public static String number(FieldRecord house) {
    return house.text("serial", house.shortId());
  }
}
