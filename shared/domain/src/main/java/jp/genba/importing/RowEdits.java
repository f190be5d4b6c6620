package jp.genba.importing;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.Map;
import jp.genba.change.Draft;
import jp.genba.change.Ledger;
import jp.genba.damage.Entry;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.Names;
import jp.genba.record.RecordType;
import jp.genba.record.Validation;
import jp.genba.text.Json;
import jp.genba.text.JsonText;

/**
 * Edits a held record from its row. A row sets only what changed since it was last sent, so edits
 * made meanwhile stand.
 */
final class RowEdits {
  private final Ledger ledger;
  private final ImportCounter counter;
  private final Names names;

  RowEdits(Ledger ledger, ImportCounter counter, Names names) {
    this.ledger = ledger;
    this.counter = counter;
    this.names = names;
  }

  /** Whether a row has edited the record since it was made. */
  boolean hasEdited(String id) {
    return ledger.recall("sent:" + id) != null;
  }

  /** Edits a record from a row that has its id, but no version of it that is held here. */
  void update(FieldRecord held, RecordType type, JsonObject given) {
    JsonObject readable = given.deepCopy();
    // What a later version wrote may come back in an export, and is no mistake while untouched.
    readable
        .entrySet()
        .removeIf(
            each ->
                type.field(each.getKey()) == null
                    && each.getValue().equals(held.fields().get(each.getKey())));
    apply(held, Validation.parse(type, readable, held.fields(), names));
  }

  void apply(FieldRecord held, JsonObject stated) {
    JsonObject sent = lastSent(held);
    counter.save(Draft.edit(held.id(), changes(held, stated, sent)), held);
    if (stated.entrySet().stream().anyMatch(each -> differs(each, sent))) {
      sent.asMap().putAll(stated.asMap());
      ledger.remember("sent:" + held.id(), JsonText.of(sent));
    }
  }

  /** The fields in which the row differs both from what was last sent and from the record. */
  JsonObject changes(FieldRecord held, JsonObject stated) {
    return changes(held, stated, lastSent(held));
  }

  private static JsonObject changes(FieldRecord held, JsonObject stated, JsonObject sent) {
    JsonObject changes = new JsonObject();
    for (Map.Entry<String, JsonElement> each : stated.entrySet()) {
      if (differs(each, sent) && differs(each, held.fields())) {
        changes.add(each.getKey(), each.getValue().deepCopy());
      }
    }
    return changes;
  }

  private JsonObject lastSent(FieldRecord held) {
    String remembered = ledger.recall("sent:" + held.id());
    return remembered != null
        ? Json.object(remembered)
        : RoughPositions.without(ledger.history(held.id()).changes().get(0).set());
  }

  private static boolean differs(Map.Entry<String, JsonElement> field, JsonObject from) {
    return !field
        .getValue()
        .equals(requireNonNullElse(from.get(field.getKey()), JsonNull.INSTANCE));
  }

  /** Whether the row would lower one of the record's grades or counts on the damage report. */
  boolean lowers(FieldRecord held, RecordType type, JsonObject stated) {
    JsonObject changes = changes(held, stated);
    FieldRecord edited =
        new FieldRecord(held.id(), held.type(), held.fields().deepCopy(), "", "", "", Map.of());
    edited.fields().asMap().putAll(changes.asMap());
    return Entry.SOURCES.matches(held)
        && type.ownFields().stream()
            .filter(
                field ->
                    !field.is(Field.Trait.PERSONAL)
                        && changes.has(field.name())
                        && held.fields().has(field.name()))
            .anyMatch(field -> field.isGraver(held.fields().get(field.name()), edited));
  }
}
