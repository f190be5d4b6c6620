package jp.genba.demo.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jp.genba.change.Replica;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.demo.sync.Recount;
import jp.genba.field.store.Device;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.report.LiveReport;
import jp.genba.text.Json;

/** What must hold once the faults have stopped and every device has synced. */
record Audit(World world, Promises promises) {
  private static final Query EVERY = Query.of().only(Query.Only.STANDING_AND_WITHDRAWN);

  private static final List<String> PERSONAL = List.of("name", "note");

  void check() {
    assertThat(promises.missingAtTheServer()).as("saved, but not at the server").isEmpty();
    List<FieldRecord> truth = recordsOf(world.headquarters());
    for (World.Node node : world.nodes) {
      agrees(node.device, truth);
      if (node.device.office().covers("01235")) {
        assertThat(Rivers.advice(node.device, world.now()))
            .as("the advice on a device")
            .isEqualTo(Rivers.advice(world.headquarters(), world.now()));
      }
      String inspector = node.device.inspector();
      assertThat(Promises.log(node.machine))
          .as("personal details on another's device")
          .noneMatch(each -> Promises.carriesPersonalDetails(each) && !each.by().equals(inspector));
    }
    assertThat(truth)
        .as("times that no right clock gave")
        .filteredOn(FieldRecord::isObservation)
        .noneMatch(
            record ->
                record.at().isAfter(world.now().plusSeconds(120))
                    || record.at().isBefore(world.now().minus(Duration.ofDays(30))));
    Rivers.adviceFollowsTheReadings(world);
    reportsEqualARecount(truth.stream().map(FieldRecord::toJson).toList());
  }

  /** At any moment: a record whose creation is missing has no time. */
  static void noHalfRecord(Replica replica) {
    assertThat(recordsOf(replica)).as("edits of nothing").allMatch(each -> each.text("at") != null);
  }

  private static List<FieldRecord> recordsOf(Replica replica) {
    return replica.read(
        ledger -> {
          List<FieldRecord> records = ledger.find(EVERY);
          for (FieldRecord record : records) {
            assertThat(record.toJson())
                .as("a stored record against its log")
                .isEqualTo(ledger.history(record.id()).record().toJson());
          }
          return records;
        });
  }

  private static void agrees(Device device, List<FieldRecord> truth) {
    Office office = device.office();
    Map<String, String> held = new TreeMap<>();
    recordsOf(device).forEach(record -> held.put(record.id(), shared(record)));
    Map<String, String> due = new TreeMap<>();
    truth.stream()
        .filter(
            record ->
                held.containsKey(record.id())
                    || record.municipalities().stream().anyMatch(office::covers)
                    || (record.is(RecordType.GAUGE) && office.covers("01235")))
        .forEach(record -> due.put(record.id(), shared(record)));
    assertThat(held).as("the records of %s", device.folder().getFileName()).isEqualTo(due);
    assertThat(device.status().unsent() + device.status().unsentPhotos()).as("unsent").isZero();
  }

  /** The record as every replica must have it: all but the personal details. */
  private static String shared(FieldRecord record) {
    JsonObject fields = record.fields().deepCopy();
    PERSONAL.forEach(fields::remove);
    Map<String, List<JsonElement>> conflicts = new TreeMap<>(record.conflicts());
    PERSONAL.forEach(conflicts::remove);
    return Json.canonical(fields) + conflicts + record.version();
  }

  private void reportsEqualARecount(List<JsonObject> records) {
    Scope all = new Scope(World.BUREAU, false, null);
    assertThat(Recount.figuresOf(LiveReport.of(world.server, all).toJson()))
        .as("the report against a plain recount")
        .isEqualTo(Recount.of(records, World.BUREAU.codes()));
    for (Incident incident : world.server.read(Incidents::in).all()) {
      Scope scope = Scope.of(World.BUREAU, incident);
      assertThat(LiveReport.of(world.server, scope).report().total())
          .as("an incident's running totals against a fresh count")
          .isEqualTo(world.server.read(transaction -> Report.count(transaction, scope)).total());
    }
  }
}
