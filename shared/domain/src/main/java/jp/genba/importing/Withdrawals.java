package jp.genba.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import jp.genba.change.Draft;
import jp.genba.change.Recorder;
import jp.genba.intake.Options;
import jp.genba.intake.Reading;
import jp.genba.intake.Row;
import jp.genba.office.Municipality;
import jp.genba.record.FieldRecord;
import jp.genba.record.Names;
import jp.genba.record.RecordType;
import jp.genba.record.Validation;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import org.jspecify.annotations.Nullable;

/** Offers to withdraw the record of each known row that is now struck out, or reports no damage. */
final class Withdrawals {
  private final Recorder recorder;
  private final Reading reading;
  private final ImportCounter counter;
  private final StoredRecords stored;
  private final RowEdits edits;
  private final Names names;
  private final List<Row> takenBack = new ArrayList<>();

  Withdrawals(
      Recorder recorder,
      Reading reading,
      ImportCounter counter,
      StoredRecords stored,
      RowEdits edits,
      Names names) {
    this.recorder = recorder;
    this.reading = reading;
    this.counter = counter;
    this.stored = stored;
    this.edits = edits;
    this.names = names;
  }

  /** Takes a row that gives no record, but may have given one in an earlier edition. */
  void take(Row row, RecordType type) {
    stored.expect(new RowKeys(type, row.draft().given()));
    takenBack.add(row);
  }

  /**
   * Call it last, so that a record for which a standing row accounts is never offered.
   *
   * @param lastTime the time of the last row that stands, for those that give none
   */
  void finish(@Nullable JsonElement lastTime) {
    for (Row row : takenBack) {
      reading.attempt(row.place(), () -> offerToWithdraw(row, lastTime));
    }
  }

  private void offerToWithdraw(Row row, @Nullable JsonElement lastTime) {
    String id = row.draft().id();
    FieldRecord held = id != null ? recorder.ledger().get(id) : recordOf(row.draft(), lastTime);
    JsonObject withdrawal = Json.of("withdrawn", true);
    if (held == null) {
      return;
    }
    stored.claim(held.id());
    if (edits.changes(held, withdrawal).isEmpty()) {
      return;
    }
    Options.Decision decision = reading.options().decision(row.key());
    counter.offer(new Correction(row.key(), row.place(), held, withdrawal, decision));
    if (decision == Options.Decision.CORRECT) {
      edits.apply(held, withdrawal);
    } else if (decision != null) {
      counter.skip("intake.turned-down");
    }
  }

  private @Nullable FieldRecord recordOf(Draft draft, @Nullable JsonElement lastTime) {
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
    return stored.takenBackBy(new RowKeys(type, fields)).orElse(null);
  }
}
