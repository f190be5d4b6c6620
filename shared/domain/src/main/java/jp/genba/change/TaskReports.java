package jp.genba.change;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.stream.Stream;
import jp.genba.record.FieldRecord;
import jp.genba.record.Flag;
import jp.genba.record.RecordType;
import jp.genba.record.Records;
import jp.genba.text.Json;
import jp.genba.text.Refusal;
import jp.genba.text.Spelling;

/** Fills in what a report on a task takes from that task. */
final class TaskReports {
  private TaskReports() {}

  /**
   * The given fields, with the task's whole id, its town, its place and the edition that the author
   * holds. A report is a drill exactly when its task is.
   */
  static JsonObject completed(JsonObject given, Records records) {
    String written = Json.string(given, "task");
    if (written == null || Spelling.isBlank(written)) {
      return given;
    }
    FieldRecord task = records.named(written);
    if (!task.is(RecordType.TASK)) {
      throw new Refusal("field.not-a-task", task.shortId(), task.typeLabel());
    }
    if (given.has("drill")
        && Json.isTrue(new Flag(false).parse(given.get("drill"))) != task.drill()) {
      throw new Refusal("field.drill-of-task", task.shortId());
    }
    JsonObject report = given.deepCopy();
    report.addProperty("task", task.id());
    report.asMap().putIfAbsent("edition", new JsonPrimitive(task.version()));
    for (String field : List.of("municipality", "drill", "title")) {
      if (task.fields().has(field)) {
        report.add(field, task.fields().get(field));
      }
    }
    // The task may be moved later, and the report must still say where its author looked.
    if (Stream.of("place", "lat", "lon").noneMatch(report::has)) {
      Stream.of("place", "lat", "lon", "accuracy")
          .filter(task.fields()::has)
          .forEach(field -> report.add(field, task.fields().get(field)));
    }
    return report;
  }
}
