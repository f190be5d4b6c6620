package jp.genba.server.report;

import static jp.genba.server.testing.ServerCommands.runServer;
import static org.assertj.core.api.Assertions.assertThat;

import jp.genba.server.testing.ServerTestBase;
import org.junit.jupiter.api.Test;

class TotalsCheckTest extends ServerTestBase {
  @Test
  void theCheckFindsTotalsThatAreOffAndRepairsThem() {
    save(server(), HOUSE, "{'municipality':'01217'}");
    runServer(installation.serverFolder(), "check").ok();
    installation
        .database()
        .writeWithoutResult(
            transaction -> transaction.sql().update("UPDATE tally SET persons = 99"));

    runServer(installation.serverFolder(), "check").failed(1, "Ebetsu");
    runServer(installation.serverFolder(), "check", "--repair").ok();
    assertThat(report().report().total().row("dwelling.below-floor").persons()).isEqualTo(3);
  }
}
