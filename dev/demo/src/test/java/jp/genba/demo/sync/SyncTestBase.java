package jp.genba.demo.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.genba.change.Draft;
import jp.genba.change.Replica;
import jp.genba.damage.Scope;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.field.sync.Courier;
import jp.genba.field.sync.Enrolment;
import jp.genba.field.sync.HttpLink;
import jp.genba.field.sync.SyncResult;
import jp.genba.office.Bureau;
import jp.genba.office.Hokkaido;
import jp.genba.office.Office;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.server.backup.FolderStorage;
import jp.genba.server.backup.Storage;
import jp.genba.server.report.LiveReport;
import jp.genba.server.review.PairFinder;
import jp.genba.server.review.ReviewBacklog;
import jp.genba.server.sync.Exchange;
import jp.genba.store.SqliteFile;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;
import jp.genba.text.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A real server on loopback for each test, with the words that the tests speak in. */
abstract class SyncTestBase {
  static final Bureau BUREAU = Hokkaido.bureau("ishikari");
  static final Office ISHIKARI = Hokkaido.office("01235");
  static final Office EBETSU = Hokkaido.office("01217");
  static final String HOUSE =
      "{'type':'building','use':'dwelling','flooding':'below-floor','households':1,'persons':3}";

  @TempDir Path folder;
  LocalInstallation installation;
  private final List<Device> opened = new ArrayList<>();

  @BeforeEach
  void raiseTheCurtain() {
    installation = new LocalInstallation(folder, storage(), BUREAU, 0);
  }

  Storage storage() {
    return new FolderStorage(folder.resolve("server"));
  }

  @AfterEach
  void lowerTheCurtain() {
    opened.forEach(Device::close);
    installation.close();
  }

  static JsonObject json(String singleQuoted) {
    return Json.object(singleQuoted.replace('\'', '"'));
  }

  /** Saves a record whose fields are those of all the given objects. */
  static String save(Replica replica, String... parts) {
    JsonObject record = new JsonObject();
    Stream.of(parts).forEach(part -> record.asMap().putAll(json(part).asMap()));
    return replica.write(recorder -> recorder.save(Draft.fromJson(record))).record().id();
  }

  static void edit(Replica replica, String id, String fields) {
    replica.write(recorder -> recorder.edit(id, json(fields)));
  }

  static FieldRecord get(Replica replica, String id) {
    return replica.read(ledger -> ledger.get(id));
  }

  static List<String> ids(Replica replica) {
    return replica.read(ledger -> ledger.find(Query.of())).stream()
        .filter(FieldRecord::isObservation)
        .map(FieldRecord::id)
        .toList();
  }

  /** Twice round, so that the first also gets what the last one sent. */
  static void syncAll(Device... devices) {
    Stream.of(devices).forEach(LocalInstallation::sync);
    Stream.of(devices).forEach(LocalInstallation::sync);
  }

  Replica server() {
    return installation.headquarters();
  }

  LiveReport report() {
    return LiveReport.of(installation.database(), new Scope(BUREAU, false, null));
  }

  long count(String row) {
    return report().report().total().row(row).count().longValue();
  }

  <T> T backlog(Function<ReviewBacklog, T> reader) {
    PairFinder.catchUp(installation.database());
    return installation
        .database()
        .read(
            transaction ->
                reader.apply(new ReviewBacklog(transaction, new Scope(BUREAU, false, null))));
  }

  Path backup() {
    Path file = folder.resolve("backup-" + UUID.randomUUID());
    installation.storage().backUp(file);
    return file;
  }

  /** The device as it is now, in another folder. */
  Device copyOf(Device device) {
    Path copy = folder.resolve("copy-" + opened.size());
    SqliteFile.createPrivateFolder(copy);
    try (SqliteFile database = new SqliteFile(Device.file(device.folder()))) {
      database.connected(sql -> sql.update("VACUUM INTO ?", Device.file(copy).toString()));
    }
    return kept(Device.open(copy));
  }

  /** The same device, on a machine whose clock is off by so much. */
  Device withClockOff(Device device, Duration error) {
    return kept(
        new Device(
            device.folder(),
            new SqliteFile(Device.file(device.folder())),
            Clock.offset(Clock.systemUTC(), error),
            new Random()));
  }

  Device kept(Device device) {
    opened.add(device);
    return device;
  }

  SyncResult byCourier(Device device) {
    return Courier.unpack(
        device,
        new Exchange(installation.database()).courier(Courier.pack(device).bytes()).answer());
  }

  /** A change as another client might write it. */
  static JsonObject change(String record, String type, Office from, String set) {
    return Json.of(
        "id",
        "other-" + UUID.randomUUID(),
        "record",
        record,
        "type",
        type,
        "by",
        "巡視員Z",
        "from",
        from.id(),
        "time",
        Instant.now(),
        "set",
        json(set));
  }

  /** Sends changes with the device's token, past its store. */
  static SyncAnswer send(Device device, JsonObject... changes) {
    try (HttpLink link = Enrolment.link(device, null)) {
      return link.exchange(
          new SyncRequest(Instant.now(), 0, "", List.of(), "t", 100, List.of(changes), List.of()));
    }
  }

  /** Every byte of a folder's files, in a form that ASCII and UTF-8 can be searched in. */
  static String bytesIn(Path data) throws IOException {
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.list(data)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        all.append(new String(Files.readAllBytes(file), UTF_8));
      }
    }
    return all.toString();
  }
}
