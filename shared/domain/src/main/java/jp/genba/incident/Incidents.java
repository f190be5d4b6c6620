package jp.genba.incident;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
 * @param merged each incident that staff found to be another's twin, with the one that stands for
 *     it
 */
public record Incidents(List<Incident> all, @Internal Map<Incident, Incident> merged) {

  public Incidents(List<Incident> all) {
    this(all, Map.of());
  }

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
    List<FieldRecord> found =
        records.find(Query.of(RecordType.INCIDENT)).stream()
            .sorted(Query.BY_TIME.reversed())
            .collect(toList());
    List<Incident> all = new ArrayList<>();
    Map<Incident, Incident> merged = new LinkedHashMap<>();
    for (FieldRecord record : found) {
      FieldRecord standing = standingFor(record, found);
      if (standing.id().equals(record.id())) {
        all.add(Incident.of(record));
      } else {
        merged.put(Incident.of(record), Incident.of(standing));
      }
    }
    return new Incidents(all, merged);
  }

  /** The end of a chain of merges. Of two that were merged into each other, the least id stands. */
  private static FieldRecord standingFor(FieldRecord record, List<FieldRecord> all) {
    List<FieldRecord> chain = new ArrayList<>(List.of(record));
    while (true) {
      FieldRecord last = chain.get(chain.size() - 1);
      String into = last.text("duplicateOf");
      FieldRecord next =
          into == null
              ? null
              : all.stream()
                  .filter(each -> each.id().equals(into) && each.drill() == last.drill())
                  .findFirst()
                  .orElse(null);
      if (next == null) {
        return last;
      }
      if (chain.contains(next)) {
        return Collections.min(
            chain.subList(chain.indexOf(next), chain.size()), comparing(FieldRecord::id));
      }
      chain.add(next);
    }
  }

  /** An incident is also found by the id or the name of one that was merged into it. */
  public Optional<Incident> find(String written) {
    return called(written).findFirst();
  }

  private Stream<Incident> called(String written) {
    return Stream.concat(
        all.stream().filter(incident -> incident.isCalled(written)),
        merged.entrySet().stream()
            .filter(each -> each.getKey().isCalled(written))
            .map(Map.Entry::getValue));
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
    covering.removeIf(
        incident ->
            !incident.covers(municipality, drill, at)
                && !beganEarlier(incident, municipality, drill, at));
    return covering;
  }

  /** A merge must not leave out what happened between the beginnings of the two. */
  private boolean beganEarlier(Incident incident, String municipality, boolean drill, Instant at) {
    return !merged.isEmpty()
        && at.isBefore(incident.from())
        && incident.municipalities().contains(municipality)
        && merged.entrySet().stream()
            .anyMatch(
                each ->
                    each.getValue().equals(incident)
                        && each.getKey().covers(municipality, drill, at));
  }

  public Placement place(FieldRecord record) {
    return place(record.municipality(), record.drill(), record.at(), record.text("incident"));
  }

  /** Where a record counts that has this place and time, and names this incident or none. */
  public Placement place(String municipality, boolean drill, Instant at, @Nullable String name) {
    Incident named =
        name == null
            ? null
            : called(name).filter(incident -> incident.drill() == drill).findFirst().orElse(null);
    if (named != null) {
      return new Placement(named, false);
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
