package jp.genba.server.review;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import jp.genba.damage.Scope;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.review.Areas;
import jp.genba.shelter.ShelterStatus;

/**
 * Finds a shelter that goes by two names, such as 早来小 and 早来小学校. Its people count twice, or still
 * count under one name after it was closed under the other.
 */
final class SimilarShelters {
  private SimilarShelters() {}

  /** The full name of each pair is the one to keep. */
  static List<AreaPair> in(Scope scope, Records records, Instant now) {
    Map<String, List<FieldRecord>> occupied =
        ShelterStatus.occupied(scope, records, now).stream()
            .filter(count -> !count.municipality().isEmpty())
            .collect(groupingBy(FieldRecord::municipality, TreeMap::new, toList()));
    Set<AreaPair> pairs = new LinkedHashSet<>();
    occupied.forEach(
        (code, counts) -> {
          Municipality town = Hokkaido.municipality(code);
          List<FieldRecord> reports =
              records.find(
                  scope
                      .in(town)
                      .narrow(Query.of(RecordType.SHELTER_STATE))
                      .between(counts.get(0).at(), null));
          List<List<String>> similar = new ArrayList<>(Areas.similarShelters(names(counts), code));
          for (List<String> pair :
              Areas.similarShelters(
                  Stream.concat(names(counts).stream(), names(reports).stream()).toList(), code)) {
            if (counts.stream().anyMatch(count -> isClosedAsTheOther(count, pair, reports, now))) {
              similar.add(pair);
            }
          }
          similar.forEach(
              pair ->
                  pairs.add(new AreaPair(AreaPair.Kind.SHELTER, town, pair.get(1), pair.get(0))));
        });
    return pairs.stream().filter(pair -> pair.isOpen(records)).toList();
  }

  private static boolean isClosedAsTheOther(
      FieldRecord count, List<String> pair, List<FieldRecord> reports, Instant now) {
    return pair.contains(count.text("shelter", ""))
        && !Collections.disjoint(pair, names(ShelterStatus.closedSince(count, reports, now)));
  }

  private static List<String> names(List<FieldRecord> records) {
    return records.stream().map(record -> record.text("shelter", "")).toList();
  }
}
