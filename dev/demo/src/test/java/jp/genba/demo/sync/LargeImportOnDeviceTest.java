package jp.genba.demo.sync;

import static jp.genba.server.testing.LargeImport.CASUALTY;
import static jp.genba.server.testing.LargeImport.HOUSES;
import static jp.genba.server.testing.LargeImport.INTAKE;
import static jp.genba.server.testing.LargeImport.houses;
import static jp.genba.server.testing.LargeImport.ledger;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.intake.Options;
import jp.genba.server.testing.LargeImport;
import jp.genba.store.SqliteFile;
import org.junit.jupiter.api.Test;

/** A command imports a large ledger into a device whose app is in use. */
class LargeImportOnDeviceTest extends SyncTestBase {
  @Test
  void theAppSavesAndSyncsBetweenTheStepsAndSendsNoPartOfTheFile() {
    Device app = installation.enrol("巡視員A", ISHIKARI);
    List<Integer> seen = new ArrayList<>();
    Runnable work =
        () -> {
          save(app, CASUALTY);
          LocalInstallation.sync(app);
          seen.add(houses(app).size());
          assertThat(app.status().unsent()).isZero();
          assertThat(ids(server())).hasSameElementsAs(ids(app));
        };
    var database = new LargeImport.Watched(new SqliteFile(Device.file(app.folder())), work);
    Device command = kept(new Device(app.folder(), database, Clock.systemUTC(), new Random()));

    INTAKE.preview(ledger(2, "半壊"), new Options(), command);
    assertThat(seen).as("turns to write that the preview took").isEmpty();
    INTAKE.save(ledger(HOUSES, "半壊"), new Options(), command);

    assertThat(seen).startsWith(0, 0).endsWith(HOUSES).containsOnly(0, HOUSES).isSorted();
    assertThat(count("dwelling.half")).isEqualTo(HOUSES);
  }
}
