package jp.genba.server.review;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.order.Orders;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Lineage;
import jp.genba.record.Owners;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.server.store.ReportSeries;
import jp.genba.server.store.Rivals;

/**
 * The decisions that two servers made without knowing of each other, and that nobody has looked at
 * since. Both of each pair are kept. The headquarters guide says which stands meanwhile.
 */
public record MadeApart(Records records, Office office, boolean drill) {
  /**
   * Two decisions of one type.
   *
   * @param standing the one that counts until staff decide; of two incidents, the one that would
   *     remain
   * @param districts for orders, those that are in dispute
   */
  public record Clash(FieldRecord standing, FieldRecord other, List<String> districts) {
    public RecordType type() {
      return RecordType.parse(standing.type());
    }

    /** The municipality that both concern; empty for a bureau's own. */
    String town() {
      return other.municipalities().stream()
          .filter(standing.municipalities()::contains)
          .findFirst()
          .orElse("");
    }
  }

  /** The orders first. */
  public List<Clash> all() {
    return Stream.of(orders(), plans(), incidents(), submissions()).flatMap(List::stream).toList();
  }

  public List<Clash> orders() {
    return find(RecordType.ORDER).stream()
        .filter(Lineage::isKnown)
        .map(order -> Hokkaido.office(order.municipality()))
        .distinct()
        .flatMap(town -> Orders.in(records, town, drill).disputes().stream())
        .map(
            dispute ->
                new Clash(
                    dispute.standing().record(),
                    dispute.other().record(),
                    dispute.standing().districts()))
        .toList();
  }

  /** The latest is in force, as always. */
  private List<Clash> plans() {
    List<Clash> clashes = new ArrayList<>();
    for (List<FieldRecord> plans :
        find(RecordType.PLAN).stream()
            .collect(groupingBy(plan -> plan.text("office", ""), TreeMap::new, toList()))
            .values()) {
      FieldRecord inForce = plans.get(plans.size() - 1);
      Plans.rivals(plans).stream()
          .filter(other -> office.covers(other.text("office")))
          .forEach(other -> clashes.add(new Clash(inForce, other, List.of())));
    }
    return clashes;
  }

  public List<Clash> incidents() {
    List<FieldRecord> all = find(RecordType.INCIDENT);
    return Stream.concat(unsettled(all).stream(), settledBothWays(all)).toList();
  }

  /** One side made them one, while the other said that they are different. */
  private Stream<Clash> settledBothWays(List<FieldRecord> all) {
    return all.stream()
        .filter(merged -> merged.text("duplicateOf") != null)
        .flatMap(
            merged ->
                all.stream()
                    .filter(
                        kept ->
                            kept.id().equals(merged.text("duplicateOf"))
                                && isDismissed(kept, merged))
                    .map(kept -> new Clash(kept, merged, List.of())));
  }

  private List<Clash> unsettled(List<FieldRecord> all) {
    Lineage lineage = new Lineage(all);
    Set<String> standing = Incidents.in(records).all().stream().map(Incident::id).collect(toSet());
    // The wider one remains, since only its maker may change it.
    List<FieldRecord> widestFirst =
        all.stream()
            .filter(each -> standing.contains(each.id()))
            .sorted(
                comparing((FieldRecord each) -> -each.municipalities().size())
                    .thenComparing(each -> Hokkaido.find(each.office()) instanceof Municipality))
            .toList();
    return pairs(
        widestFirst,
        (one, other) ->
            Rivals.are(one, other)
                && lineage.wereApart(one, other)
                && !Objects.equals(one.text("madeOn"), other.text("madeOn")));
  }

  /** The later of two reports with one number is the one that later figures are compared with. */
  private List<Clash> submissions() {
    Incidents incidents = Incidents.in(records);
    List<FieldRecord> all = new ArrayList<>(find(RecordType.SUBMISSION));
    if (all.stream().noneMatch(Lineage::isKnown)) {
      return List.of();
    }
    Collections.reverse(all);
    return all.stream()
        .collect(
            groupingBy(
                each ->
                    Arrays.<Object>asList(
                        Owners.of(each),
                        ReportSeries.of(each.text("form", "")),
                        each.number("number"),
                        incidents.find(each.text("incident", ""))),
                LinkedHashMap::new,
                toList()))
        .values()
        .stream()
        .flatMap(twins -> pairs(twins, (one, other) -> true).stream())
        .toList();
  }

  private List<Clash> pairs(List<FieldRecord> all, BiPredicate<FieldRecord, FieldRecord> clashing) {
    List<Clash> clashes = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      for (FieldRecord other : all.subList(i + 1, all.size())) {
        if (clashing.test(all.get(i), other) && !isDismissed(all.get(i), other)) {
          clashes.add(new Clash(all.get(i), other, List.of()));
        }
      }
    }
    return clashes;
  }

  private boolean isDismissed(FieldRecord one, FieldRecord other) {
    FieldRecord dismissal = records.get(Pair.id(one.id(), other.id()));
    return dismissal != null && !dismissal.withdrawn();
  }

  /** The incidents in which the two sides set one field differently. */
  public List<FieldRecord> incidentsInConflict() {
    return find(RecordType.INCIDENT).stream().filter(each -> !each.conflicts().isEmpty()).toList();
  }

  public int count() {
    return all().size() + incidentsInConflict().size();
  }

  /** The oldest first. */
  private List<FieldRecord> find(RecordType type) {
    Query query = Query.of(type).drill(drill && type != RecordType.PLAN);
    return records.find(type.isLocal() ? query.inOrOf(office) : query).stream()
        .filter(
            each ->
                office.covers(Owners.of(each))
                    || each.municipalities().stream().anyMatch(office::covers))
        .sorted(Query.BY_TIME)
        .toList();
  }
}
