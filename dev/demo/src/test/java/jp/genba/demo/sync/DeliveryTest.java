package jp.genba.demo.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.change.Replica;
import jp.genba.client.HttpLink;
import jp.genba.client.LinkFailure;
import jp.genba.client.RetryTimer;
import jp.genba.client.SyncClient;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.field.store.Outbox;
import jp.genba.field.store.Slot;
import jp.genba.server.http.ListenOptions;
import jp.genba.server.http.WebServer;
import jp.genba.server.store.ServerDatabase;
import jp.genba.store.Sql;
import jp.genba.store.SqliteFile;
import jp.genba.store.Transactions;
import jp.genba.sync.SyncAnswer;
import jp.genba.text.JapanTime;
import jp.genba.text.Language;
import org.junit.jupiter.api.Test;

/** Whatever happens to a save or a message, each record arrives whole and once. */
class DeliveryTest extends SyncTestBase {
  @Test
  void lostAcknowledgementIsRetriedWithoutDuplicating() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    save(device, HOUSE);

    assertThat(send(device, queued(device)).accepted()).hasSize(1);
    assertThat(device.status().unsent()).isEqualTo(1);
    LocalInstallation.sync(device);

    assertThat(device.status().unsent()).isZero();
    assertThat(count("dwelling.below-floor")).isEqualTo(1);
  }

  @Test
  void twentyCopiesOfABatchAtOnceLeaveOneCopy() throws Exception {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    List<String> ids = Stream.generate(() -> save(device, HOUSE)).limit(10).toList();
    JsonObject[] batch = queued(device);

    assertThat(atOnce(Collections.nCopies(20, () -> send(device, batch).accepted().size())))
        .hasSize(20)
        .containsOnly(10);

    assertThat(count("dwelling.below-floor")).isEqualTo(10);
    assertThat(ids).allMatch(id -> server().read(all -> all.history(id)).ids().size() == 1);
  }

  @Test
  void anInvalidChangeBlocksNoOtherAndCanBeCorrected() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    String before = save(device, HOUSE);
    String bad = saveUnchecked(device, "building", "{'use':'dwelling','floorLossPct':120}");
    String after = save(device, HOUSE);

    assertThat(LocalInstallation.sync(device).rejected()).isEqualTo(1);
    assertThat(ids(server())).containsExactlyInAnyOrder(before, after);
    assertThat(get(device, bad)).isNotNull();
    Outbox.Rejection rejection = device.status().rejections().get(0);
    assertThat(rejection.record()).isEqualTo(bad);
    assertThat(rejection.reason().in(Language.EN)).contains("floorLossPct", "120", "100");

    edit(device, bad, "{'floorLossPct':20}");
    LocalInstallation.sync(device);
    assertThat(device.status().rejections()).isEmpty();
    assertThat(count("dwelling.half")).isEqualTo(1);
  }

  @Test
  void aChangeWithABrokenEnvelopeBlocksNoOther() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    save(device, HOUSE);
    JsonObject broken = change("not-a-uuid", "building", ISHIKARI, "{}");

    SyncAnswer answer = send(device, broken, new JsonObject(), queued(device)[0]);

    assertThat(answer.accepted()).hasSize(1);
    assertThat(answer.rejected()).hasSize(2);
  }

  @Test
  void aDifferentChangeUnderAKnownIdIsRefused() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    String id = save(device, HOUSE);
    JsonObject altered = queued(device)[0];
    altered.getAsJsonObject("set").addProperty("persons", 9);
    LocalInstallation.sync(device);

    assertThat(send(device, altered).rejected()).hasSize(1);
    assertThat(get(server(), id).number("persons")).isEqualByComparingTo("3");
  }

  @Test
  void unknownFieldsAndTypesSurviveTheRoundTripAnEditAndARestore() {
    Device newer = installation.enrol("巡視員A", ISHIKARI);
    Device older = installation.enrol("巡視員B", ISHIKARI);
    Path empty = backup();
    String house = saveUnchecked(newer, "building", "{'use':'dwelling','roof':{'tiles':[1,2.5]}}");
    String drone = saveUnchecked(newer, "drone-flight", "{'altitude':120}");
    syncAll(newer, older);
    edit(older, house, "{'persons':2}");

    installation.restore(empty);
    syncAll(older, newer);

    for (Replica replica : List.of(newer, older, server())) {
      assertThat(get(replica, house).fields().get("roof")).isEqualTo(json("{'tiles':[1,2.5]}"));
      assertThat(get(replica, house).number("persons")).isEqualByComparingTo("2");
      assertThat(get(replica, drone).number("altitude")).isEqualByComparingTo("120");
      assertThat(replica.read(all -> all.history(drone)).changes().get(0).toJson().has("later"))
          .isTrue();
    }
  }

  @Test
  void aFullDeviceRefusesTheSaveAndKeepsWhatItHad() {
    Device real = installation.enrol("巡視員A", ISHIKARI);
    String kept = save(real, HOUSE);
    FullDisk disk = new FullDisk(Device.file(real.folder()));
    Device device = kept(new Device(real.folder(), disk, Clock.systemUTC(), new Random()));
    String note = "{'note':'" + "あ".repeat(9_000) + "'}";

    assertThatThrownBy(() -> save(device, HOUSE, note)).hasMessageContaining("The disk is full");
    assertThat(ids(device)).containsExactly(kept);
    assertThat(queued(device)).hasSize(1);

    disk.makeRoom();
    save(device, HOUSE, note);
    LocalInstallation.sync(device);
    assertThat(count("dwelling.below-floor")).isEqualTo(2);
  }

  @Test
  void aFullServerAcknowledgesNothing() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    save(device, HOUSE, "{'note':'" + "あ".repeat(9_000) + "'}");
    FullDisk disk = new FullDisk(ServerDatabase.file(installation.serverFolder()));
    try (ServerDatabase full = new ServerDatabase(disk, Clock.systemUTC(), new Random());
        WebServer server = new WebServer(full, ListenOptions.loopback(0), config -> {});
        HttpLink link = device.server().link(server.url())) {
      SyncClient client = new SyncClient(device.server(), link, RetryTimer.REAL);

      assertThatThrownBy(() -> client.run(Duration.ZERO, progress -> {}))
          .hasMessageContaining("cannot store")
          .matches(failure -> ((LinkFailure) failure).mayPass());
      assertThat(device.status().unsent()).isEqualTo(1);
      assertThat(ids(server())).isEmpty();

      disk.makeRoom();
      client.run(Duration.ZERO, progress -> {});
      assertThat(count("dwelling.below-floor")).isEqualTo(1);
    }
  }

  @Test
  void twoProgramsSaveAndSyncOnOneDatabaseAtOnce() throws Exception {
    Device screen = installation.enrol("巡視員A", ISHIKARI);
    Device commandLine = kept(Device.open(screen.folder()));

    atOnce(List.of(() -> saveAndSync(screen), () -> saveAndSync(commandLine)));

    assertThat(ids(screen)).hasSize(40).hasSameElementsAs(ids(server()));
    assertThat(commandLine.status().unsent()).isZero();
  }

  private static int saveAndSync(Device device) {
    int sent = 0;
    for (int i = 0; i < 20; i++) {
      save(device, HOUSE);
      sent += LocalInstallation.sync(device).sent();
    }
    return sent;
  }

  private static List<Integer> atOnce(List<Callable<Integer>> tasks) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(tasks.size());
    try {
      List<Integer> results = new ArrayList<>();
      for (Future<Integer> each : threads.invokeAll(tasks)) {
        results.add(each.get());
      }
      return results;
    } finally {
      threads.shutdown();
    }
  }

  private static JsonObject[] queued(Device device) {
    return device
        .database()
        .read(transaction -> transaction.queue(Slot.FIRST).next(100, 0))
        .changes()
        .toArray(JsonObject[]::new);
  }

  /** Stores a record as another version would, past this version's checks. */
  private static String saveUnchecked(Device device, String type, String fields) {
    JsonObject change = change(UUID.randomUUID().toString(), type, ISHIKARI, fields);
    change.addProperty("later", "a member of a later version");
    change.getAsJsonObject("set").addProperty("at", JapanTime.iso(Instant.now()));
    change.getAsJsonObject("set").addProperty("municipality", ISHIKARI.id());
    return device
        .database()
        .write(transaction -> transaction.append(new Change(change), History.NONE))
        .id();
  }

  /** A database that SQLite itself finds it cannot grow. */
  private static final class FullDisk implements Transactions {
    private final SqliteFile file;
    private volatile long mostPages = 1;

    FullDisk(Path path) {
      file = new SqliteFile(path);
    }

    void makeRoom() {
      mostPages = Integer.MAX_VALUE;
    }

    @Override
    public <T> T read(Function<Sql, T> reader) {
      return file.read(reader);
    }

    @Override
    public <T> T write(Function<Sql, T> work) {
      return file.write(
          sql -> {
            sql.number("PRAGMA max_page_count = " + mostPages);
            return work.apply(sql);
          });
    }

    @Override
    public void close() {
      file.close();
    }
  }
}
