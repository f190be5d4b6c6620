package jp.genba.diary;

import java.util.List;
import jp.genba.damage.Merges;
import jp.genba.damage.Scope;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;

/** The records of a report's scope, with the bureau's own, which lie in no municipality. */
public final class Happenings {
  private Happenings() {}

  /** Oldest first. A record that was merged into another is left out. */
  public static List<FieldRecord> in(Scope scope, Records records, Query query) {
    Incidents incidents = Incidents.in(records);
    List<FieldRecord> found = Owners.within(scope.office(), records, query.drill(scope.drill()));
    found.removeIf(record -> !takes(scope, record, incidents) || Merges.isCovered(record, records));
    return found;
  }

  /** Whether the record falls into the scope's incident, if it has one. */
  public static boolean takes(Scope scope, FieldRecord record, Incidents incidents) {
    Incident incident = scope.incident();
    if (incident == null || !record.municipality().isEmpty() || record.text("incident") != null) {
      return scope.takes(record, incidents);
    }
    if (record.is(RecordType.INCIDENT)) {
      return record.id().equals(incident.id());
    }
    return !record.at().isBefore(incident.from())
        && (incident.until() == null || !record.at().isAfter(incident.until()));
  }
}
