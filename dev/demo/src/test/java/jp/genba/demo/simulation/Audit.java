package jp.genba.demo.simulation;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import jp.genba.change.Change;
import jp.genba.change.Replica;
import jp.genba.damage.Report;
import jp.genba.damage.Scope;
import jp.genba.demo.sync.Recount;
import jp.genba.field.store.Device;
import jp.genba.incident.Incident;
import jp.genba.incident.Incidents;
import jp.genba.office.Office;
import jp.genba.order.Orders;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.report.LiveReport;
import jp.genba.server.review.MadeApart;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.upstream.UpstreamStatus;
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
    world.halls.forEach(hall -> agrees(hall, truth));
    world
        .servers()
        .forEach(
            server ->
                reportsEqualARecount(
                    server.database, truth.stream().map(FieldRecord::toJson).toList()));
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

  /** A town's server has its own town's records whole, and no personal detail of another's. */
  private void agrees(Server hall, List<FieldRecord> truth) {
    Replica replica = hall.headquarters();
    hasWhatIsDue(replica, truth);
    assertThat(own(recordsOf(replica)))
        .as("the town's records, with their personal details")
        .isEqualTo(own(truth));
    Map<String, List<Change>> histories =
        Promises.log(world.bureau.machine).stream().collect(groupingBy(Change::record));
    assertThat(Promises.log(hall.machine))
        .as("personal details that were never the town's")
        .filteredOn(
            each -> Promises.carriesPersonalDetails(each) && !World.TOWN.covers(each.from()))
        .allMatch(
            each ->
                histories.get(each.record()).stream()
                    .anyMatch(
                        change -> World.TOWN.covers(Json.string(change.set(), "municipality"))));
    UpstreamStatus status = hall.database.read(UpstreamStatus::of);
    assertThat(status.rejections()).as("refused by the bureau").isEmpty();
    assertThat(status.unsent() + status.unsentPhotos()).as("unsent at the hall").isZero();
    assertThat(decided(replica))
        .as("the orders in force, and what awaits review")
        .isEqualTo(decided(world.headquarters()));
    noOrderIsLiftedUnawares(truth);
  }

  private static Map<String, String> own(List<FieldRecord> records) {
    return records.stream()
        .filter(record -> World.TOWN.covers(record.municipality()))
        .collect(toMap(FieldRecord::id, record -> Json.canonical(record.toJson())));
  }

  private static List<Object> decided(Replica replica) {
    return replica.read(
        records ->
            List.of(
                Orders.inForceIn(records, World.TOWN, false).stream()
                    .map(order -> order.record().id() + order.districts())
                    .toList(),
                new MadeApart(records, World.TOWN, false)
                    .all().stream()
                        .map(clash -> clash.standing().id() + clash.other().id())
                        .toList()));
  }

  /**
   * Every order is for 花畔. One that no later decision names as followed is in force there, or a
   * graver one is.
   */
  private void noOrderIsLiftedUnawares(List<FieldRecord> truth) {
    List<FieldRecord> orders =
        truth.stream()
            .filter(
                record -> record.is(RecordType.ORDER) && record.list("districts").contains("花畔"))
            .toList();
    Set<String> followed =
        truth.stream().flatMap(record -> record.list("follows").stream()).collect(toSet());
    int least =
        orders.stream()
            .filter(
                order -> !followed.contains(order.id()) && order.text("action").equals("issued"))
            .mapToInt(order -> order.number("alertLevel").intValue())
            .max()
            .orElse(0);
    assertThat(
            world
                .headquarters()
                .<List<String>>read(
                    records -> Orders.in(records, World.TOWN, false).covered(List.of("花畔"), least)))
        .as("under an order of level %d", least)
        .hasSizeGreaterThanOrEqualTo(Integer.signum(least));
  }

  private static void agrees(Device device, List<FieldRecord> truth) {
    hasWhatIsDue(device, truth);
    assertThat(device.status().unsent() + device.status().unsentPhotos()).as("unsent").isZero();
  }

  private static void hasWhatIsDue(Replica replica, List<FieldRecord> truth) {
    Office office = replica.office();
    Map<String, String> held = new TreeMap<>();
    recordsOf(replica).forEach(record -> held.put(record.id(), shared(record)));
    Map<String, String> due = new TreeMap<>();
    truth.stream()
        .filter(
            record ->
                held.containsKey(record.id())
                    || record.municipalities().stream().anyMatch(office::covers)
                    || (record.is(RecordType.GAUGE) && office.covers("01235")))
        .forEach(record -> due.put(record.id(), shared(record)));
    assertThat(held).as("the records of a %s", replica.getClass().getSimpleName()).isEqualTo(due);
  }

  /** The record as every replica must have it: all but the personal details. */
  private static String shared(FieldRecord record) {
    JsonObject fields = record.fields().deepCopy();
    PERSONAL.forEach(fields::remove);
    Map<String, List<JsonElement>> conflicts = new TreeMap<>(record.conflicts());
    PERSONAL.forEach(conflicts::remove);
    return Json.canonical(fields) + conflicts + record.version();
  }

  private static void reportsEqualARecount(ServerDatabase server, List<JsonObject> records) {
    Scope all = new Scope(server.office(), false, null);
    assertThat(Recount.figuresOf(LiveReport.of(server, all).toJson()))
        .as("the report against a plain recount")
        .isEqualTo(Recount.of(records, server.office().codes()));
    for (Incident incident : server.read(Incidents::in).all()) {
      Scope scope = Scope.of(server.office(), incident);
      assertThat(LiveReport.of(server, scope).report().total())
          .as("an incident's running totals against a fresh count")
          .isEqualTo(server.read(transaction -> Report.count(transaction, scope)).total());
    }
  }
}
