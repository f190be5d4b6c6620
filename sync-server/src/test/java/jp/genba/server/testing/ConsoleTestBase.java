package jp.genba.server.testing;

import jp.genba.server.access.Role;
import jp.genba.server.backup.Storage;
import jp.genba.server.local.LocalServer;
import jp.genba.server.store.ServerDatabase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A server with an incident going on, at which a device of Ishikari City is enrolled. */
public abstract class ConsoleTestBase extends ConsoleFixture {
  protected LocalServer installation;
  protected ProtocolClient device;

  @BeforeEach
  protected void startTheServer() {
    installation = new LocalServer(folder, storage(), ISHIKARI.bureau(), 0);
    device = ProtocolClient.enrol(installation, "巡視員A", ISHIKARI);
    openTheIncident();
  }

  @AfterEach
  protected void stopTheServer() {
    installation.close();
  }

  @Override
  protected ServerDatabase serverDatabase() {
    return installation.database();
  }

  @Override
  protected Storage serverStorage() {
    return installation.storage();
  }

  protected ConsoleClient as(Role role, String office) {
    return ConsoleClient.signedIn(installation, role, office, incident);
  }
}
