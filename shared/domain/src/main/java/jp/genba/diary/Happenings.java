package jp.genba.diary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

  /**
   * The scope's {@code headquarters} records, oldest first. A headquarters is often closed after
   * its incident has ended, and that closing still belongs to it.
   */
  public static List<FieldRecord> headquarters(Scope scope, Records records) {
    Query query = Query.of(RecordType.HEADQUARTERS);
    Incidents incidents = Incidents.in(records);
    Set<String> open = new HashSet<>();
    List<FieldRecord> found = new ArrayList<>();
    for (FieldRecord record : in(new Scope(scope.office(), scope.drill(), null), records, query)) {
      String body = Owners.of(record) + record.text("body");
      boolean closing = "closed".equals(record.text("state"));
      if (takes(scope, record, incidents)
          || (closing && open.contains(body) && record.text("incident") == null)) {
        found.add(record);
        if (closing) {
          open.remove(body);
        } else {
          open.add(body);
        }
      }
    }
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
