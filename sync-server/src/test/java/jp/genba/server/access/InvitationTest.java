package jp.genba.server.access;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.util.Random;
import jp.genba.office.Office;
import jp.genba.server.store.ServerDatabase;
import jp.genba.server.testing.ProtocolClient;
import jp.genba.server.testing.ServerTestBase;
import jp.genba.store.SqliteFile;
import jp.genba.sync.EnrolmentCode;
import org.junit.jupiter.api.Test;

class InvitationTest extends ServerTestBase {
  private static void enrol(ServerDatabase server, EnrolmentCode code, Office office) {
    server.writeWithoutResult(
        transaction ->
            new Devices(transaction)
                .enrol(
                    ProtocolClient.newToken(),
                    ProtocolClient.enrolment(code.secret(), office, "巡視員A")));
  }

  @Test
  void aCodeExpires() {
    EnrolmentCode code = installation.invite(ISHIKARI);
    Clock tomorrow = Clock.offset(Clock.systemUTC(), Devices.CODE_LIFE);
    try (ServerDatabase later =
        new ServerDatabase(
            new SqliteFile(ServerDatabase.file(installation.serverFolder())),
            tomorrow,
            new Random())) {
      assertThatThrownBy(() -> enrol(later, code, ISHIKARI)).hasMessageContaining("expired");
    }
  }

  @Test
  void aCodeCannotBeRewrittenForAWiderOffice() {
    EnrolmentCode code = installation.invite(ISHIKARI);

    assertThatThrownBy(() -> enrol(installation.database(), code, BUREAU))
        .hasMessageContaining("not from this server");
  }
}
