package jp.genba.demo.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import jp.genba.change.Replica;
import jp.genba.client.Courier;
import jp.genba.client.SyncResult;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.field.sync.Enrolment;
import jp.genba.server.access.Devices;
import jp.genba.server.backup.AfterRestore;
import jp.genba.server.sync.Exchange;
import jp.genba.sync.EnrolmentCode;
import org.junit.jupiter.api.Test;

/** Copies, backups and restores, of devices and of the server. */
class RestoreTest extends SyncTestBase {
  @Test
  void bothCopiesOfAClonedDeviceKeepEveryRecord() {
    Device original = installation.enrol("巡視員A", ISHIKARI);
    String shared = save(original, HOUSE);
    Device clone = copyOf(original);
    List<String> all = List.of(shared, save(original, HOUSE), save(clone, HOUSE));

    syncAll(original, clone);

    for (Replica replica : List.of(original, clone, server())) {
      assertThat(ids(replica)).containsExactlyInAnyOrderElementsOf(all);
    }
  }

  @Test
  void aDeviceRestoredFromAnOldBackupGetsItsOwnLaterRecordsBack() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    Device restored = copyOf(device);
    String later = save(device, HOUSE);
    LocalInstallation.sync(device);
    String afterRestore = save(restored, HOUSE);

    LocalInstallation.sync(restored);

    assertThat(ids(restored)).containsExactlyInAnyOrder(later, afterRestore);
    assertThat(count("dwelling.below-floor")).isEqualTo(2);
  }

  @Test
  void aRestoredServerIsRefilledUnaskedEvenAfterItsLogHasGrownAgain() {
    Device first = installation.enrol("巡視員A", ISHIKARI);
    Device second = installation.enrol("巡視員B", ISHIKARI);
    save(first, HOUSE);
    LocalInstallation.sync(first);
    Path backup = backup();
    save(first, HOUSE);
    LocalInstallation.sync(first);

    installation.restore(backup);
    IntStream.range(0, 3).forEach(i -> save(second, HOUSE));
    LocalInstallation.sync(second);
    SyncResult result = LocalInstallation.sync(first);

    assertThat(result.restored()).isTrue();
    assertThat(result.sent()).as("only what the backup lacks").isEqualTo(1);
    assertThat(ids(first)).hasSize(5).hasSameElementsAs(ids(server()));
  }

  @Test
  void aDeviceBringsBackWhatItOnlyPulledAndTheAuthorAddsThePersonalDetails() {
    Device author = installation.enrol("調査員C", EBETSU);
    Device witness = installation.enrol("巡視員A", ISHIKARI);
    Path empty = backup();
    String casualty =
        save(
            author, "{'type':'casualty','condition':'severe','name':'住民甲','municipality':'01235'}");
    String incident = save(server(), "{'type':'incident','title':'台風','municipalities':['01235']}");
    syncAll(author, witness);

    installation.restore(empty);
    LocalInstallation.sync(witness);
    assertThat(get(server(), incident).text("title")).isEqualTo("台風");
    assertThat(count("casualty.severe")).isEqualTo(1);
    assertThat(get(server(), casualty).text("name")).isNull();

    LocalInstallation.sync(author);
    assertThat(get(server(), casualty).text("name")).isEqualTo("住民甲");
    assertThat(count("casualty.severe")).isEqualTo(1);
  }

  @Test
  void anEditIsNotJudgedUntilWhatItFollowsHasComeBack() {
    Device device = installation.enrol("調査員C", EBETSU);
    String id = save(device, HOUSE);
    LocalInstallation.sync(device);
    Path beforeTheMove = backup();
    edit(device, id, "{'municipality':'01235'}");
    LocalInstallation.sync(device);
    installation.restore(beforeTheMove);

    edit(device, id, "{'accepted':true}");

    assertThat(LocalInstallation.sync(device).rejected()).isEqualTo(1);
    assertThat(get(server(), id).awaitsAcceptance()).isTrue();
  }

  @Test
  void personalDetailsAreStillSentAfterTheAuthorPullsACopyWithoutThem() {
    Device author = installation.enrol("巡視員A", ISHIKARI);
    Device colleague = installation.enrol("巡視員B", ISHIKARI);
    Path empty = backup();
    Exchange before = new Exchange(installation.database());
    byte[] olderRequest = Courier.pack(author.server()).bytes();
    String id = save(author, "{'type':'casualty','condition':'severe','name':'住民甲'}");
    before.courier(Courier.pack(author.server()).bytes());
    LocalInstallation.sync(colleague);
    installation.restore(empty);
    LocalInstallation.sync(colleague);

    Courier.unpack(
        author.servers(), new Exchange(installation.database()).courier(olderRequest).answer());
    LocalInstallation.sync(author);

    assertThat(get(server(), id).text("name")).isEqualTo("住民甲");
  }

  @Test
  void anAcknowledgementFromBeforeARestoreThatArrivesAfterItLosesNothing() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    Path empty = backup();
    byte[] olderRequest = Courier.pack(device.server()).bytes();
    String id = save(device, HOUSE);
    byte[] lateAnswer =
        new Exchange(installation.database())
            .courier(Courier.pack(device.server()).bytes())
            .answer();
    installation.restore(empty);
    IntStream.range(0, 3).forEach(i -> save(server(), HOUSE, "{'municipality':'01235'}"));
    Courier.unpack(
        device.servers(), new Exchange(installation.database()).courier(olderRequest).answer());

    Courier.unpack(device.servers(), lateAnswer);
    LocalInstallation.sync(device);

    assertThat(ids(server())).contains(id);
  }

  @Test
  void aBackupTakenWhileDevicesSyncIsOneConsistentState() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    CountDownLatch underWay = new CountDownLatch(5);
    CompletableFuture<Void> syncing =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < 30; i++) {
                save(device, HOUSE);
                LocalInstallation.sync(device);
                underWay.countDown();
              }
            });
    while (underWay.getCount() > 0 && !syncing.isDone()) {
      backup();
    }
    Path backup = backup();
    syncing.join();

    installation.restore(backup);
    assertThat(count("dwelling.below-floor")).isBetween(5L, 30L).isEqualTo(ids(server()).size());
    LocalInstallation.sync(device);
    assertThat(count("dwelling.below-floor")).isEqualTo(30);
  }

  @Test
  void aRestoreVoidsOpenCodesAndAsksForDevicesAndReportNumbersToBeChecked() {
    EnrolmentCode code = installation.invite(ISHIKARI);
    assertThat(afterRestore(AfterRestore::devicesNeedChecking)).isFalse();
    assertThat(afterRestore(state -> state.numberNeedsConfirming(ISHIKARI, ""))).isFalse();

    installation.restore(backup());

    assertThat(afterRestore(AfterRestore::devicesNeedChecking)).isTrue();
    assertThat(afterRestore(state -> state.numberNeedsConfirming(ISHIKARI, ""))).isTrue();
    Device device = installation.enrol("巡視員A", ISHIKARI);
    assertThatThrownBy(() -> Enrolment.enrol(device, code)).hasMessageContaining("Ask for a new");
  }

  private boolean afterRestore(Predicate<AfterRestore> question) {
    return installation
        .database()
        .read(transaction -> question.test(new AfterRestore(transaction)));
  }

  @Test
  void whatIsNotAWholeBackupReplacesNothing() throws IOException {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    save(server(), HOUSE, "{'municipality':'01235'}");
    byte[] whole = Files.readAllBytes(backup());
    List<Path> wrong =
        List.of(
            Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length / 2)),
            Files.writeString(folder.resolve("text"), "台風".repeat(500)),
            Files.createFile(folder.resolve("empty")),
            Device.file(device.folder()));

    for (Path file : wrong) {
      assertThatThrownBy(() -> installation.storage().restore(file))
          .hasMessageContaining("Nothing was changed");
    }
    assertThat(count("dwelling.below-floor")).isEqualTo(1);
  }

  @Test
  void aRevokedDeviceKeepsItsWorkAndSendsItAfterEnrollingAgain() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    String id = save(device, HOUSE);
    installation
        .database()
        .writeWithoutResult(
            transaction ->
                new Devices(transaction).revoke(new Devices(transaction).all().get(0).id()));

    assertThatThrownBy(() -> LocalInstallation.sync(device)).hasMessageContaining("revoked");
    assertThatThrownBy(() -> byCourier(device)).hasMessageContaining("revoked");
    assertThat(device.status().unsent()).isEqualTo(1);

    Enrolment.enrol(device, installation.invite(ISHIKARI));
    LocalInstallation.sync(device);
    assertThat(ids(server())).containsExactly(id);
  }
}
