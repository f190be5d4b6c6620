package jp.genba.placard;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jp.genba.damage.Scope;
import jp.genba.incident.Incidents;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Text;

/** The placards of an area, one for each building however often it was judged. */
public record Placards(List<Placard> all) {
  /** The buildings with a judgement in the scope, in the order in which they were first judged. */
  public static Placards of(Records records, Scope scope) {
    Incidents incidents = Incidents.in(records);
    Map<String, List<FieldRecord>> buildings = new LinkedHashMap<>();
    Set<String> replaced = new HashSet<>();
    for (FieldRecord record :
        Owners.within(scope.office(), records, Query.of(RecordType.PLACARD).drill(scope.drill()))) {
      buildings.computeIfAbsent(building(record, records), id -> new ArrayList<>()).add(record);
      List<String> earlier = chain(record, records, "previous");
      replaced.addAll(earlier.subList(1, earlier.size()));
    }
    return new Placards(
        buildings.values().stream()
            .filter(history -> history.stream().anyMatch(record -> scope.takes(record, incidents)))
            .map(history -> Placard.of(history, replaced))
            .collect(toList()));
  }

  /** The id that a building's judgements all lead back to. */
  private static String building(FieldRecord record, Records records) {
    List<String> chain = chain(record, records, "previous", "duplicateOf");
    String end = chain.get(chain.size() - 1);
    FieldRecord last = records.get(end);
    int ring = last == null ? -1 : chain.indexOf(link(last, "previous", "duplicateOf"));
    return ring < 0 ? end : Collections.min(chain.subList(ring, chain.size()));
  }

  /** The record's id and those that it leads to, through withdrawn records too. */
  private static List<String> chain(FieldRecord record, Records records, String... links) {
    List<String> chain = new ArrayList<>(List.of(record.id()));
    FieldRecord next = record;
    while (next != null) {
      String id = link(next, links);
      if (id.isEmpty() || chain.contains(id)) {
        break;
      }
      chain.add(id);
      next = records.get(id);
    }
    return chain;
  }

  private static String link(FieldRecord record, String... fields) {
    return Stream.of(fields)
        .map(field -> record.text(field, ""))
        .filter(id -> !id.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** The placard of the building that this record judged. */
  public Optional<Placard> find(String recordId) {
    return all.stream()
        .filter(
            placard -> placard.history().stream().anyMatch(record -> record.id().equals(recordId)))
        .findFirst();
  }

  public Placards in(Office office) {
    return new Placards(
        all.stream()
            .filter(placard -> office.covers(placard.current().municipality()))
            .collect(toList()));
  }

  /** How many buildings now have this colour. */
  public long count(String colour) {
    return all.stream().filter(placard -> placard.colour().equals(colour)).count();
  }

  long withAsbestos() {
    return all.stream().filter(Placard::asbestos).count();
  }

  public Text tally() {
    return Text.of(
        "placard.tally", all.size(), count("red"), count("yellow"), count("green"), withAsbestos());
  }
}
