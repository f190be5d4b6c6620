package jp.genba.demo.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import jp.genba.client.Courier;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.office.Hokkaido;
import jp.genba.server.access.Devices;
import jp.genba.server.access.EnrolledDevice;
import jp.genba.server.access.Role;
import jp.genba.server.sync.Exchange;
import jp.genba.server.testing.ConsoleClient;
import jp.genba.sync.SyncRequest;
import org.junit.jupiter.api.Test;

class OldDevicesTest extends ConsoleTestBase {
  private List<String> old(String office) {
    return installation.database().read(transaction -> new Devices(transaction).all()).stream()
        .filter(
            device ->
                device.givesOldAdvice() && Hokkaido.office(office).covers(device.office().id()))
        .map(EnrolledDevice::name)
        .toList();
  }

  private void syncAsTheFirstVersion() {
    SyncRequest request =
        new SyncRequest(Instant.now(), 0, "", List.of(), "", 0, List.of(), List.of());
    assertThat(request.toJson().has("advice")).isFalse();
    EnrolledDevice known =
        installation.database().read(transaction -> new Devices(transaction).all()).get(0);
    new Exchange(installation.database())
        .live(known, SyncRequest.fromJson(request.toJson()), Instant.now());
  }

  @Test
  void aDeviceIsListedFromItsFirstSyncUntilItIsUpdated() {
    ConsoleClient administrator = as(Role.ADMINISTRATOR, "ishikari");
    assertThat(old("ishikari")).isEmpty();
    assertThat(administrator.get("/admin/devices").text()).contains("同期するまで不明");

    syncAsTheFirstVersion();
    assertThat(old("ishikari")).containsExactly("巡視員A");
    assertThat(old("01217")).isEmpty();
    assertThat(administrator.get("/admin/devices").text()).contains("更新が必要", "古い端末が 1 台");
    assertThat(as(Role.MUNICIPAL, "01235").get("/").text()).contains("古い端末が 1 台");

    LocalInstallation.sync(device);
    assertThat(old("ishikari")).isEmpty();
    assertThat(administrator.get("/admin/devices").text()).contains("対応済み").doesNotContain("更新が必要");
  }

  @Test
  void aCourierFileTellsOfTheUpdateToo() {
    syncAsTheFirstVersion();
    new Exchange(installation.database()).courier(Courier.pack(device.server()).bytes());
    assertThat(old("ishikari")).isEmpty();
  }
}
