package jp.genba.change;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.Kind;
import jp.genba.record.RecordType;
import jp.genba.record.Words;
import jp.genba.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * Works out a record from its changes: by field and by causality, never by clock or arrival.
 *
 * <ul>
 *   <li>A value stands unless another change sets the same field and had seen it.
 *   <li>Where several values stand, they are a conflict, and the gravest is shown.
 *   <li>Closing a record loses to any edit that was made without knowing of it.
 *   <li>Two creations with equal content, as when two people import one file, are one.
 * </ul>
 */
final class Merge {
  private final List<Change> changes;
  private final String type;
  private final Map<String, String> twins = new HashMap<>();
  private final Map<String, Set<String>> seenBy = new HashMap<>();
  private final JsonObject fields = new JsonObject();
  private final Map<String, List<JsonElement>> conflicts = new TreeMap<>();

  /** Takes changes in {@link History#ORDER}, at least one. */
  Merge(List<Change> ordered) {
    this.type = ordered.get(0).type();
    this.changes = new ArrayList<>(ordered);
    changes.removeIf(change -> !change.type().equals(type));
    if (changes.size() > 1) {
      // Creations come first, so only then are there two.
      if (changes.get(1).after().isEmpty()) {
        findTwins();
      }
      for (Change change : changes) {
        seenBy.put(change.id(), change.after().stream().map(this::identity).collect(toSet()));
      }
    }
  }

  private void findTwins() {
    Map<String, String> byContent = new HashMap<>();
    for (Change change : changes) {
      if (change.after().isEmpty()) {
        String content = Json.canonical(change.withoutPersonal().set());
        twins.put(change.id(), byContent.computeIfAbsent(content, first -> change.id()));
      }
    }
  }

  private String identity(String id) {
    return twins.getOrDefault(id, id);
  }

  FieldRecord record() {
    Change first = changes.get(0);
    if (changes.size() == 1) {
      first.set().asMap().forEach(this::put);
    } else {
      fieldsInOrder().forEach(this::settle);
    }
    return new FieldRecord(
        first.record(), type, fields, first.by(), first.from(), version(), conflicts);
  }

  /** The declared order puts each field after the one that its scale depends on. */
  private Set<String> fieldsInOrder() {
    Set<String> names = new TreeSet<>();
    changes.forEach(change -> names.addAll(change.fields()));
    Set<String> ordered = new LinkedHashSet<>();
    RecordType known = RecordType.find(type);
    if (known != null) {
      known.fields().stream().map(Field::name).filter(names::contains).forEach(ordered::add);
    }
    ordered.addAll(names);
    return ordered;
  }

  private void settle(String name) {
    List<Change> setting = new ArrayList<>(changes);
    setting.removeIf(change -> !change.fields().contains(name));
    List<Change> writers = setting.size() == 1 ? setting : unseen(setting);
    JsonElement only = writers.size() == 1 ? writers.get(0).set().get(name) : null;
    if (only != null && !closes(name, only)) {
      // Most fields are in no dispute.
      put(name, only);
      return;
    }
    Map<String, JsonElement> values = new TreeMap<>();
    for (Change writer : writers) {
      JsonElement value = writer.set().get(name);
      if (value != null) {
        values.put(Json.canonical(value), value);
      }
    }
    if (values.isEmpty()) {
      return;
    }
    List<JsonElement> standing = new ArrayList<>(values.values());
    if (standing.stream().allMatch(value -> closes(name, value))
        && writers.stream().allMatch(this::isOverruled)) {
      standing.add(JsonNull.INSTANCE);
    }
    standing.sort(precedence(name));
    if (standing.size() > 1) {
      conflicts.put(name, standing);
    }
    put(name, standing.get(0));
  }

  private Comparator<JsonElement> precedence(String name) {
    Field declared = RecordType.field(type, name);
    Kind kind = declared == null ? Words.LINE : declared.kind().within(fields);
    return Comparator.comparing((JsonElement value) -> closes(name, value))
        .thenComparing(kind.gravity().reversed());
  }

  private void put(String name, JsonElement value) {
    if (!value.isJsonNull()) {
      fields.add(name, value);
    }
  }

  /** Those of the changes that none of the others had seen. */
  private List<Change> unseen(List<Change> among) {
    Set<String> seen = new HashSet<>();
    among.forEach(change -> seen.addAll(seenBy.getOrDefault(change.id(), Set.of())));
    List<Change> unseen =
        among.stream().filter(change -> !seen.contains(identity(change.id()))).collect(toList());
    // Only forged changes can all have seen each other. Then none gives way.
    return unseen.isEmpty() ? among : unseen;
  }

  private boolean closes(String name, @Nullable JsonElement value) {
    Field declared = RecordType.field(type, name);
    return declared != null
        && declared.is(Field.Trait.CLOSING)
        && value != null
        && !value.isJsonNull()
        && !value.equals(new JsonPrimitive(false));
  }

  private boolean isOverruled(Change closing) {
    return changes.stream().anyMatch(other -> areConcurrent(closing, other) && isEdit(other));
  }

  private boolean areConcurrent(Change one, Change other) {
    return !identity(one.id()).equals(identity(other.id())) && !saw(one, other) && !saw(other, one);
  }

  private boolean saw(Change later, Change earlier) {
    return seenBy.getOrDefault(later.id(), Set.of()).contains(identity(earlier.id()));
  }

  /**
   * Whether the change edits what was observed, and does not merely close the record or correct its
   * clock.
   */
  private boolean isEdit(Change change) {
    Set<String> names = change.fields();
    return !(names.contains("timeDoubtful") && Set.of("at", "timeDoubtful").containsAll(names))
        && names.stream().noneMatch(name -> closes(name, change.set().get(name)));
  }

  private String version() {
    return changes.size() == 1
        ? changes.get(0).id()
        : unseen(changes).stream().map(Change::id).sorted().collect(joining(" "));
  }
}
