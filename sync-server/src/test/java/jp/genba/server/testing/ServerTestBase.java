package jp.genba.server.testing;

import jp.genba.server.backup.Storage;
import jp.genba.server.local.LocalServer;
import jp.genba.server.store.ServerDatabase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A real server on loopback for each test. */
public abstract class ServerTestBase extends ServerFixture {
  protected LocalServer installation;

  @BeforeEach
  protected void startTheServer() {
    installation = new LocalServer(folder, storage(), BUREAU, 0);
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
}
