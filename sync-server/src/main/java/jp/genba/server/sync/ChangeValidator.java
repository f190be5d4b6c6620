package jp.genba.server.sync;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.util.Collections;
import java.util.List;
import jp.genba.change.Author;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.record.Validation;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.store.Authority;
import jp.genba.text.Faults;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a device may add a change to a record, and whether the change is valid.
 *
 * @param isServer whether it is the office's own server, which may also make its decisions
 */
record ChangeValidator(Office office, boolean isServer) {
  ChangeValidator(EnrolledDevice device) {
    this(device.office(), device.isServer());
  }

  /** Checks what needs no other change: the envelope and the size. */
  static Change open(JsonObject json) {
    Change change = new Change(json);
    change.checkEnvelope();
    if (change.toString().length() > Change.LONGEST) {
      throw new Refusal("record.too-long", Change.LONGEST);
    }
    return change;
  }

  /**
   * The history of a new record with this one change, if it may be added. Most changes are such,
   * and checking them needs no write lock.
   */
  @Nullable History alone(Change change) {
    if (!change.after().isEmpty()) {
      return null;
    }
    try {
      check(change, History.NONE);
      return History.NONE.with(change);
    } catch (Refusal toBeJudgedWithItsHistory) {
      return null;
    }
  }

  /** Refuses with the reason that the device will show. */
  void check(Change change, History history) {
    RecordType type = RecordType.find(change.type());
    History past = history.before(change);
    if (isServer) {
      Authority.checkDecision(
          office, change, past.record() == null ? history.record() : past.record());
    } else if (type != null && type.role() == RecordType.Role.DECISION) {
      throw new Refusal("change.server-only", type.label());
    }
    checkAuthority(change, history, past);
    JsonObject fields = change.set();
    if (past.record() != null) {
      fields = new JsonObject();
      fields.asMap().putAll(past.fields().asMap());
      fields.asMap().putAll(change.set().asMap());
    }
    if (Json.isTrue(change.set().get("accepted"))
        && !office.covers(Json.string(fields, "municipality"))) {
      throw new Refusal("exchange.not-yours");
    }
    checkValues(change, fields);
    if (type != null) {
      Validation.checkEdit(type, past.fields(), change.set());
    }
    if (type == RecordType.PHOTO
        && past.record() != null
        && !Collections.disjoint(change.fields(), List.of("of", "hash", "bytes"))) {
      throw new Refusal("exchange.photo-is-fixed");
    }
  }

  /**
   * An edit is judged by the record as its author saw it, so that a later move does not void it.
   */
  private void checkAuthority(Change change, History history, History past) {
    if (!office.covers(change.from())) {
      throw new Refusal("exchange.other-author", Hokkaido.nameOf(change.from()));
    }
    FieldRecord current = history.record();
    if (current == null) {
      return;
    }
    if (!Author.mayEdit(office, requireNonNullElse(past.record(), current))
        && !isTwin(change, history)) {
      throw new Refusal("exchange.not-yours");
    }
    if (!current.type().equals(change.type())) {
      throw new Refusal("change.other-type", current.id(), current.type(), change.type());
    }
  }

  /** Whether the record was already created with this very content, as from one file. */
  private static boolean isTwin(Change change, History history) {
    return change.after().isEmpty()
        && change.withoutPersonal().fields().equals(change.withoutPersonal().set().keySet())
        && history.changes().stream()
            .anyMatch(held -> held.after().isEmpty() && held.set().equals(change.set()));
  }

  /** Fields that only a later version knows pass unchecked. Every type has a municipality. */
  private static void checkValues(Change change, JsonObject fields) {
    Faults faults = new Faults();
    change
        .set()
        .asMap()
        .forEach(
            (name, value) -> {
              Field field =
                  name.equals("municipality")
                      ? RecordType.GAUGE.field(name)
                      : RecordType.field(change.type(), name);
              if (field != null && !value.isJsonNull()) {
                faults.attempt(() -> Validation.checkStored(field, value, fields));
              }
            });
    faults.throwIfAny();
  }
}
