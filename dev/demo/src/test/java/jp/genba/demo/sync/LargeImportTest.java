package jp.genba.demo.sync;

import static java.util.concurrent.TimeUnit.SECONDS;
import static jp.genba.server.testing.LargeImport.BUILDINGS;
import static jp.genba.server.testing.LargeImport.CASUALTY;
import static jp.genba.server.testing.LargeImport.HOUSES;
import static jp.genba.server.testing.LargeImport.INTAKE;
import static jp.genba.server.testing.LargeImport.houses;
import static jp.genba.server.testing.LargeImport.ledger;
import static jp.genba.server.testing.LargeImport.once;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongConsumer;
import jp.genba.change.Replica;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.importing.Imported;
import jp.genba.importing.Intake;
import jp.genba.intake.Options;
import jp.genba.intake.table.Workbooks;
import jp.genba.record.FieldRecord;
import jp.genba.server.testing.LargeImport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Devices sync between the steps in which another program imports a large ledger. */
class LargeImportTest extends SyncTestBase {
  @RegisterExtension final LargeImport large = new LargeImport(this);

  private String house(String number) {
    return houses(server()).stream()
        .filter(house -> house.text("serial", "").equals(number))
        .findFirst()
        .orElseThrow()
        .id();
  }

  @Test
  void aCasualtyIsTakenWhileAFileIsReadForAPreviewOrToBeStored() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    LongConsumer pushMidway =
        row -> {
          if (row == 2) {
            save(device, CASUALTY);
            CompletableFuture.runAsync(() -> LocalInstallation.sync(device))
                .orTimeout(15, SECONDS)
                .join();
          }
        };
    Intake intake = new Intake(Workbooks.NONE, pushMidway);
    List<String> commits = new ArrayList<>();
    Replica importer = large.importer(() -> commits.add("commit"));

    assertThat(intake.preview(ledger(3, "半壊"), new Options(), importer).counts().created())
        .isEqualTo(3);
    assertThat(commits).isEmpty();
    intake.save(ledger(3, "半壊"), new Options(), importer);
    assertThat(ids(server())).hasSize(2 + 3);
  }

  @Test
  void othersSaveBetweenTheStepsAndNobodySeesAPartOfTheFile() {
    Device device = installation.enrol("巡視員A", ISHIKARI);
    List<Integer> seen = new ArrayList<>();
    Runnable lookAround =
        () -> {
          save(device, CASUALTY);
          LocalInstallation.sync(device);
          seen.add(houses(server()).size());
          assertThat(List.of((int) count("dwelling.half"), houses(device).size()))
              .containsOnly(seen.get(seen.size() - 1));
          Imported again = INTAKE.preview(ledger(2, "半壊"), new Options(), server());
          assertThat(again.counts().created()).isEqualTo(houses(device).isEmpty() ? 2 : 0);
        };

    INTAKE.save(ledger(HOUSES, "半壊"), new Options(), large.importer(lookAround));

    assertThat(seen).startsWith(0, 0).endsWith(HOUSES).containsOnly(0, HOUSES).isSorted();
    assertThat(ids(server())).hasSize(HOUSES + seen.size()).hasSameElementsAs(ids(device));
    assertThat(large.rows("record")).isEqualTo(HOUSES + seen.size());
    assertThat(INTAKE.save(ledger(HOUSES, "半壊"), new Options(), server()).repeated()).isTrue();
    large.assertTotalsAreRight();
  }

  @Test
  void aHouseThatIsEditedWhileItsCorrectionIsStoredKeepsBoth() {
    INTAKE.save(ledger(HOUSES, "半壊"), new Options(), server());
    Device neighbour = installation.enrol("巡視員B", EBETSU);
    String moved = house("1");
    Runnable editMeanwhile =
        () -> {
          edit(server(), moved, "{'persons':7,'municipality':'01217'}");
          LocalInstallation.sync(neighbour);
          assertThat(get(neighbour, moved).text("grade")).isEqualTo("half");
          assertThat(count("dwelling.half")).isEqualTo(HOUSES);
          assertThat(pagedIds()).hasSize(HOUSES).doesNotHaveDuplicates();
          assertThat(houses(server()))
              .hasSize(HOUSES)
              .allMatch(h -> "half".equals(h.text("grade")));
        };

    INTAKE.save(ledger(HOUSES, "全壊"), new Options(), large.importer(once(editMeanwhile)));

    LocalInstallation.sync(neighbour);
    assertThat(get(neighbour, moved)).isEqualTo(get(server(), moved));
    assertThat(get(server(), moved).fields().toString()).contains("destroyed", "\"persons\":7");
    assertThat(count("dwelling.destroyed")).isEqualTo(HOUSES).isEqualTo(large.rows("record"));
    large.assertTotalsAreRight();
  }

  private List<String> pagedIds() {
    List<FieldRecord> all = new ArrayList<>();
    server()
        .read(
            ledger -> {
              FieldRecord last = null;
              while (all.addAll(ledger.pageForward(BUILDINGS, last, 400))) {
                last = all.get(all.size() - 1);
              }
              return all;
            });
    return all.stream().map(FieldRecord::id).toList();
  }

  /** A backup between two steps is also what a program leaves that is killed there. */
  @Test
  void aFileThatWasStoppedForGoodIsNeverSeenAndCanBeImportedAgain() {
    List<Path> backups = new ArrayList<>();
    INTAKE.save(
        ledger(HOUSES, "半壊"), new Options(), large.importer(once(() -> backups.add(backup()))));
    large.endThePrograms();
    installation.restore(backups.get(0));

    Device device = installation.enrol("巡視員A", ISHIKARI);
    save(device, CASUALTY);
    LocalInstallation.sync(device);
    assertThat(ids(device)).hasSize(1).isEqualTo(ids(server()));
    assertThat(count("dwelling.half")).isZero();

    assertThat(INTAKE.save(ledger(HOUSES, "半壊"), new Options(), server()).counts().created())
        .isEqualTo(HOUSES);
    assertThat(List.of(large.rows("record"), large.rows("change"))).containsOnly(HOUSES + 1L);
    large.assertTotalsAreRight();
  }
}
