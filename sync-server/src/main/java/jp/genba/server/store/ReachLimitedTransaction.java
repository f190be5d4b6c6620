package jp.genba.server.store;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.office.Office;
import jp.genba.plan.Plans;
import jp.genba.record.FieldRecord;
import jp.genba.record.GaugeReading;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.record.Token;
import jp.genba.text.Refusal;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * A transaction as one account reads it. No way of reading gives a record beyond the account's
 * reach, or a field that may be personal where the account may not see one, whatever a screen asks
 * for.
 *
 * <p>Beside the records that concern its office, an account reaches those that its office made over
 * a border, as its devices do, and the few kinds that every office's figures depend on.
 */
final class ReachLimitedTransaction extends ServerTransaction {
  private static final Set<String> COMMON =
      Query.of(RecordType.INCIDENT, RecordType.PLAN, RecordType.MAP, RecordType.DISTINCT).types();

  /** Even in a type that only a later version knows, these say only where a record belongs. */
  private static final Set<String> FILING =
      Set.of(
          "at",
          "municipality",
          "municipalities",
          "incident",
          "drill",
          "withdrawn",
          "duplicateOf",
          "timeDoubtful",
          "accepted");

  private final ServerTransaction whole;
  private final Reach reach;
  private final Map<String, Boolean> gaugesRead = new HashMap<>();
  private @Nullable Set<String> audiences;

  ReachLimitedTransaction(ServerTransaction whole, Reach reach) {
    super(whole);
    this.whole = whole;
    this.reach = reach;
  }

  @Override
  public Handle handle() {
    return whole.handle();
  }

  @Override
  public boolean concerns(FieldRecord record) {
    return reach.isConcernedBy(record, this::audiences);
  }

  private Set<String> audiences() {
    if (audiences == null) {
      audiences = Audiences.of(requireNonNull(reach.office()), Plans.in(whole));
    }
    return audiences;
  }

  private boolean reaches(FieldRecord record) {
    // A photo goes where its record goes, and one of a casualty is a personal detail.
    FieldRecord parent = record.is(RecordType.PHOTO) ? whole.get(record.text("of", "")) : null;
    if (parent != null && parent.is(RecordType.CASUALTY)) {
      return reach.showsPersonal(parent);
    }
    FieldRecord judged = parent == null ? record : parent;
    return COMMON.contains(judged.type())
        || concerns(judged)
        || reach.covers(judged.office())
        || (judged.is(RecordType.GAUGE) && readsToo(new GaugeReading(judged).gauge()));
  }

  /** Two towns that read one gauge are shown each other's readings, to settle those that differ. */
  private boolean readsToo(String gauge) {
    Office office = requireNonNull(reach.office());
    Query own = Query.of(RecordType.GAUGE).in(office).about("gauge", gauge).newest(1);
    return gaugesRead.computeIfAbsent(gauge, id -> !whole.find(own).isEmpty());
  }

  private Predicate<String> withheldOf(FieldRecord record) {
    return field -> record.mayBePersonal(field) && !FILING.contains(field);
  }

  private FieldRecord masked(FieldRecord record) {
    if (reach.showsPersonal(record)) {
      return record;
    }
    Map<String, List<JsonElement>> conflicts = new TreeMap<>(record.conflicts());
    conflicts.keySet().removeIf(withheldOf(record));
    return new FieldRecord(
        record.id(),
        record.type(),
        without(record.fields(), withheldOf(record)),
        record.by(),
        record.office(),
        record.version(),
        conflicts);
  }

  private History masked(History history) {
    FieldRecord record = history.record();
    if (record == null || reach.showsPersonal(record)) {
      return history;
    }
    List<Change> changes = new ArrayList<>();
    for (Change change : history.changes()) {
      JsonObject json = without(change.toJson(), member -> false);
      json.add("set", without(change.set(), withheldOf(record)));
      changes.add(new Change(json));
    }
    return History.of(changes);
  }

  private static JsonObject without(JsonObject object, Predicate<String> unwanted) {
    JsonObject copy = new JsonObject();
    copy.asMap().putAll(object.asMap());
    copy.keySet().removeIf(unwanted);
    return copy;
  }

  private List<FieldRecord> shown(Collection<FieldRecord> records) {
    return records.stream().filter(this::reaches).map(this::masked).toList();
  }

  private Consumer<FieldRecord> showing(Consumer<FieldRecord> reader) {
    return record -> {
      if (reaches(record)) {
        reader.accept(masked(record));
      }
    };
  }

  @Override
  public @Nullable FieldRecord get(String id) {
    return getAll(List.of(id)).get(id);
  }

  @Override
  public Map<String, FieldRecord> getAll(Collection<String> ids) {
    Map<String, FieldRecord> found = new HashMap<>();
    shown(whole.getAll(ids).values()).forEach(record -> found.put(record.id(), record));
    return found;
  }

  @Override
  public List<String> idsContaining(String part) {
    return List.copyOf(getAll(whole.idsContaining(part)).keySet());
  }

  /**
   * Refuses a record beyond reach. Returning an empty history would let a recorder create it a
   * second time.
   */
  @Override
  public History history(String record) {
    History history = whole.history(record);
    if (history.record() != null && !reaches(history.record())) {
      throw new Refusal("taking.beyond-reach");
    }
    return masked(history);
  }

  @Override
  public Map<String, History> histories(Collection<String> records) {
    Map<String, History> histories = whole.histories(records);
    histories.values().removeIf(history -> !reaches(requireNonNull(history.record())));
    histories.replaceAll((id, history) -> masked(history));
    return histories;
  }

  @Override
  public void each(Query query, Consumer<FieldRecord> reader) {
    if (query.newest() > 0) {
      page(query, List.of(), null, query.newest()).forEach(reader);
    } else {
      whole.each(query, showing(reader));
    }
  }

  @Override
  public void eachInOrder(Query query, Consumer<FieldRecord> reader) {
    whole.eachInOrder(query, showing(reader));
  }

  @Override
  public List<FieldRecord> page(
      Query query, Collection<String> phrases, @Nullable FieldRecord after, int size) {
    return filled(
        whole.page(query, phrases, after, size),
        last -> whole.page(query, phrases, last, size),
        size);
  }

  @Override
  public List<FieldRecord> pageForward(Query query, @Nullable FieldRecord after, int size) {
    return filled(
        whole.pageForward(query, after, size), last -> whole.pageForward(query, last, size), size);
  }

  /**
   * Callers take a short page for the last one, so records that are left out are replaced from the
   * next page.
   */
  private List<FieldRecord> filled(
      List<FieldRecord> first, Function<FieldRecord, List<FieldRecord>> next, int size) {
    List<FieldRecord> page = first;
    List<FieldRecord> found = new ArrayList<>(shown(page));
    while (found.size() < size && page.size() == size) {
      page = next.apply(page.get(size - 1));
      found.addAll(shown(page));
    }
    return found.subList(0, Math.min(size, found.size()));
  }

  @Override
  public long count(Query query) {
    long[] count = {0};
    each(query.newest(0), record -> count[0]++);
    return count[0];
  }

  @Override
  public List<FieldRecord> setAfter(FieldRecord earlier, Query query, String field) {
    return new ArrayList<>(shown(whole.setAfter(earlier, query, field)));
  }

  /** A note whose key ends in a record's id may repeat that record's fields. */
  @Override
  public @Nullable String recall(String key) {
    String value = whole.recall(key);
    String id = key.substring(key.lastIndexOf(':') + 1);
    FieldRecord about = value != null && Token.isRecordId(id) ? whole.get(id) : null;
    return about == null || reach.showsPersonal(about) ? value : null;
  }

  /** The change joins the record's true history, and not the one that was shown. */
  @Override
  public FieldRecord append(Change change, History before) {
    History held = before.record() == null ? before : whole.history(change.record());
    return masked(whole.append(change, held));
  }
}
