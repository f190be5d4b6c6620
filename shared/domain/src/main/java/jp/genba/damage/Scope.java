package jp.genba.damage;

import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Bureau;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The records that a report covers.
 *
 * @param incident null for all records
 */
public record Scope(Office office, boolean drill, @Nullable Incident incident) {
  public static Scope of(Office office, Incident incident) {
    return new Scope(office, incident.drill(), incident);
  }

  public Scope in(Office other) {
    return new Scope(other, drill, incident);
  }

  /** The heading of the report, which says so when it is a drill. */
  public Text title() {
    return Text.of(
            office instanceof Bureau ? "damage.table-title" : "damage.sheet-title", office.name())
        .drilled(drill);
  }

  /** The incident's name, or words to say that all records count. */
  public Text period() {
    return incident == null ? Text.of("damage.all-records") : Text.plain(incident.title());
  }

  public Query narrow(Query query) {
    return query.in(office).drill(drill);
  }

  /** Whether a record that the narrowed query found also falls into the incident. */
  public boolean takes(FieldRecord record, Incidents incidents) {
    return incident == null || incident.id().equals(incidents.place(record).id());
  }
}
