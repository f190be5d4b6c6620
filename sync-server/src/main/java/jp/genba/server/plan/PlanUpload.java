package jp.genba.server.plan;

import com.google.gson.JsonObject;
import java.time.Instant;
import jp.genba.change.Recorder;
import jp.genba.intake.InputFile;
import jp.genba.office.Office;
import jp.genba.plan.Plan;
import jp.genba.plan.PlanReader;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;

/**
 * Puts an office's own plan in force. Each upload is a record, so it reaches the devices and every
 * version is kept.
 */
public final class PlanUpload {
  private PlanUpload() {}

  public static Plan save(InputFile file, Recorder recorder) {
    return save(file.name(), file.text(), "", recorder);
  }

  /** Takes the name of whoever has checked it against the office's own document, or else "". */
  static Plan save(String name, String yaml, String confirmedBy, Recorder recorder) {
    Plan plan = PlanReader.read(name, yaml);
    Office office = plan.office();
    // The latest is in force, so two uploads within a second must still have an order.
    Instant at =
        recorder.ledger().find(Query.of(RecordType.PLAN).newest(1)).stream()
            .map(last -> last.at().plusMillis(1))
            .filter(recorder.now()::isBefore)
            .findFirst()
            .orElse(recorder.now());
    JsonObject fields =
        Json.of(
            "at",
            at,
            "office",
            office.id(),
            "municipalities",
            Json.array(office.codes()),
            "yaml",
            yaml);
    if (!confirmedBy.isEmpty()) {
      fields.addProperty("confirmedBy", confirmedBy);
      fields.addProperty("confirmedAt", JapanTime.iso(recorder.now()));
    }
    recorder.create(RecordType.PLAN, fields);
    return plan;
  }
}
