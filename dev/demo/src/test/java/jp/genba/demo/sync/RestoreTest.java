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
import jp.genba.demo.stage.Stage;
import jp.genba.field.store.Device;
import jp.genba.field.sync.Courier;
import jp.genba.field.sync.Enrolment;
import jp.genba.field.sync.SyncResult;
import jp.genba.server.access.Devices;
import jp.genba.server.backup.AfterRestore;
import jp.genba.server.sync.Exchange;
import jp.genba.sync.EnrolmentCode;
import org.junit.jupiter.api.Test;

/** Copies, backups and restores, of devices and of the server. */
class RestoreTest extends OnStage {
  @Test
  void bothCopiesOfAClonedDeviceKeepEveryRecord() {
    Device original = stage.enrol("巡視員A", ISHIKARI);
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
    Device device = stage.enrol("巡視員A", ISHIKARI);
    Device restored = copyOf(device);
    String later = save(device, HOUSE);
    Stage.sync(device);
    String afterRestore = save(restored, HOUSE);

    Stage.sync(restored);

    assertThat(ids(restored)).containsExactlyInAnyOrder(later, afterRestore);
    assertThat(count("dwelling.below-floor")).isEqualTo(2);
  }

  @Test
  void aRestoredServerIsRefilledUnaskedEvenAfterItsLogHasGrownAgain() {
    Device first = stage.enrol("巡視員A", ISHIKARI);
    Device second = stage.enrol("巡視員B", ISHIKARI);
    save(first, HOUSE);
    Stage.sync(first);
    Path backup = backup();
    save(first, HOUSE);
    Stage.sync(first);

    stage.restore(backup);
    IntStream.range(0, 3).forEach(i -> save(second, HOUSE));
    Stage.sync(second);
    SyncResult result = Stage.sync(first);

    assertThat(result.restored()).isTrue();
    assertThat(result.sent()).as("only what the backup lacks").isEqualTo(1);
    assertThat(ids(first)).hasSize(5).hasSameElementsAs(ids(server()));
  }

  @Test
  void aDeviceBringsBackWhatItOnlyPulledAndTheAuthorAddsThePersonalDetails() {
    Device author = stage.enrol("調査員C", EBETSU);
    Device witness = stage.enrol("巡視員A", ISHIKARI);
    Path empty = backup();
    String casualty =
        save(
            author, "{'type':'casualty','condition':'severe','name':'住民甲','municipality':'01235'}");
    String incident = save(server(), "{'type':'incident','title':'台風','municipalities':['01235']}");
    syncAll(author, witness);

    stage.restore(empty);
    Stage.sync(witness);
    assertThat(get(server(), incident).text("title")).isEqualTo("台風");
    assertThat(count("casualty.severe")).isEqualTo(1);
    assertThat(get(server(), casualty).text("name")).isNull();

    Stage.sync(author);
    assertThat(get(server(), casualty).text("name")).isEqualTo("住民甲");
    assertThat(count("casualty.severe")).isEqualTo(1);
  }

  @Test
  void anEditIsNotJudgedUntilWhatItFollowsHasComeBack() {
    Device device = stage.enrol("調査員C", EBETSU);
    String id = save(device, HOUSE);
    Stage.sync(device);
    Path beforeTheMove = backup();
    edit(device, id, "{'municipality':'01235'}");
    Stage.sync(device);
    stage.restore(beforeTheMove);

    edit(device, id, "{'accepted':true}");

    assertThat(Stage.sync(device).rejected()).isEqualTo(1);
    assertThat(get(server(), id).awaitsAcceptance()).isTrue();
  }

  @Test
  void personalDetailsAreStillSentAfterTheAuthorPullsACopyWithoutThem() {
    Device author = stage.enrol("巡視員A", ISHIKARI);
    Device colleague = stage.enrol("巡視員B", ISHIKARI);
    Path empty = backup();
    Exchange before = new Exchange(stage.installation());
    byte[] olderRequest = Courier.pack(author).bytes();
    String id = save(author, "{'type':'casualty','condition':'severe','name':'住民甲'}");
    before.courier(Courier.pack(author).bytes());
    Stage.sync(colleague);
    stage.restore(empty);
    Stage.sync(colleague);

    Courier.unpack(author, new Exchange(stage.installation()).courier(olderRequest).answer());
    Stage.sync(author);

    assertThat(get(server(), id).text("name")).isEqualTo("住民甲");
  }

  @Test
  void anAcknowledgementFromBeforeARestoreThatArrivesAfterItLosesNothing() {
    Device device = stage.enrol("巡視員A", ISHIKARI);
    Path empty = backup();
    byte[] olderRequest = Courier.pack(device).bytes();
    String id = save(device, HOUSE);
    byte[] lateAnswer =
        new Exchange(stage.installation()).courier(Courier.pack(device).bytes()).answer();
    stage.restore(empty);
    IntStream.range(0, 3).forEach(i -> save(server(), HOUSE, "{'municipality':'01235'}"));
    Courier.unpack(device, new Exchange(stage.installation()).courier(olderRequest).answer());

    Courier.unpack(device, lateAnswer);
    Stage.sync(device);

    assertThat(ids(server())).contains(id);
  }

  @Test
  void aBackupTakenWhileDevicesSyncIsOneConsistentState() {
    Device device = stage.enrol("巡視員A", ISHIKARI);
    CountDownLatch underWay = new CountDownLatch(5);
    CompletableFuture<Void> syncing =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < 30; i++) {
                save(device, HOUSE);
                Stage.sync(device);
                underWay.countDown();
              }
            });
    while (underWay.getCount() > 0 && !syncing.isDone()) {
      backup();
    }
    Path backup = backup();
    syncing.join();

    stage.restore(backup);
    assertThat(count("dwelling.below-floor")).isBetween(5L, 30L).isEqualTo(ids(server()).size());
    Stage.sync(device);
    assertThat(count("dwelling.below-floor")).isEqualTo(30);
  }

  @Test
  void aRestoreVoidsOpenCodesAndAsksForDevicesAndReportNumbersToBeChecked() {
    EnrolmentCode code = stage.invite(ISHIKARI);
    assertThat(afterRestore(AfterRestore::devicesNeedChecking)).isFalse();
    assertThat(afterRestore(state -> state.numberNeedsConfirming(ISHIKARI, ""))).isFalse();

    stage.restore(backup());

    assertThat(afterRestore(AfterRestore::devicesNeedChecking)).isTrue();
    assertThat(afterRestore(state -> state.numberNeedsConfirming(ISHIKARI, ""))).isTrue();
    Device device = stage.enrol("巡視員A", ISHIKARI);
    assertThatThrownBy(() -> Enrolment.enrol(device, code)).hasMessageContaining("Ask for a new");
  }

  private boolean afterRestore(Predicate<AfterRestore> question) {
    return stage.installation().look(ledger -> question.test(new AfterRestore(ledger)));
  }

  @Test
  void whatIsNotAWholeBackupReplacesNothing() throws IOException {
    Device device = stage.enrol("巡視員A", ISHIKARI);
    save(server(), HOUSE, "{'municipality':'01235'}");
    byte[] whole = Files.readAllBytes(backup());
    List<Path> wrong =
        List.of(
            Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length / 2)),
            Files.writeString(folder.resolve("text"), "台風".repeat(500)),
            Files.createFile(folder.resolve("empty")),
            Device.file(device.folder()));

    for (Path file : wrong) {
      assertThatThrownBy(() -> stage.storage().restore(file))
          .hasMessageContaining("Nothing was changed");
    }
    assertThat(count("dwelling.below-floor")).isEqualTo(1);
  }

  @Test
  void aRevokedDeviceKeepsItsWorkAndSendsItAfterEnrollingAgain() {
    Device device = stage.enrol("巡視員A", ISHIKARI);
    String id = save(device, HOUSE);
    stage
        .installation()
        .update(ledger -> new Devices(ledger).revoke(new Devices(ledger).all().get(0).id()));

    assertThatThrownBy(() -> Stage.sync(device)).hasMessageContaining("revoked");
    assertThatThrownBy(() -> byCourier(device)).hasMessageContaining("revoked");
    assertThat(device.status().unsent()).isEqualTo(1);

    Enrolment.enrol(device, stage.invite(ISHIKARI));
    Stage.sync(device);
    assertThat(ids(server())).containsExactly(id);
  }
}
