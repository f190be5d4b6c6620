package jp.genba.field.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import jp.genba.field.store.Slot;
import org.junit.jupiter.api.Test;

class ReadinessTest extends AppTestBase {
  private void enrol() {
    device
        .database()
        .writeWithoutResult(
            transaction -> transaction.membership(Slot.FIRST).set("token", "token"));
    device
        .database()
        .writeWithoutResult(
            transaction -> transaction.membership(Slot.FIRST).set("url", "http://127.0.0.1:1"));
  }

  private void synced() {
    device
        .database()
        .writeWithoutResult(
            transaction -> transaction.membership(Slot.FIRST).set("lastSync", clock));
  }

  private List<Readiness.Need> missing() {
    return Readiness.of(device).missing();
  }

  @Test
  void aNewDeviceIsSentToEnrolFirst() {
    assertThat(user.get("/"))
        .containsPattern("href=\"/sync\">[ \n]*<strong>[^<]*足りないもの：端末の登録、地名、地図");
  }

  @Test
  void aSyncLastsADayAndNotWhileTheServerTurnsTheDeviceAway() {
    enrol();
    assertThat(missing()).startsWith(Readiness.Need.SYNC);
    synced();
    pass(Duration.ofHours(23));
    assertThat(missing()).containsExactly(Readiness.Need.PLACES, Readiness.Need.MAP);
    assertThat(Readiness.of(device, true).missing()).startsWith(Readiness.Need.SYNC);
    pass(Duration.ofHours(2));
    assertThat(missing()).startsWith(Readiness.Need.SYNC);
  }

  @Test
  void aDeviceWhoseClockWentBackIsNotReady() {
    read("3.00");
    clock = Instant.EPOCH;

    assertThat(missing()).contains(Readiness.Need.CLOCK);
  }
}
