package jp.genba.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import jp.genba.change.Author;
import jp.genba.change.Draft;
import jp.genba.change.Ids;
import jp.genba.change.MemoryLedger;
import jp.genba.change.Moment;
import jp.genba.change.Recorder;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.safety.Person;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import jp.genba.text.Refusal;

/** One town's records in memory, with a clock that the test moves. */
abstract class TownTestBase {
  static final Municipality TOWN = Hokkaido.municipality("01235");
  static final String A = "巡視員A";
  static final String B = "巡視員B";

  final MemoryLedger ledger = new MemoryLedger();
  private final Ids ids = new Ids(new Random(1));
  Instant now = JapanTime.parse("2026-08-20T06:00");

  void pass(int minutes) {
    now = now.plus(Duration.ofMinutes(minutes));
  }

  Instant in(int minutes) {
    return now.plus(Duration.ofMinutes(minutes));
  }

  FieldRecord save(String by, Draft draft) {
    now = now.plusSeconds(1);
    return new Recorder(ledger, new Author(by, TOWN, by.equals("本部")), ids, Moment.of(now))
        .save(draft)
        .record();
  }

  FieldRecord save(String by, RecordType type, Object... fields) {
    return save(by, Draft.of(type, Json.of(fields)));
  }

  void edit(FieldRecord record, Object... fields) {
    save("本部", Draft.edit(record.id(), Json.of(fields)));
  }

  /** A patrol for 巡視員A, unless the fields say otherwise. */
  FieldRecord give(Object... fields) {
    JsonObject task = Json.of("kind", "patrol", "title", "巡視", "to", A);
    task.asMap().putAll(Json.of(fields).asMap());
    return save("本部", Draft.of(RecordType.TASK, task));
  }

  Tasks tasks() {
    return new Tasks(TOWN, ledger, now, false);
  }

  FieldTask judged(FieldRecord task) {
    return new Tasks(TOWN, ledger, now, task.drill()).find(task.id()).orElseThrow();
  }

  String state(FieldRecord task) {
    return judged(task).state().id();
  }

  static Person person(String name) {
    return new Person(TOWN, name);
  }

  void deliverTo(String name) {
    tasks().receiptsOwedBy(person(name)).forEach(receipt -> save(name, receipt));
  }

  FieldRecord answer(String by, FieldRecord task, String state) {
    return save(by, RecordType.TASK_REPORT, "task", task.id(), "state", state);
  }

  static void refused(String key, Runnable work) {
    assertThatThrownBy(work::run)
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.reasons().toString()).contains(key));
  }
}
