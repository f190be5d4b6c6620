package jp.genba.importing;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import jp.genba.change.Draft;
import jp.genba.change.Ids;
import jp.genba.change.Ledger;
import jp.genba.change.Recorder;
import jp.genba.intake.Options;
import jp.genba.intake.Reading;
import jp.genba.intake.Row;
import jp.genba.record.Casualty;
import jp.genba.record.FieldRecord;
import jp.genba.record.Position;
import jp.genba.record.RecordType;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.JsonText;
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
 *   <li>A time from a title or a default is only for new records, since tomorrow's title has
 *       another.
 *   <li>A new row's id follows from the file, so two devices that import it make one record.
 * </ul>
 */
final class RowMatcher {
  /**
   * A row, apart from its fields.
   *
   * @param memory the key under which the ledger remembers its content
   * @param id the id that it gets if it is new
   * @param stated gives its fields, with a null for each empty cell
   */
  private record Sent(
      String key,
      Text place,
      RecordType type,
      String memory,
      String id,
      boolean timeAssumed,
      Supplier<JsonObject> stated) {

    /** Many rows may have to wait for the end of the file, so their fields are compressed. */
    Sent keptIn(CompressedTexts texts) {
      JsonObject fields = stated.get();
      int position = texts.add(() -> JsonText.of(fields));
      return new Sent(
          key, place, type, memory, id, timeAssumed, () -> Json.object(texts.get(position)));
    }

    RowKeys keys() {
      JsonObject fields = stated.get();
      fields.asMap().values().removeIf(JsonElement::isJsonNull);
      return new RowKeys(type, fields);
    }

    /** What the row says of a record that is already held. */
    JsonObject correcting() {
      JsonObject fields = stated.get();
      if (timeAssumed) {
        fields.remove("at");
      }
      return fields;
    }
  }

  private static final Pattern DIGIT = Pattern.compile("[0-9]");

  private final Recorder recorder;
  private final Ledger ledger;
  private final Reading reading;
  private final ImportCounter counter;
  private final StoredRecords stored;
  private final RowEdits edits;
  private final String series;
  private final boolean isLedger;
  private final Map<String, String> seriesByTown = new HashMap<>();
  private final KeyNumbers occurrences = new KeyNumbers();
  private final List<String> numberedRows = new ArrayList<>();
  // Which of those rows, counted from 1, first had each 整理番号.
  private final KeyNumbers firstWithNumber = new KeyNumbers();
  private final List<Sent> waiting = new ArrayList<>();
  private final CompressedTexts waitingFields = new CompressedTexts();
  private @Nullable JsonElement lastTime;

  /**
   * JSON Lines are not matched as a ledger's rows are: a line that differs at all is a new record.
   */
  RowMatcher(
      Recorder recorder,
      Reading reading,
      ImportCounter counter,
      StoredRecords stored,
      RowEdits edits,
      String series,
      boolean isLedger) {
    this.recorder = recorder;
    this.ledger = recorder.ledger();
    this.reading = reading;
    this.counter = counter;
    this.stored = stored;
    this.edits = edits;
    this.series = series;
    this.isLedger = isLedger;
  }

  /** The time of the ledger's last row so far. */
  @Nullable JsonElement lastTime() {
    return lastTime;
  }

  void take(Row row, RecordType type, long position) {
    JsonObject fields = recorder.parse(type, row.draft().given());
    RowKeys keys = new RowKeys(type, fields);
    String content = Digests.sha256(keys.whole()).substring(0, 32);
    String memory = "row:" + content + ":" + occurrences.merge(content, 1, Integer::sum);
    String id = newId(fields, memory, position);
    Sent sent =
        new Sent(
            row.key(),
            row.place(),
            type,
            memory,
            id,
            row.timeAssumed(),
            () -> stated(row, type, fields));
    String known = ledger.recall(memory);
    if (isLedger) {
      checkNumber(row, keys);
      stored.expect(keys);
      lastTime = fields.get("at");
      if (row.timeAssumed()) {
        stored.expectTimeless(type);
      }
    }
    if (known != null) {
      recognise(keys, known);
      seenBefore(sent, known);
    } else if (ledger.get(id) != null) {
      recognise(keys, id);
      same(sent, id);
    } else if (!isLedger || stored.isEmpty() || !placeAmongHeld(sent, keys)) {
      create(sent, keys);
    }
  }

  private String newId(JsonObject fields, String memory, long position) {
    // Two towns may import one file whose rows name no municipality.
    String town = String.valueOf(Json.string(fields, "municipality"));
    // Answers may leave rows out or split them, and then a position no longer names one row.
    if (!reading.options().answers().isEmpty() || reading.interview().hasMemories()) {
      return Digests.uuid(series + town + memory);
    }
    return Ids.inSeries(
        seriesByTown.computeIfAbsent(town, first -> Digests.sha256(series + town)), position);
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

  private void checkNumber(Row row, RowKeys keys) {
    String number = keys.number();
    if (number == null) {
      return;
    }
    numberedRows.add(row.key());
    int first = firstWithNumber.merge(row.table() + "!" + number, numberedRows.size(), Math::min);
    if (first < numberedRows.size()) {
      throw new Refusal(
          "intake.repeated-number",
          Json.requiredString(keys.fields(), "serial"),
          numberedRows.get(first - 1));
    }
  }

  /** A row that has since been corrected is either an old copy or a change of mind. */
  private void seenBefore(Sent sent, String id) {
    FieldRecord held = isLedger && edits.hasEdited(id) ? ledger.get(id) : null;
    if (held == null) {
      stored.claim(id);
      counter.unchanged();
    } else {
      offer(sent, held);
    }
  }

  private boolean placeAmongHeld(Sent sent, RowKeys keys) {
    Optional<FieldRecord> equal = stored.withContent(keys);
    if (!equal.isPresent() && sent.timeAssumed) {
      equal = stored.withContentButTime(keys);
      equal.ifPresent(any -> reading.count("table.same-but-time"));
    }
    if (equal.isPresent()) {
      recognise(keys, equal.get().id());
      if (equal.get().withdrawn()) {
        offer(sent, equal.get());
      } else {
        same(sent, equal.get().id());
      }
      return true;
    }
    Optional<FieldRecord> held = stored.withNumberAndPlace(keys);
    if (held.isPresent() && !mayBeAnother(held.get(), sent)) {
      recognise(keys, held.get().id());
      correct(sent, held.get());
    } else if (stored.hasNumber(keys) || stored.atPlace(keys).isPresent()) {
      // Later rows may yet show which ledger this is, or prove to be the record at this place.
      waiting.add(sent.keptIn(waitingFields));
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
    return !DIGIT.matcher(Spelling.narrow(held.text("place", "") + held.text("address", ""))).find()
        && new Casualty(held).name().isEmpty()
        && (Position.of(held) == null || Position.isApproximate(held))
        && edits.lowers(held, sent.type, sent.correcting());
  }

  /** Rows with no place may be alike by chance, and so show nothing about their ledger. */
  private void recognise(RowKeys keys, String id) {
    if (keys.fields().has("serial") && keys.place() != null) {
      stored.recognise(id);
    }
  }

  void finish() {
    for (Sent sent : waiting) {
      reading.attempt(sent.place, () -> placeAtLast(sent));
    }
  }

  private void placeAtLast(Sent sent) {
    RowKeys keys = sent.keys();
    FieldRecord namesake = stored.withNumber(keys).orElse(null);
    if (namesake == null) {
      Optional<FieldRecord> held = stored.atPlace(keys);
      if (held.isPresent()) {
        offer(sent, held.get());
      } else {
        create(sent, keys);
      }
    } else if (stored.isOfThisLedger(namesake)
        && RowKeys.onlyRename(edits.changes(namesake, sent.correcting()))) {
      correct(sent, namesake);
    } else {
      if (reading.options().decision(sent.key) == null) {
        reading.count("intake.number-only");
      }
      offer(sent, namesake);
    }
  }

  private void offer(Sent sent, FieldRecord held) {
    JsonObject changes = edits.changes(held, sent.correcting());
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
      create(sent, sent.keys());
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
    edits.apply(held, sent.correcting());
  }

  /** Where it can, the id follows from the row, so two editions of a ledger make one record. */
  private void create(Sent sent, RowKeys keys) {
    JsonObject fields = keys.fields();
    String identity = isLedger ? keys.identity() : null;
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
}
