package jp.genba.demo.simulation;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import jp.genba.change.Draft;
import jp.genba.change.Replica;
import jp.genba.client.Courier;
import jp.genba.field.store.Device;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.task.FieldTask;
import jp.genba.task.Tasks;
import jp.genba.text.Json;
import jp.genba.text.Language;

/** A task goes to someone else while its first holder, who has no network, finishes it. */
record Reassignment(World world, Promises promises) {
  private static final Office TOWN = Hokkaido.office("01235");

  void play() {
    Device first = world.cutOff().device;
    String id = new UUID(world.random.nextLong(), world.random.nextLong()).toString();
    promises.save(
        world.headquarters(),
        Draft.of(
                RecordType.TASK,
                Json.of(
                    "municipality",
                    TOWN.id(),
                    "kind",
                    "patrol",
                    "title",
                    "巡視",
                    "place",
                    id,
                    "to",
                    first.inspector()))
            .withId(id));
    Courier.unpack(first.servers(), world.bureau.receive(Courier.pack(first.server()).bytes()));
    promises.save(
        world.headquarters(), Draft.edit(id, Json.of("to", world.nodes.get(1).device.inspector())));
    if (first.read(records -> records.get(id)) != null) {
      promises.save(
          first,
          Draft.of(
              RecordType.TASK_REPORT, Json.of("task", id, "state", "done", "result", "no-damage")));
    }
  }

  /**
   * Each task is done exactly if its report survived, by its first holder, on every replica.
   *
   * @return how many were both given to someone else and finished
   */
  long check() {
    List<FieldTask> tasks = tasks(world.headquarters());
    Set<String> reported =
        world
            .headquarters()
            .read(records -> records.find(Query.of(RecordType.TASK_REPORT)))
            .stream()
            .map(report -> report.text("task"))
            .collect(toSet());
    String first = world.cutOff().device.inspector();
    for (FieldTask task : tasks) {
      assertThat(task.state())
          .as("a task that nobody accepted")
          .isEqualTo(reported.contains(task.id()) ? FieldTask.State.DONE : FieldTask.State.OPEN);
      if (task.finish() == null) {
        assertThat(task.reached())
            .as("who has an open task")
            .containsExactly(task.record().text("to"));
      } else {
        assertThat(task.finish().by()).isEqualTo(first);
      }
    }
    world.nodes.stream()
        .filter(node -> node.device.office().covers(TOWN.id()))
        .forEach(
            node ->
                assertThat(json(tasks(node.device)))
                    .as("the tasks on a device")
                    .isEqualTo(json(tasks)));
    return tasks.stream()
        .filter(task -> task.finish() != null && !first.equals(task.record().text("to")))
        .count();
  }

  private List<FieldTask> tasks(Replica replica) {
    return replica.read(ledger -> new Tasks(TOWN, ledger, world.now(), false).all());
  }

  private List<JsonObject> json(List<FieldTask> tasks) {
    return tasks.stream().map(task -> task.toJson(world.now(), Language.EN)).toList();
  }
}
