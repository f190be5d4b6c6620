package jp.genba.incident;

import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.genba.compatibility.Internal;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Refusal;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Sorts records into incidents. Only reports care: advice and staffing see every record.
 *
 * @param all the latest to begin first
 */
public record Incidents(List<Incident> all) {
  /**
   * Where a record counts.
   *
   * @param unsettled whether staff should choose: two incidents cover it, or it names an unknown
   *     one
   */
  public record Placement(@Nullable Incident incident, boolean unsettled) {
    /** The incident's id; empty for none. */
    public String id() {
      return incident == null ? "" : incident.id();
    }
  }

  public static Incidents in(Records records) {
    return new Incidents(
        records.find(Query.of(RecordType.INCIDENT)).stream()
            .sorted(Query.BY_TIME.reversed())
            .map(Incident::of)
            .collect(toList()));
  }

  public Optional<Incident> find(String written) {
    return all.stream().filter(incident -> incident.isCalled(written)).findFirst();
  }

  /** The incident with this id or name. Refuses any other, listing the known. */
  public Incident named(String written) {
    List<Text> known =
        all.stream().map(each -> Text.of("text.aside", each.id(), each.title())).collect(toList());
    return find(written)
        .orElseThrow(
            () ->
                all.isEmpty()
                    ? new Refusal("incident.none-yet", Refusal.quote(written))
                    : new Refusal("incident.unknown", Refusal.quote(written), known));
  }

  /** The incidents that the record's time and place fall into, the latest first. */
  public List<Incident> covering(FieldRecord record) {
    return covering(record.municipality(), record.drill(), record.at());
  }

  private List<Incident> covering(String municipality, boolean drill, Instant at) {
    List<Incident> covering = new ArrayList<>(all);
    covering.removeIf(incident -> !incident.covers(municipality, drill, at));
    return covering;
  }

  public Placement place(FieldRecord record) {
    return place(record.municipality(), record.drill(), record.at(), record.text("incident"));
  }

  /** Where a record counts that has this place and time, and names this incident or none. */
  public Placement place(String municipality, boolean drill, Instant at, @Nullable String name) {
    for (Incident incident : all) {
      if (name != null && incident.drill() == drill && incident.isCalled(name)) {
        return new Placement(incident, false);
      }
    }
    List<Incident> covering = covering(municipality, drill, at);
    return new Placement(
        covering.isEmpty() ? null : covering.get(0), covering.size() > 1 || name != null);
  }

  /** The real incidents, or the drills, that reach into an office. The latest is first. */
  @Internal
  public List<Incident> reaching(Office office, boolean drill) {
    return all.stream()
        .filter(
            each ->
                each.drill() == drill && each.municipalities().stream().anyMatch(office::covers))
        .collect(toList());
  }
}
