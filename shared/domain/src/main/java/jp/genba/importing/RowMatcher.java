package jp.genba.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jp.genba.change.Draft;
import jp.genba.change.Ids;
import jp.genba.change.KnownNames;
import jp.genba.change.Ledger;
import jp.genba.change.Recorder;
import jp.genba.damage.Entry;
import jp.genba.intake.Options;
import jp.genba.intake.Reading;
import jp.genba.intake.Row;
import jp.genba.office.Municipality;
import jp.genba.record.Casualty;
import jp.genba.record.Field;
import jp.genba.record.FieldRecord;
import jp.genba.record.Names;
import jp.genba.record.Position;
import jp.genba.record.RecordType;
import jp.genba.record.Validation;
import jp.genba.text.Digests;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;
import jp.genba.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Places the rows that have no id, since ledgers are corrected and sent again.
 *
 * <ul>
 *   <li>A row is known by its content, or by its 整理番号 together with its place. Two identical rows
 *       stay two records.
 *   <li>A number alone proves nothing, since every ledger starts from 1. The user decides.
 *   <li>A changed row at the place of a record that no other row accounts for is offered as its
 *       correction, and the user decides.
 *   <li>A row sets only what changed since it was last sent, so edits made meanwhile stand.
 *   <li>A time from a title or a default is only for new records, since tomorrow's title has
 *       another.
 *   <li>A known row that is now struck out, or reports no damage, is offered as a withdrawal.
 *   <li>A new row's id follows from the file, so two devices that import it make one record.
 * </ul>
 */
final class RowMatcher {
  /**
   * A row. Many may have to wait for the end of the file.
   *
   * @param stated the position of its fields in the compressed texts, with a null for each empty
   *     cell
   * @param memory the key under which the ledger remembers its content
   * @param id the id that it gets if it is new
   */
  private record Sent(
      String key,
      Text place,
      RecordType type,
      int stated,
      String memory,
      String id,
      boolean timeAssumed) {}

  private final Recorder recorder;
  private final Ledger ledger;
  private final Reading reading;
  private final ImportCounter counter;
  private final String series;
  private final boolean isLedger;
  private final StoredRecords stored;
  private final Names names;
  private final Map<String, Integer> occurrences = new HashMap<>();
  private final Map<String, String> numbered = new HashMap<>();
  private final List<Sent> waiting = new ArrayList<>();
  private final List<Row> takenBack = new ArrayList<>();
  private final CompressedTexts tape = new CompressedTexts();
  private @Nullable JsonElement lastTime;

  /**
   * JSON Lines are not matched as a ledger's rows are: a line that differs at all is a new record.
   */
  RowMatcher(
      Recorder recorder, Reading reading, ImportCounter counter, String series, boolean isLedger) {
    this.recorder = recorder;
    this.ledger = recorder.ledger();
    this.reading = reading;
    this.counter = counter;
    this.series = series;
    this.isLedger = isLedger;
    this.stored = new StoredRecords(ledger);
    this.names = new KnownNames(ledger, recorder.author().office(), true, reading.plans());
  }

  void claim(String id) {
    stored.claim(id);
  }

  void take(Row row, RecordType type, long position) {
    JsonObject fields = recorder.parse(type, row.draft().given());
    String content = Digests.sha256(type.id() + Json.canonical(fields)).substring(0, 32);
    String memory = "row:" + content + ":" + occurrences.merge(content, 1, Integer::sum);
    // Two towns may import one file whose rows name no municipality.
    String ofTown = series + Json.string(fields, "municipality");
    // Answers may leave rows out or split them, and then a position no longer names one row.
    boolean answered = !reading.options().answers().isEmpty() || reading.interview().hasMemories();
    String id =
        answered ? Digests.uuid(ofTown + memory) : Ids.inSeries(Digests.sha256(ofTown), position);
    Sent sent =
        new Sent(
            row.key(),
            row.place(),
            type,
            tape.add(stated(row, type, fields).toString()),
            memory,
            id,
            row.timeAssumed());
    String known = ledger.recall(memory);
    if (isLedger) {
      checkNumber(row, type, fields);
      stored.load(type, fields);
      lastTime = fields.get("at");
      if (row.timeAssumed()) {
        stored.loadTimeless(type);
      }
    }
    if (known != null) {
      recognise(sent, fields, known);
      seenBefore(sent, known);
    } else if (ledger.get(id) != null) {
      recognise(sent, fields, id);
      same(sent, id);
    } else if (!isLedger || !placeAmongHeld(sent, fields)) {
      create(sent, fields);
    }
  }

  private static JsonObject stated(Row row, RecordType type, JsonObject fields) {
    JsonObject stated = fields.deepCopy();
    for (String name : row.draft().given().keySet()) {
      if (!stated.has(name) && type.field(name) != null && !type.isPersonal(name)) {
        stated.add(name, JsonNull.INSTANCE);
      }
    }
    // A row that is back undoes the withdrawal that its ledger made, and no other.
    stated.asMap().putIfAbsent("withdrawn", JsonNull.INSTANCE);
    return stated;
  }

  private void checkNumber(Row row, RecordType type, JsonObject fields) {
    String number = StoredRecords.number(type, fields);
    String earlier =
        number == null ? null : numbered.putIfAbsent(row.table() + "!" + number, row.key());
    if (earlier != null) {
      throw new Refusal("intake.repeated-number", Json.requiredString(fields, "serial"), earlier);
    }
  }

  /** A row that has since been corrected is either an old copy or a change of mind. */
  private void seenBefore(Sent sent, String id) {
    FieldRecord held = isLedger && ledger.recall("sent:" + id) != null ? ledger.get(id) : null;
    if (held == null) {
      stored.claim(id);
      counter.unchanged();
    } else {
      offer(sent, held);
    }
  }

  private boolean placeAmongHeld(Sent sent, JsonObject fields) {
    Optional<FieldRecord> equal = stored.withContent(sent.type, fields);
    if (!equal.isPresent() && sent.timeAssumed) {
      equal = stored.withContentButTime(sent.type, fields);
      equal.ifPresent(any -> reading.count("table.same-but-time"));
    }
    if (equal.isPresent()) {
      recognise(sent, fields, equal.get().id());
      if (equal.get().withdrawn()) {
        offer(sent, equal.get());
      } else {
        same(sent, equal.get().id());
      }
      return true;
    }
    Optional<FieldRecord> held = stored.withNumberAndPlace(sent.type, fields);
    if (held.isPresent() && !mayBeAnother(held.get(), sent)) {
      recognise(sent, fields, held.get().id());
      correct(sent, held.get());
    } else if (stored.hasNumber(sent.type, fields)
        || stored.atPlace(sent.type, fields).isPresent()) {
      // Later rows may yet show which ledger this is, or prove to be the record at this place.
      waiting.add(sent);
    } else {
      return false;
    }
    return true;
  }

  /**
   * A number and the name of a district fit many houses. That is too little to lower a grade or a
   * count by, so the user is asked.
   */
  private boolean mayBeAnother(FieldRecord held, Sent sent) {
    JsonObject changes = changes(held, correcting(sent));
    FieldRecord edited =
        new FieldRecord(held.id(), held.type(), held.fields().deepCopy(), "", "", "", Map.of());
    edited.fields().asMap().putAll(changes.asMap());
    boolean lowers =
        Entry.SOURCES.matches(held)
            && sent.type.ownFields().stream()
                .filter(
                    field ->
                        !field.is(Field.Trait.PERSONAL)
                            && changes.has(field.name())
                            && held.fields().has(field.name()))
                .anyMatch(field -> field.isGraver(held.fields().get(field.name()), edited));
    return lowers
        && new Casualty(held).name().isEmpty()
        && (Position.of(held) == null || Position.isApproximate(held))
        && !Spelling.narrow(held.text("place", "") + held.text("address", ""))
            .matches("(?s).*[0-9].*");
  }

  /** Rows with no place may be alike by chance, and so show nothing about their ledger. */
  private void recognise(Sent sent, JsonObject fields, String id) {
    if (fields.has("serial") && StoredRecords.hasPlace(sent.type, fields)) {
      stored.recognise(id);
    }
  }

  void finish() {
    for (Sent sent : waiting) {
      reading.attempt(sent.place, () -> placeAtLast(sent));
    }
    // These come last, so that a record for which a standing row accounts is never offered.
    for (Row row : takenBack) {
      reading.attempt(row.place(), () -> offerToWithdraw(row));
    }
  }

  /** Takes a row that gives no record, but may have given one in an earlier edition. */
  void takeBack(Row row, RecordType type) {
    stored.load(type, row.draft().given());
    takenBack.add(row);
  }

  private void offerToWithdraw(Row row) {
    String id = row.draft().id();
    FieldRecord held = id != null ? ledger.get(id) : recordOf(row.draft());
    JsonObject withdrawal = Json.of("withdrawn", true);
    if (held == null) {
      return;
    }
    stored.claim(held.id());
    if (changes(held, withdrawal).isEmpty()) {
      return;
    }
    Options.Decision decision = reading.options().decision(row.key());
    counter.offer(new Correction(row.key(), row.place(), held, withdrawal, decision));
    if (decision == Options.Decision.CORRECT) {
      apply(held, withdrawal);
    } else if (decision != null) {
      counter.skip("intake.turned-down");
    }
  }

  private @Nullable FieldRecord recordOf(Draft draft) {
    RecordType type = requireNonNull(draft.type());
    JsonObject fields = Validation.parse(type, draft.given(), new JsonObject(), names);
    fields.asMap().values().removeIf(JsonElement::isJsonNull);
    if (!fields.has("at")) {
      fields.add(
          "at",
          requireNonNullElse(
              lastTime,
              new JsonPrimitive(JapanTime.iso(recorder.now().truncatedTo(ChronoUnit.SECONDS)))));
    }
    if (type.isLocal()
        && !fields.has("municipality")
        && recorder.author().office() instanceof Municipality town) {
      fields.addProperty("municipality", town.id());
    }
    return stored.takenBackBy(type, fields).orElse(null);
  }

  private void placeAtLast(Sent sent) {
    JsonObject fields = fieldsOf(sent);
    FieldRecord namesake = stored.withNumber(sent.type, fields).orElse(null);
    if (namesake == null) {
      Optional<FieldRecord> held = stored.atPlace(sent.type, fields);
      if (held.isPresent()) {
        offer(sent, held.get());
      } else {
        create(sent, fields);
      }
    } else if (stored.isOfThisLedger(namesake)
        && StoredRecords.onlyRename(changes(namesake, correcting(sent)))) {
      correct(sent, namesake);
    } else {
      if (reading.options().decision(sent.key) == null) {
        reading.count("intake.number-only");
      }
      offer(sent, namesake);
    }
  }

  private void offer(Sent sent, FieldRecord held) {
    JsonObject changes = changes(held, correcting(sent));
    if (changes.isEmpty()) {
      same(sent, held.id());
      return;
    }
    Options.Decision decision = reading.options().decision(sent.key);
    stored.claim(held.id());
    counter.offer(new Correction(sent.key, sent.place, held, changes, decision));
    if (decision == Options.Decision.CORRECT) {
      correct(sent, held);
    } else if (decision == Options.Decision.ADD) {
      create(sent, fieldsOf(sent));
    } else if (decision == Options.Decision.SKIP) {
      counter.skip("intake.turned-down");
    }
  }

  private void same(Sent sent, String id) {
    stored.claim(id);
    ledger.remember(sent.memory, id);
    counter.unchanged();
  }

  private void correct(Sent sent, FieldRecord held) {
    stored.claim(held.id());
    ledger.remember(sent.memory, held.id());
    apply(held, correcting(sent));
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

  private void apply(FieldRecord held, JsonObject stated) {
    counter.save(Draft.edit(held.id(), changes(held, stated)), held);
    JsonObject sent = lastSent(held);
    if (stated.entrySet().stream().anyMatch(each -> differs(each, sent))) {
      sent.asMap().putAll(stated.asMap());
      ledger.remember("sent:" + held.id(), sent.toString());
    }
  }

  /** The fields in which the row differs both from what was last sent and from the record. */
  private JsonObject changes(FieldRecord held, JsonObject stated) {
    JsonObject sent = lastSent(held);
    JsonObject changes = stated.deepCopy();
    changes.entrySet().removeIf(each -> !differs(each, sent) || !differs(each, held.fields()));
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

  /** Where it can, the id follows from the row, so two editions of a ledger make one record. */
  private void create(Sent sent, JsonObject fields) {
    String identity = isLedger ? StoredRecords.identity(sent.type, fields) : null;
    String id = identity == null ? sent.id : Digests.uuid(identity);
    if (identity != null && ledger.get(id) != null) {
      id = sent.id;
    }
    if (isLedger) {
      counter.createFromRow(id, sent.type, fields);
    } else {
      counter.save(new Draft(id, sent.type, fields, null));
    }
    ledger.remember(sent.memory, id);
    String town = Json.string(fields, "municipality");
    if (isLedger
        && town != null
        && !recorder.author().onServer()
        && !recorder.author().office().covers(town)) {
      reading.count("intake.over-the-border");
    }
  }

  /** What the row says of a record that is already held. */
  private JsonObject correcting(Sent sent) {
    JsonObject stated = statedOf(sent);
    if (sent.timeAssumed) {
      stated.remove("at");
    }
    return stated;
  }

  private JsonObject statedOf(Sent sent) {
    return Json.object(tape.get(sent.stated));
  }

  private JsonObject fieldsOf(Sent sent) {
    JsonObject fields = statedOf(sent);
    fields.asMap().values().removeIf(JsonElement::isJsonNull);
    return fields;
  }
}
