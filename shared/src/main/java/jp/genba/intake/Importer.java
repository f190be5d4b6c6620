package jp.genba.intake;

import com.google.gson.JsonObject;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jp.genba.change.Draft;
import jp.genba.change.Ids;
import jp.genba.change.Ledger;
import jp.genba.change.Recorder;
import jp.genba.record.RecordType;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Text;

/**
 * Saves the records of a file, so that nothing is counted twice however often it is sent.
 *
 * <ul>
 *   <li>A file that was imported before changes nothing, so it cannot undo later edits.
 *   <li>A row with an id makes or edits that record.
 *   <li>A row without one is known again by its content. Two identical rows stay two records.
 *   <li>A new row's id follows from the file, so two devices that import it make one record.
 * </ul>
 */
public final class Importer {
  /** What came of one file. */
  public record Result(
      String file, boolean repeated, int created, int edited, int unchanged, int inFuture) {
    public List<Text> summary() {
      if (repeated) {
        return List.of(Text.of("intake.repeated", file));
      }
      Text counts = Text.of("intake.imported", file, created, edited, unchanged);
      return inFuture == 0
          ? List.of(counts)
          : List.of(counts, Text.of("intake.in-future", inFuture));
    }
  }

  private final Recorder recorder;
  private final Ledger ledger;
  private final boolean drill;
  private final String series;
  private final Map<String, Integer> occurrences = new HashMap<>();
  private final Map<Recorder.Effect, Integer> effects = new EnumMap<>(Recorder.Effect.class);
  private long rows;
  private int inFuture;

  private Importer(Recorder recorder, InputFile file, boolean drill) {
    this.recorder = recorder;
    this.ledger = recorder.ledger();
    this.drill = drill;
    this.series = Digests.sha256(Digests.sha256(file.bytes()) + drill);
  }

  /**
   * Refuses with every fault in the file; the caller's transaction then stores none of it.
   *
   * @param drill whether to mark its new records as a drill
   */
  public static Result save(InputFile file, boolean drill, Recorder recorder) {
    Importer importer = new Importer(recorder, file, drill);
    String key = "file:" + importer.series;
    if (importer.ledger.recall(key) != null) {
      return new Result(file.name(), true, 0, 0, 0, 0);
    }
    JsonLines.each(file, json -> importer.take(Draft.fromJson(json)));
    importer.ledger.remember(key, file.name());
    return new Result(
        file.name(),
        false,
        importer.effects.getOrDefault(Recorder.Effect.CREATED, 0),
        importer.effects.getOrDefault(Recorder.Effect.EDITED, 0),
        importer.effects.getOrDefault(Recorder.Effect.UNCHANGED, 0),
        importer.inFuture);
  }

  private void take(Draft draft) {
    rows++;
    if (drill && (draft.id() == null || ledger.get(draft.id()) == null)) {
      draft.given().addProperty("drill", true);
    }
    RecordType type = draft.type();
    if (draft.id() != null || type == null) {
      count(recorder.saveDated(draft));
      return;
    }
    JsonObject fields = recorder.parse(type, draft.given());
    String content = Digests.sha256(type.id() + Json.canonical(fields)).substring(0, 32);
    String key = "row:" + content + ":" + occurrences.merge(content, 1, Integer::sum);
    // Two towns may import one file whose rows name no municipality.
    String id = Ids.inSeries(Digests.sha256(series + Json.string(fields, "municipality")), rows);
    if (ledger.recall(key) != null || ledger.get(id) != null) {
      effects.merge(Recorder.Effect.UNCHANGED, 1, Integer::sum);
    } else {
      count(recorder.saveDated(new Draft(id, type, fields, null)));
      ledger.remember(key, id);
    }
  }

  private void count(Recorder.Saved saved) {
    effects.merge(saved.effect(), 1, Integer::sum);
    if (saved.record().at().isAfter(recorder.now().plusSeconds(300))) {
      inFuture++;
    }
  }
}
