package jp.genba.change;

import static java.util.stream.Collectors.toList;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jp.genba.record.FieldRecord;
import org.jspecify.annotations.Nullable;

/** The changes of one record that a replica holds. Any order of arrival gives an equal history. */
public final class History {
  /**
   * Sorts each change after those that its author had seen, whose lists of seen changes are always
   * shorter.
   */
  static final Comparator<Change> ORDER =
      Comparator.comparingInt((Change change) -> change.after().size()).thenComparing(Change::id);

  public static final History NONE = new History(List.of());

  private final List<Change> changes;
  private final @Nullable FieldRecord record;

  private History(List<Change> changes) {
    this.changes = changes;
    this.record = changes.isEmpty() ? null : new Merge(changes).record();
  }

  /** A repeat is dropped, unless it brings the personal details that the first copy lacked. */
  public static History of(Collection<Change> changes) {
    Map<String, Change> distinct = new HashMap<>();
    for (Change change : changes) {
      distinct.merge(change.id(), change, (held, again) -> held.isWithheld() ? again : held);
    }
    List<Change> ordered = new ArrayList<>(distinct.values());
    ordered.sort(ORDER);
    return new History(Collections.unmodifiableList(ordered));
  }

  public History with(Change change) {
    if (changes.isEmpty()) {
      return new History(List.of(change));
    }
    List<Change> more = new ArrayList<>(changes);
    more.add(change);
    return of(more);
  }

  public List<Change> changes() {
    return changes;
  }

  public List<String> ids() {
    return changes.stream().map(Change::id).collect(toList());
  }

  public @Nullable Change find(String id) {
    for (Change change : changes) {
      if (change.id().equals(id)) {
        return change;
      }
    }
    return null;
  }

  /** The merged record; null while there is no change. */
  public @Nullable FieldRecord record() {
    return record;
  }

  public JsonObject fields() {
    return record == null ? new JsonObject() : record.fields();
  }

  /** What the author of this change saw, as far as it is held here. */
  public History before(Change change) {
    return change.after().isEmpty() ? NONE : only(new HashSet<>(change.after()));
  }

  /** The history as it stood at a record's {@code version}; this one if that is not held here. */
  public History asOf(String version) {
    Set<String> ids = new HashSet<>();
    for (String id : version.trim().split(" +")) {
      Change head = find(id);
      if (head == null) {
        return this;
      }
      ids.add(id);
      ids.addAll(head.after());
    }
    return only(ids);
  }

  private History only(Set<String> ids) {
    List<Change> kept =
        changes.stream().filter(change -> ids.contains(change.id())).collect(toList());
    return kept.size() == changes.size() ? this : new History(kept);
  }
}
