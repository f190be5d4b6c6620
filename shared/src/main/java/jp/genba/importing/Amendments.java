package jp.genba.importing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import jp.genba.change.Draft;
import jp.genba.change.Ledger;
import jp.genba.intake.jma.Notice;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.Json;

/**
 * Withdraws the records of telegrams that were corrected or cancelled. Which those are follows from
 * the set of telegrams seen, so the order in which they came does not matter.
 */
final class Amendments {
  private static final int MOST_REMEMBERED = 200;

  private Amendments() {}

  static void apply(Notice arrived, Ledger ledger, Office office, Tally tally) {
    String key = "thread:" + arrived.thread();
    NavigableSet<Notice> seen = new TreeSet<>(Notice.ORDER.reversed());
    for (String tag : requireNonNullElse(ledger.recall(key), "").split(" ")) {
      Notice.ofTag(tag).ifPresent(seen::add);
    }
    boolean news = seen.add(arrived);
    ledger.remember(
        key, seen.stream().limit(MOST_REMEMBERED).map(Notice::tag).collect(joining(" ")));
    if (seen.stream()
        .allMatch(each -> each.act() == Notice.Act.ISSUE || each.sent().isBefore(arrived.sent()))) {
      return;
    }
    Map<Notice, List<FieldRecord>> records = recordsAround(arrived, ledger, office);
    seen.addAll(records.keySet());
    Set<Notice> voided = Notice.voided(seen);
    if (news) {
      seen.remove(arrived);
    }
    Set<Notice> voidedBefore = Notice.voided(seen);
    records.forEach(
        (notice, made) -> {
          boolean gone = voided.contains(notice);
          // A cancellation that came early took the wrong telegram, whose records now return.
          if (gone || voidedBefore.contains(notice)) {
            made.stream()
                .filter(record -> record.withdrawn() != gone)
                .forEach(
                    record ->
                        tally.save(
                            Draft.edit(record.id(), Json.of("withdrawn", gone ? true : null))));
          }
        });
  }

  /**
   * The thread's records, also those that came by sync from a telegram that was never read here.
   */
  private static Map<Notice, List<FieldRecord>> recordsAround(
      Notice arrived, Ledger ledger, Office office) {
    Duration span = Notice.REACH.plusDays(1);
    Map<Notice, List<FieldRecord>> records = new TreeMap<>(Notice.ORDER);
    ledger.each(
        Query.of(RecordType.SIGNAL, RecordType.GAUGE)
            .in(office)
            .between(arrived.sent().minus(span), arrived.sent().plus(span))
            .only(Query.Only.STANDING_AND_WITHDRAWN),
        record ->
            Notice.ofTag(record.text("serial", ""))
                .filter(notice -> notice.thread().equals(arrived.thread()))
                .ifPresent(
                    notice ->
                        records.computeIfAbsent(notice, first -> new ArrayList<>()).add(record)));
    return records;
  }
}
