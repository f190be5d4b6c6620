package jp.genba.server.review;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import jp.genba.change.Recorder;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Language;
import jp.genba.text.Text;

/** Settles two decisions that were {@link MadeApart}. Neither is changed or removed. */
public record ClashDecisions(Recorder recorder) {
  /**
   * Records the chosen order or plan once more, now knowing of both. It is also the latest in time,
   * so a device of format 1 comes to the same answer.
   */
  public void choose(MadeApart.Clash clash, FieldRecord chosen) {
    JsonObject fields = chosen.fields().deepCopy();
    fields
        .keySet()
        .removeIf(
            name ->
                clash.type().field(name) == null
                    || Set.of("madeOn", "follows", "serial", "channels").contains(name));
    Instant latest = Collections.max(List.of(clash.standing().at(), clash.other().at()));
    fields.addProperty(
        "at",
        JapanTime.iso(
            Collections.max(
                List.of(recorder.now().truncatedTo(ChronoUnit.SECONDS), latest.plusSeconds(1)))));
    if (clash.type() == RecordType.ORDER) {
      fields.add("districts", Json.array(clash.districts()));
      fields.addProperty("reason", Text.of("apart.reason", chosen.at()).in(Language.JA));
    }
    recorder.create(clash.type(), fields);
  }

  /** Makes two incidents one. The records and the reports of both then belong to it. */
  public void merge(MadeApart.Clash clash) {
    Set<String> towns = new TreeSet<>(clash.standing().municipalities());
    if (towns.addAll(clash.other().municipalities())) {
      recorder.edit(clash.standing().id(), Json.of("municipalities", Json.array(towns)));
    }
    recorder.edit(clash.other().id(), Json.of("duplicateOf", clash.standing().id()));
    FieldRecord dismissal =
        recorder.ledger().get(Pair.id(clash.standing().id(), clash.other().id()));
    if (dismissal != null) {
      recorder.edit(dismissal.id(), Json.of("withdrawn", true));
    }
  }

  /** Notes that someone has seen two incidents or two reports, and that both stay as they are. */
  public void keepBoth(MadeApart.Clash clash) {
    if (clash.other().text("duplicateOf") != null) {
      new DuplicateDecisions(recorder).unmerge(clash.other());
    }
    new DuplicateDecisions(recorder)
        .distinct(
            clash.standing().id(), clash.other().id(), clash.town(), clash.standing().drill());
  }
}
