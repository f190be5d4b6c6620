package jp.genba.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.change.Ledger;
import jp.genba.compatibility.Internal;
import jp.genba.intake.ReadAhead;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The changes and notes that a file comes to, worked out on one state of a replica and yet to be
 * stored.
 *
 * <p>What people save meanwhile merges with them, as it does with the changes of a device that was
 * offline. Another import of the same type of record in the same municipality does not, since its
 * rows might be these rows. Then the file is {@link Overtaken}, and is matched again.
 */
@Internal
public final class PreparedFile {
  /** What the file was matched against no longer holds. Nothing of it is saved. */
  public static final class Overtaken extends Refusal {
    public Overtaken() {
      super("intake.overtaken");
    }
  }

  /** The changes that the file makes to one record. */
  public record Edits(String record, List<Change> changes) {}

  /** One change in the compressed texts, with its record's type and time after it. */
  private record Link(int position, String type, long at, @Nullable Link earlier) {}

  /** A note this short is a record's id, which is in memory anyway. */
  private static final int SHORT_NOTE = 36;

  private final String mark;
  private final CompressedTexts changes = new CompressedTexts();
  private final CompressedTexts values = new CompressedTexts();
  private final Map<String, Link> records = new LinkedHashMap<>();
  private final Map<String, String> shortNotes = new HashMap<>();
  private final Map<String, Integer> longNotes = new LinkedHashMap<>();
  private final Map<String, String> lastImports = new HashMap<>();
  // These do more than add to the log, so they cannot be stored ahead and taken back. Each is given
  // with the refused changes that it replaces.
  private final Map<String, List<String>> keptForLast = new LinkedHashMap<>();

  private final LongConsumer progress;
  private long appended;

  PreparedFile(String mark, LongConsumer progress) {
    this.progress = progress;
    this.mark = mark;
  }

  /** What the id of each of these changes begins with, and no other's. */
  public String mark() {
    return mark;
  }

  void add(Change change, FieldRecord result, List<Change> refused, Ledger held) {
    RecordType type = RecordType.find(result.type());
    if (!refused.isEmpty() || type == RecordType.INCIDENT) {
      keptForLast.putIfAbsent(result.id(), idsOf(refused));
    }
    records.put(
        result.id(),
        new Link(
            changes.add(change::toString),
            type == null ? result.type() : type.id(),
            result.at().toEpochMilli(),
            records.get(result.id())));
    lastImports.computeIfAbsent(
        "last:" + result.type() + ":" + result.municipality(), key -> recalled(key, held));
  }

  void remember(String key, String value) {
    if (value.length() <= SHORT_NOTE) {
      longNotes.remove(key);
      shortNotes.put(key, value);
    } else {
      shortNotes.remove(key);
      longNotes.put(key, values.add(() -> value));
    }
  }

  @Nullable String recall(String key) {
    Integer position = longNotes.get(key);
    return position == null ? shortNotes.get(key) : values.get(position);
  }

  boolean touches(String record) {
    return records.containsKey(record);
  }

  List<Change> changesOf(String record) {
    List<Change> found = new ArrayList<>();
    for (Link link = records.get(record); link != null; link = link.earlier) {
      found.add(0, Change.parse(changes.get(link.position)));
    }
    return found;
  }

  /** The ids of the records here that are of the query's types and times. */
  List<String> candidates(Query query) {
    long from = query.from() == null ? Long.MIN_VALUE : query.from().toEpochMilli();
    long until = query.until() == null ? Long.MAX_VALUE : query.until().toEpochMilli();
    List<String> found = new ArrayList<>();
    records.forEach(
        (id, link) -> {
          if (link.at >= from
              && link.at <= until
              && (query.types().isEmpty() || query.types().contains(link.type))) {
            found.add(id);
          }
        });
    return found;
  }

  public int noteCount() {
    return shortNotes.size() + longNotes.size();
  }

  /** How many {@link #edits} there are. */
  public int size() {
    return records.size() - keptForLast.size();
  }

  /** What there is to {@link #append}. Nothing else may read the changes until it is at its end. */
  public Iterator<Edits> edits() {
    Iterator<String> ids =
        records.keySet().stream().filter(id -> !keptForLast.containsKey(id)).iterator();
    Iterator<Edits> unpacked =
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return ids.hasNext();
          }

          @Override
          public Edits next() {
            return editsOf(ids.next());
          }
        };
    return new ReadAhead<>(unpacked, each -> each.changes.get(0).set().size());
  }

  private Edits editsOf(String record) {
    return new Edits(record, changesOf(record));
  }

  /**
   * The keys of the notes to store. An index takes sorted keys fastest, but the long notes come in
   * the order in which they can be unpacked.
   */
  public List<String> notes() {
    List<String> keys = new ArrayList<>(shortNotes.keySet());
    Collections.sort(keys);
    keys.addAll(longNotes.keySet());
    return keys;
  }

  public String note(String key) {
    return requireNonNull(recall(key));
  }

  /** Appends the file's changes of one record to the history that it has by now. */
  public void append(Edits edits, History held, Ledger ledger) {
    String record = edits.record;
    if (held.record() != null
        && !idsOf(ledger.refused(record)).equals(keptForLast.getOrDefault(record, List.of()))) {
      throw new Overtaken();
    }
    History before = held;
    List<Change> own = edits.changes;
    for (int i = 0; i < own.size(); i++) {
      if (i > 0) {
        before =
            keptForLast.containsKey(record) ? ledger.history(record) : before.with(own.get(i - 1));
      }
      ledger.append(own.get(i), before);
    }
    progress.accept(Math.min(100, 100 * ++appended / records.size()));
  }

  /** Refuses if another import has come first. */
  public void check(Ledger ledger) {
    if (lastImports.entrySet().stream()
        .anyMatch(last -> !last.getValue().equals(recalled(last.getKey(), ledger)))) {
      throw new Overtaken();
    }
  }

  /** Stores what is left once the records and the notes are stored. */
  public void finish(Ledger ledger) {
    check(ledger);
    keptForLast.keySet().forEach(id -> append(editsOf(id), ledger.history(id), ledger));
    lastImports.keySet().forEach(key -> ledger.remember(key, mark));
  }

  /** Stores everything within the caller's transaction. */
  public void storeAtOnce(Ledger ledger) {
    edits().forEachRemaining(each -> append(each, ledger.history(each.record), ledger));
    notes().forEach(key -> ledger.remember(key, note(key)));
    finish(ledger);
  }

  private static String recalled(String key, Ledger ledger) {
    return requireNonNullElse(ledger.recall(key), "");
  }

  private static List<String> idsOf(List<Change> changes) {
    return changes.stream().map(Change::id).sorted().collect(toList());
  }
}
