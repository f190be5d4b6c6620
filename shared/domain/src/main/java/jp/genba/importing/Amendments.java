package jp.genba.importing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import jp.genba.change.Author;
import jp.genba.change.Draft;
import jp.genba.change.Ledger;
import jp.genba.change.Recorder;
import jp.genba.compatibility.Internal;
import jp.genba.intake.jma.Family;
import jp.genba.intake.jma.Notice;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.rule.Gap;
import jp.genba.text.Digests;
import jp.genba.text.Json;

/**
 * Withdraws the records of telegrams that were corrected or cancelled. Which those are follows from
 * the set of telegrams seen, so the order in which they came does not matter. A 取消 is kept as a
 * record of each municipality, so it also reaches a telegram that was read on another machine.
 */
@Internal
public final class Amendments {
  private static final int MOST_REMEMBERED = 200;
  private static final Duration SPAN = Notice.REACH.plusDays(1);
  private static final Query FROM_TELEGRAMS =
      Query.of(RecordType.SIGNAL, RecordType.GAUGE).only(Query.Only.STANDING_AND_WITHDRAWN);

  private final Ledger ledger;
  private final Municipality town;
  private final Consumer<Draft> saver;

  /** The subjects whose records count for the town, whichever town they were made for. */
  private final Set<String> watched;

  private final Predicate<FieldRecord> editable;

  private Amendments(
      Ledger ledger,
      Municipality town,
      Set<String> watched,
      Predicate<FieldRecord> editable,
      Consumer<Draft> saver) {
    this.watched = watched;
    this.editable = editable;
    this.ledger = ledger;
    this.town = town;
    this.saver = saver;
  }

  /** Takes account of a telegram that has just been read. */
  static void apply(
      Notice arrived, Ledger ledger, Author author, Plans plans, ImportCounter counter) {
    Office office = author.office();
    boolean river = arrived.family() == Family.VXKO || arrived.family() == Family.VXSU;
    Set<Notice> seen = remembered(arrived, ledger);
    for (Municipality town : office.municipalities()) {
      Amendments amendments =
          new Amendments(
              ledger,
              town,
              river ? plans.of(town).subjects() : Set.of(),
              record -> author.onServer() || Author.mayEdit(office, record),
              counter::save);
      amendments.settle(arrived, seen);
      if (arrived.act() == Notice.Act.CANCEL) {
        amendments.keep(RecordType.CANCELLATION, arrived, Json.of("at", arrived.sent()));
      }
    }
    seen.add(arrived);
    ledger.remember(
        key(arrived), seen.stream().limit(MOST_REMEMBERED).map(Notice::tag).collect(joining(" ")));
  }

  /**
   * Takes account of the telegrams behind new records that a device of this office has sent. It
   * changes nothing outside that office.
   */
  public static void applySent(Collection<FieldRecord> sent, Office office, Recorder recorder) {
    Set<String> done = new HashSet<>();
    for (FieldRecord record : sent) {
      Optional<Notice> notice = Notice.ofTag(record.text("serial", ""));
      if (notice.isPresent()
          && Hokkaido.find(record.municipality()) instanceof Municipality town
          && office.covers(town.id())
          && done.add(town.id() + notice.get().tag())) {
        new Amendments(recorder.ledger(), town, Set.of(), any -> true, recorder::saveDated)
            .settle(notice.get(), remembered(notice.get(), recorder.ledger()));
      }
    }
  }

  private static String key(Notice notice) {
    return "thread:" + notice.thread();
  }

  /** The telegrams of this one's thread that were read here, the latest first. */
  private static Set<Notice> remembered(Notice notice, Ledger ledger) {
    Set<Notice> seen = new TreeSet<>(Notice.ORDER.reversed());
    for (String tag : requireNonNullElse(ledger.recall(key(notice)), "").split(" ")) {
      Notice.ofTag(tag).ifPresent(seen::add);
    }
    return seen;
  }

  private void settle(Notice arrived, Set<Notice> remembered) {
    Set<Notice> seen = new HashSet<>(remembered);
    boolean news = seen.add(arrived);
    seen.addAll(around(arrived, Query.of(RecordType.CANCELLATION)).keySet());
    if (seen.stream()
        .allMatch(each -> each.act() == Notice.Act.ISSUE || each.sent().isBefore(arrived.sent()))) {
      return;
    }
    Map<Notice, List<FieldRecord>> records = around(arrived, FROM_TELEGRAMS);
    seen.addAll(records.keySet());
    Set<Notice> voided = Notice.voided(seen);
    Set<Notice> before = new HashSet<>(seen);
    if (news) {
      before.remove(arrived);
    }
    Set<Notice> voidedBefore = Notice.voided(before);
    records.forEach(
        (notice, made) -> {
          boolean gone = voided.contains(notice);
          // A cancellation that arrived before its telegram withdrew an earlier one, whose records
          // are now reinstated.
          if (gone || voidedBefore.contains(notice)) {
            made.stream()
                .filter(record -> record.withdrawn() != gone && editable.test(record))
                .forEach(
                    record ->
                        saver.accept(
                            Draft.edit(record.id(), Json.of("withdrawn", gone ? true : null))));
          }
        });
    for (Notice later : seen) {
      if (later.act() == Notice.Act.CANCEL) {
        later.voids(seen).stream()
            .flatMap(notice -> records.getOrDefault(notice, List.of()).stream())
            .findFirst()
            .ifPresent(taken -> askForThePresentState(later, taken.drill()));
      }
    }
  }

  /** A 取消 says that a telegram was wrong, but not what is right. */
  private void askForThePresentState(Notice cancellation, boolean drill) {
    JsonObject gap =
        Gap.fields(
            "cancelled", cancellation.sent(), cancellation.sent(), cancellation.family().signals());
    gap.addProperty("note", cancellation.family().title());
    if (drill) {
      gap.addProperty("drill", true);
    }
    keep(RecordType.WARNING_GAP, cancellation, gap);
  }

  /** Makes the record once, with the same id on every machine. */
  private void keep(RecordType type, Notice cancellation, JsonObject fields) {
    String id = Digests.uuid(type.id() + town.id() + cancellation.tag());
    if (ledger.get(id) == null) {
      fields.addProperty("municipality", town.id());
      fields.addProperty("serial", cancellation.tag());
      saver.accept(new Draft(id, type, fields, null));
    }
  }

  /**
   * The thread's records, also those that came by sync from a telegram that was never read here.
   */
  private Map<Notice, List<FieldRecord>> around(Notice arrived, Query query) {
    Map<Notice, List<FieldRecord>> records = new TreeMap<>(Notice.ORDER);
    ledger.each(
        (watched.isEmpty() ? query.in(town) : query)
            .between(arrived.sent().minus(SPAN), arrived.sent().plus(SPAN)),
        record ->
            Notice.ofTag(record.text("serial", ""))
                .filter(notice -> concernsTheTown(record))
                .filter(notice -> notice.thread().equals(arrived.thread()))
                .ifPresent(
                    notice ->
                        records.computeIfAbsent(notice, first -> new ArrayList<>()).add(record)));
    return records;
  }

  private boolean concernsTheTown(FieldRecord record) {
    return town.id().equals(record.municipality())
        || (record.subject() != null && watched.contains(record.subject()));
  }
}
