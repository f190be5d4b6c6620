package jp.genba.server.backup;

import static jp.genba.server.testing.ServerCommands.runServer;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jp.genba.cli.testing.CommandResult;
import jp.genba.server.testing.Postgres;
import jp.genba.server.testing.ServerTestBase;
import org.junit.jupiter.api.Test;

class PostgresStorageTest extends ServerTestBase {
  @Override
  protected Storage storage() {
    return Postgres.storage(folder);
  }

  @Test
  void aRestoreIsRefusedWhileAnyServerRuns() {
    Path backup = backup();
    Storage.Hold serving = installation.storage().serving();
    try (serving) {
      runServer(folder, "--db", ((PostgresStorage) installation.storage()).url(), "restore", backup)
          .failed(1, "Stop it first");
    }
  }

  @Test
  void aWrongAddressIsExplainedWithoutItsPassword() {
    CommandResult refused =
        runServer(
            folder,
            "--db",
            Postgres.empty(folder).url().replace("/genba", "/absent") + "&password=hunter2",
            "records");
    refused.failed(1, "Cannot reach the database");
    assertThat(refused.err()).doesNotContain("hunter2");
  }
}
