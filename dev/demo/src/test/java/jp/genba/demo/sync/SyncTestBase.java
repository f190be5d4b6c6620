package jp.genba.demo.sync;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import jp.genba.client.Courier;
import jp.genba.client.HttpLink;
import jp.genba.client.SyncResult;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.server.backup.Storage;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.sync.Exchange;
import jp.genba.server.testing.ServerFixture;
import jp.genba.store.SqliteFile;
import jp.genba.sync.SyncAnswer;
import jp.genba.sync.SyncRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A real server on loopback for each test, and real devices that sync with it. */
abstract class SyncTestBase extends ServerFixture {

  LocalInstallation installation;
  private final List<Device> opened = new ArrayList<>();

  @BeforeEach
  void startTheServer() {
    installation = new LocalInstallation(folder, storage(), BUREAU, 0);
  }

  @Override
  protected ServerDatabase serverDatabase() {
    return installation.database();
  }

  @Override
  protected Storage serverStorage() {
    return installation.storage();
  }

  @AfterEach
  void closeEverything() {
    opened.forEach(Device::close);
    installation.close();
  }

  /** Twice round, so that the first also gets what the last one sent. */
  static void syncAll(Device... devices) {
    Stream.of(devices).forEach(LocalInstallation::sync);
    Stream.of(devices).forEach(LocalInstallation::sync);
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
        device.servers(),
        new Exchange(installation.database())
            .courier(Courier.pack(device.server()).bytes())
            .answer());
  }

  /** Sends changes with the device's token, past its store. */
  static SyncAnswer send(Device device, JsonObject... changes) {
    try (HttpLink link = device.server().link(null)) {
      return link.exchange(
          new SyncRequest(Instant.now(), 0, "", List.of(), "t", 100, List.of(changes), List.of()));
    }
  }
}
