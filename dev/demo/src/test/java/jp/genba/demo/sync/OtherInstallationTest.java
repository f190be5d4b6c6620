package jp.genba.demo.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import jp.genba.client.HttpLink;
import jp.genba.client.RetryTimer;
import jp.genba.client.SyncClient;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A device that was tried with one installation, and then enrols with the real one. */
class OtherInstallationTest extends SyncTestBase {
  private LocalInstallation real;
  private Device device;
  private String unsent;

  @BeforeEach
  void tryItOut() {
    real = new LocalInstallation(folder.resolve("real"), BUREAU, 0);
    device = installation.enrol("巡視員A", ISHIKARI);
    Device colleague = installation.enrol("巡視員B", ISHIKARI);
    save(device, HOUSE);
    save(colleague, HOUSE);
    save(
        server(),
        "{'type':'order','action':'issued','alertLevel':4,'districts':['花畔'],'municipality':'01235'}");
    syncAll(device, colleague);
    unsent = save(device, HOUSE);
  }

  @AfterEach
  void close() {
    real.close();
  }

  private Run enrol(Object... more) {
    return Run.field(device.folder(), "enrol", real.invite(ISHIKARI).encode(), more);
  }

  @Test
  void itAsksAndMeanwhileSendsNothing() {
    enrol().failed(1, "another installation", "holds 4 records", "--bring none");

    LocalInstallation.sync(device);
    assertThat(ids(real.headquarters())).isEmpty();
    assertThat(ids(server())).as("it is still the trial's device").contains(unsent);
  }

  @ParameterizedTest
  @CsvSource({"none, 0", "unsent, 1", "all, 3"})
  void onlyWhatWasChosenGoesAlongAndTheRestIsKeptAside(String bring, int records) {
    enrol("--bring", bring).ok();

    assertThat(LocalInstallation.sync(device).restored()).isFalse();
    assertThat(ids(real.headquarters()))
        .hasSize(records)
        .containsExactlyInAnyOrderElementsOf(ids(device));
    assertThat(device.<List<FieldRecord>>read(all -> all.find(Query.of(RecordType.ORDER))))
        .isEmpty();
    assertThat(ids(kept(Device.open(device.folder().resolve("earlier-1")))))
        .hasSize(3)
        .contains(unsent);
  }

  @Test
  void aServerRestoredFromBeforeTheEnrolmentIsTheSameInstallation() {
    Path empty = backup();
    Device late = installation.enrol("巡視員C", ISHIKARI);
    String id = save(late, HOUSE);
    LocalInstallation.sync(late);
    installation.restore(empty);

    Run.field(late.folder(), "enrol", installation.invite(ISHIKARI).encode()).ok();

    assertThat(LocalInstallation.sync(late).restored()).isTrue();
    assertThat(ids(server())).contains(id);
  }

  @Test
  void aSyncThatBeganBeforeTheMoveBringsNothingBack() {
    try (HttpLink trial = device.server().link(null)) {
      SyncClient begun = new SyncClient(device.server(), trial, RetryTimer.REAL);
      enrol("--bring", "none").ok();

      assertThatThrownBy(() -> begun.run(Duration.ZERO, progress -> {}))
          .hasMessageContaining("enrolled again");
    }
    assertThat(ids(device)).isEmpty();
  }
}
