package jp.genba.demo.console;

import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.server.access.Role;
import jp.genba.server.backup.Storage;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.server.testing.ConsoleFixture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A server with an incident going on, and a device of Ishikari City. */
abstract class ConsoleTestBase extends ConsoleFixture {

  LocalInstallation installation;
  Device device;

  @BeforeEach
  void open() {
    installation = new LocalInstallation(folder, storage(), ISHIKARI.bureau(), 0);
    device = installation.enrol("巡視員A", ISHIKARI);
    openTheIncident();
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
  void close() {
    installation.close();
  }

  ConsoleClient as(Role role, String office) {
    return ConsoleClient.signedIn(installation, role, office, incident);
  }
}
