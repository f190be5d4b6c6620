package jp.genba.demo.simulation;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import jp.genba.change.Author;
import jp.genba.change.Draft;
import jp.genba.change.Replica;
import jp.genba.demo.sync.RandomRecords;
import jp.genba.field.store.Device;
import jp.genba.office.Bureau;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.review.ClashDecisions;
import jp.genba.server.review.MadeApart;
import jp.genba.text.Digests;
import jp.genba.text.Json;
import jp.genba.text.Refusal;

/** What people record and edit, on a device or at headquarters. */
record Work(World world, Promises promises, RandomRecords chance) {
  void create(Replica replica) {
    JsonObject record = chance.record();
    if (replica.office() instanceof Bureau || world.chance(15)) {
      record.addProperty("municipality", chance.oneOf(World.TOWNS));
    }
    promises.save(replica, Draft.fromJson(record));
  }

  void edit(Replica replica) {
    List<FieldRecord> records = editable(replica);
    if (records.isEmpty()) {
      return;
    }
    FieldRecord record = chance.oneOf(records);
    FieldRecord other = chance.oneOf(records);
    JsonObject fields = chance.edit(record.type());
    if (world.chance(12)) {
      fields = Json.of("municipality", chance.oneOf(World.TOWNS));
    } else if (record.crossesBorder() && world.chance(40)) {
      // The server refuses this from the office that made the record.
      fields = Json.of("accepted", !record.flag("accepted"));
    } else if (record.type().equals(other.type()) && world.chance(25)) {
      fields = Json.of("duplicateOf", other.id());
    }
    Draft draft = Draft.edit(record.id(), fields);
    try {
      promises.save(replica, draft);
    } catch (Refusal atOnce) {
      // A town's server refuses at once what the bureau would.
      assertThat(draft.given().keySet()).as(atOnce.getMessage()).containsExactly("accepted");
    }
  }

  void photograph(Device device) {
    List<FieldRecord> records = editable(device);
    if (records.isEmpty()) {
      return;
    }
    FieldRecord parent = chance.oneOf(records);
    byte[] jpeg = new byte[100 + world.random.nextInt(9_000)];
    world.random.nextBytes(jpeg);
    ByteBuffer.wrap(jpeg).putInt(0xffd8ffe0);
    device.write((recorder, transaction) -> transaction.photos().attach(parent, jpeg, recorder));
    promises.photo(Digests.sha256(jpeg));
  }

  void openIncident(Replica headquarters) {
    JsonObject fields =
        Json.of(
            "title", "災害" + world.random.nextInt(1_000),
            "at", world.now().minus(Duration.ofMinutes(world.random.nextInt(600))),
            "municipalities",
                Json.array(
                    headquarters.office() instanceof Bureau
                        ? World.TOWNS.subList(world.random.nextInt(2), 2)
                        : World.TOWN.codes()));
    promises.save(headquarters, Draft.of(RecordType.INCIDENT, fields));
  }

  void order(Replica headquarters) {
    promises.save(
        headquarters,
        Draft.of(
            RecordType.ORDER,
            Json.of(
                "municipality",
                World.TOWN.id(),
                "action",
                world.chance(60) ? "issued" : "lifted",
                "alertLevel",
                3 + world.random.nextInt(2),
                "hazard",
                "landslide",
                "districts",
                world.chance(50) ? "花畔" : "花畔,生振")));
  }

  /** Settles one of the things that were decided on both sides, in any way that staff could. */
  void review(Replica headquarters) {
    headquarters.write(
        recorder -> {
          List<MadeApart.Clash> clashes = new MadeApart(recorder.ledger(), World.TOWN, false).all();
          if (!clashes.isEmpty()) {
            MadeApart.Clash clash = chance.oneOf(clashes);
            if (clash.type() == RecordType.ORDER) {
              new ClashDecisions(recorder)
                  .choose(clash, world.chance(50) ? clash.standing() : clash.other());
            } else if (world.chance(70)) {
              new ClashDecisions(recorder).merge(clash);
            } else {
              new ClashDecisions(recorder).keepBoth(clash);
            }
          }
          return true;
        });
  }

  private static List<FieldRecord> editable(Replica replica) {
    Office office = replica.office();
    return replica
        .read(ledger -> ledger.find(Query.of().only(Query.Only.STANDING_AND_WITHDRAWN)))
        .stream()
        .filter(record -> record.isObservation() && Author.mayEdit(office, record))
        .sorted(comparing(FieldRecord::id))
        .toList();
  }
}
