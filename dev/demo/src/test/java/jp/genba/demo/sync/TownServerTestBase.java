package jp.genba.demo.sync;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Random;
import jp.genba.client.SyncResult;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.office.Office;
import jp.genba.server.access.Devices;
import jp.genba.server.access.Role;
import jp.genba.server.file.FileStore;
import jp.genba.server.http.Tls;
import jp.genba.server.local.LocalServer;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.upstream.Upstream;
import jp.genba.sync.EnrolmentCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The bureau's server, and below it one of 石狩市's own, both on loopback. */
abstract class TownServerTestBase extends SyncTestBase {
  LocalInstallation hall;

  @BeforeEach
  void joinTheHall() {
    hall = new LocalInstallation(folder.resolve("hall"), ISHIKARI, 0);
    upstream().join(serverCode(ISHIKARI), false);
  }

  @AfterEach
  void closeTheHall() {
    hall.close();
  }

  EnrolmentCode serverCode(Office office) {
    return serverDatabase()
        .write(
            transaction ->
                Tls.invite(transaction, office, installation.url(), Devices.CODE_LIFE, true));
  }

  Upstream upstream() {
    return new Upstream(hall.database());
  }

  SyncResult syncUp() {
    return upstream().sync(null, Duration.ZERO);
  }

  /** The console of a town's officer on either server, looking at all records. */
  static ConsoleClient officerAt(LocalServer server) {
    return ConsoleClient.signedIn(server, Role.MUNICIPAL, "01235", null);
  }

  static String photograph(Device device, String record, int size) {
    byte[] jpeg = new byte[size];
    new Random(size).nextBytes(jpeg);
    ByteBuffer.wrap(jpeg).putInt(0xffd8ffe0);
    return device
        .write(
            (recorder, transaction) ->
                transaction.photos().attach(transaction.get(record), jpeg, recorder))
        .text("hash");
  }

  static boolean hasFile(LocalServer server, String hash) {
    return server
        .database()
        .read(transaction -> new FileStore(transaction).find(hash))
        .filter(FileStore.Stored::isWhole)
        .isPresent();
  }
}
