package jp.genba.plan;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.rule.Clause;
import jp.genba.rule.Gauge;
import jp.genba.rule.Timing;
import jp.genba.text.Text;

/**
 * What one office's disaster plan says, as data.
 *
 * @param title the document that the clauses' sources refer to
 * @param elsewhere the clauses for a finding that is at none of the sites
 * @param tiers the staffing tiers, lowest first
 */
public record Plan(
    Office office,
    Text title,
    Timing timing,
    List<Gauge> gauges,
    List<Site> sites,
    List<Clause> elsewhere,
    List<Tier> tiers,
    List<Contact> contacts) {

  /** A stretch of river with its own criteria and target districts (対象地区). */
  public record Site(
      String id,
      Text name,
      List<String> otherNames,
      List<Gauge> gauges,
      List<Area> areas,
      List<Clause> clauses) {
    /** The subjects of the records that this site is judged by. */
    public Set<String> subjects() {
      Set<String> subjects = new HashSet<>(Set.of(FieldRecord.subject("site", id)));
      gauges.forEach(gauge -> subjects.add(FieldRecord.subject("gauge", gauge.id())));
      return subjects;
    }

    public List<String> districts() {
      return areas.stream().flatMap(area -> area.districts().stream()).collect(toList());
    }
  }

  /** Neighbourhood associations (町内会・自治会) under the name of their part of town. */
  public record Area(String name, List<String> districts) {}

  /** A staffing tier (非常配備). Its clauses' level is its place in the list, from 1. */
  public record Tier(String id, Text name, List<Clause> clauses) {}

  /** Someone to tell or to ask. */
  public record Contact(Text name, String phone, Text about) {}

  public Optional<Site> site(String id) {
    return sites.stream().filter(site -> site.id().equals(id)).findFirst();
  }

  /** The subjects of the records that this plan needs, whoever recorded them. */
  public Set<String> subjects() {
    return sites.stream().flatMap(site -> site.subjects().stream()).collect(toSet());
  }
}
