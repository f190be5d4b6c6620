package jp.genba.change;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jp.genba.compatibility.Internal;
import jp.genba.office.Municipality;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.Names;
import jp.genba.record.RecordType;
import jp.genba.record.Validation;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The one way in which records are made and edited: checks a draft and appends its change. */
public final class Recorder {
  /** What a save came to. */
  public enum Effect {
    CREATED,
    EDITED,
    UNCHANGED
  }

  public record Saved(FieldRecord record, Effect effect) {}

  private final Ledger ledger;
  private final Author author;
  private final Ids ids;
  private final Moment moment;
  private final Names names;
  private final String time;

  public Recorder(Ledger ledger, Author author, Ids ids, Moment moment, Names names) {
    this.ledger = ledger;
    this.author = author;
    this.ids = ids;
    this.moment = moment;
    this.names = names;
    this.time = JapanTime.iso(moment.now().truncatedTo(ChronoUnit.SECONDS));
  }

  public Recorder(Ledger ledger, Author author, Ids ids, Moment moment) {
    this(ledger, author, ids, moment, new KnownNames(ledger, author.office()));
  }

  public Ledger ledger() {
    return ledger;
  }

  public Author author() {
    return author;
  }

  public Instant now() {
    return moment.now();
  }

  /** Makes a record, timed now unless it says otherwise. */
  public FieldRecord create(RecordType type, JsonObject given) {
    return save(Draft.of(type, given)).record();
  }

  /** Sets the given fields, which also settles any conflict on them. */
  public FieldRecord edit(String id, JsonObject given) {
    return save(Draft.edit(id, given)).record();
  }

  /** Saves what a person typed: a new record with no time is timed now. */
  public Saved save(Draft draft) {
    return save(draft, true);
  }

  /** Saves what a file holds: a new record must give its time. */
  public Saved saveDated(Draft draft) {
    return save(draft, false);
  }

  /** The fields that a new record would have, checked, with nothing stored. */
  public JsonObject parse(RecordType type, JsonObject given) {
    JsonObject set = parseNew(type, given);
    Validation.check(type, set);
    return set;
  }

  /**
   * Like {@link #saveDated}, for fields that {@link #parse} gave and that need no second reading.
   */
  @Internal
  public Saved saveParsed(String id, RecordType type, JsonObject fields) {
    if (type.role() == RecordType.Role.DECISION || ledger.history(id).record() != null) {
      return saveDated(new Draft(id, type, fields, null));
    }
    Map<String, JsonElement> byName = new HashMap<>(fields.asMap());
    JsonObject set = new JsonObject();
    for (Field field : type.fields()) {
      JsonElement value = byName.get(field.name());
      if (value != null) {
        set.add(field.name(), value);
      }
    }
    Change change = new Change(envelope(id, type, set, List.of()));
    return new Saved(ledger.append(change, History.NONE), Effect.CREATED);
  }

  private Saved save(Draft draft, boolean useClock) {
    String id = draft.id() == null ? ids.record() : draft.id();
    History history = draft.id() == null ? History.NONE : ledger.history(id);
    FieldRecord current = history.record();
    RecordType type = typeOf(draft, current);
    if (type.role() == RecordType.Role.DECISION && !author.onServer()) {
      throw new Refusal("change.server-only", type.label());
    }
    if (current != null) {
      return edit(draft, type, history, current);
    }
    JsonObject set = parseNew(type, draft.given());
    boolean clocked = useClock && !set.has("at");
    if (clocked) {
      JsonObject timed = new JsonObject();
      Instant at = requireNonNullElse(draft.observed(), now());
      timed.addProperty("at", JapanTime.iso(at.truncatedTo(ChronoUnit.SECONDS)));
      timed.asMap().putAll(set.asMap());
      if (draft.observed() == null && ledger.isTimeGuessed()) {
        timed.addProperty("timeDoubtful", true);
      }
      set = timed;
    }
    Validation.check(type, set);
    if (type.role() == RecordType.Role.DECISION
        && type.field("madeOn") != null
        && !set.has("madeOn")) {
      set.asMap()
          .putAll(
              ledger.lineageOf(new FieldRecord(id, type.id(), set, "", "", "", Map.of())).asMap());
    }
    JsonObject change = envelope(id, type, set, List.of());
    if (clocked) {
      change.addProperty("clocked", moment.correction().toMillis() / 1000);
    }
    return new Saved(ledger.append(new Change(change), history), Effect.CREATED);
  }

  private JsonObject parseNew(RecordType type, JsonObject given) {
    JsonObject whole =
        type == RecordType.TASK_REPORT ? TaskReports.completed(given, ledger) : given;
    JsonObject set = Validation.parse(type, whole, new JsonObject(), names);
    set.asMap().values().removeIf(JsonElement::isJsonNull);
    if (type.isLocal()
        && !set.has("municipality")
        && author.office() instanceof Municipality town) {
      set.addProperty("municipality", town.id());
    }
    return set;
  }

  private Saved edit(Draft draft, RecordType type, History history, FieldRecord current) {
    History seen = draft.version() == null ? history : history.asOf(draft.version());
    JsonObject base = seen.fields();
    JsonObject given = draft.given().deepCopy();
    // What a later version wrote may come back in an export, and is no mistake while untouched.
    given
        .entrySet()
        .removeIf(
            each -> draft.version() != null && each.getValue().equals(base.get(each.getKey())));
    JsonObject set = Validation.parse(type, given, base, names);
    boolean settles = draft.version() == null;
    set.entrySet()
        .removeIf(
            each ->
                each.getValue()
                        .equals(requireNonNullElse(base.get(each.getKey()), JsonNull.INSTANCE))
                    && !(settles && current.conflicts().containsKey(each.getKey())));
    if (set.isEmpty() || (seen != history && isAlreadySo(set, current))) {
      return new Saved(current, Effect.UNCHANGED);
    }
    if (!author.onServer() && !Author.mayEdit(author.office(), current)) {
      throw new Refusal("change.other-office", current.show("municipality"));
    }
    if (set.has("at") && current.timeDoubtful() && !set.has("timeDoubtful")) {
      set.add("timeDoubtful", JsonNull.INSTANCE);
    }
    if (set.has("municipality") && current.flag("accepted") && !set.has("accepted")) {
      // A record that moves to another municipality must be accepted there anew.
      set.add("accepted", JsonNull.INSTANCE);
    }
    if ((set.has("lat") || set.has("lon")) && base.has("accuracy") && !given.has("accuracy")) {
      // The accuracy was that of the old position.
      set.add("accuracy", JsonNull.INSTANCE);
    }
    if (outgrowsItsMerge(type, current, set)) {
      set.add("duplicateOf", JsonNull.INSTANCE);
    }
    List<Change> refused = ledger.refused(current.id());
    for (Change each : refused) {
      for (String field : each.set().keySet()) {
        set.asMap()
            .putIfAbsent(field, requireNonNullElse(current.fields().get(field), JsonNull.INSTANCE));
      }
    }
    Validation.checkEdit(type, base, set);
    List<String> after = new ArrayList<>(seen.ids());
    refused.forEach(each -> after.remove(each.id()));
    Change change = new Change(envelope(current.id(), type, set, after));
    return new Saved(ledger.append(change, history), Effect.EDITED);
  }

  /** Worse news of a record that was merged away must be counted, so the pair is reviewed again. */
  private boolean outgrowsItsMerge(RecordType type, FieldRecord current, JsonObject set) {
    String into = current.text("duplicateOf");
    FieldRecord kept =
        into == null || set.has("duplicateOf") || current.withdrawn() ? null : ledger.get(into);
    if (kept == null) {
      return false;
    }
    return type.ownFields().stream()
        .filter(field -> set.has(field.name()) && !field.is(Field.Trait.PERSONAL))
        .anyMatch(
            field ->
                field.isGraver(set.get(field.name()), current)
                    && field.isGraver(set.get(field.name()), kept));
  }

  private static boolean isAlreadySo(JsonObject set, FieldRecord current) {
    return set.entrySet().stream()
        .allMatch(
            each ->
                each.getValue()
                    .equals(
                        requireNonNullElse(
                            current.fields().get(each.getKey()), JsonNull.INSTANCE)));
  }

  private static RecordType typeOf(Draft draft, @Nullable FieldRecord current) {
    RecordType given = draft.type();
    if (current == null) {
      if (given == null) {
        throw new Refusal(
            draft.id() == null ? "change.needs-type" : "change.unknown-id", RecordType.observed());
      }
      return given;
    }
    RecordType held = RecordType.find(current.type());
    if (held == null) {
      throw new Refusal("change.later-type", current.type());
    }
    if (given != null && given != held) {
      throw new Refusal("change.other-type", current.id(), held.id(), given.id());
    }
    return held;
  }

  private JsonObject envelope(String record, RecordType type, JsonObject set, List<String> after) {
    JsonObject json = new JsonObject();
    json.addProperty("id", ids.change());
    json.addProperty("record", record);
    json.addProperty("type", type.id());
    json.addProperty("by", author.name());
    json.addProperty("from", author.office().id());
    json.addProperty("time", time);
    json.add("set", set);
    if (!after.isEmpty()) {
      json.add("after", Json.array(after));
    }
    List<String> personal = new ArrayList<>(set.keySet());
    personal.removeIf(name -> !type.isPersonal(name));
    if (!personal.isEmpty()) {
      json.add("personal", Json.array(personal));
    }
    return json;
  }
}
