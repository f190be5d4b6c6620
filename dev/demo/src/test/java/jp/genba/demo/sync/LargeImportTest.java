package jp.genba.demo.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import jp.genba.change.Author;
import jp.genba.change.Replica;
import jp.genba.demo.local.LocalInstallation;
import jp.genba.field.store.Device;
import jp.genba.importing.Imported;
import jp.genba.importing.Intake;
import jp.genba.intake.InputFile;
import jp.genba.intake.Options;
import jp.genba.intake.table.Workbooks;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.backup.PostgresStorage;
import jp.genba.server.report.TotalsCheck;
import jp.genba.server.store.PostgresDatabase;
import jp.genba.server.store.ServerDatabase;
import jp.genba.store.Sql;
import jp.genba.store.SqliteFile;
import jp.genba.store.Transactions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Another program imports a large ledger into a running server, and is stopped at each step. */
class LargeImportTest extends SyncTestBase {
  static final int HOUSES = 1_100;
  static final String CASUALTY = "{'type':'casualty','condition':'dead'}";
  static final Intake INTAKE = new Intake(Workbooks.NONE);
  private static final Query BUILDINGS = Query.of(RecordType.BUILDING);

  /** A database that stops after each commit, while the test looks around and saves. */
  record Watched(Transactions database, Runnable afterCommit) implements Transactions {
    @Override
    public <T> T read(Function<Sql, T> reader) {
      return database.read(reader);
    }

    @Override
    public <T> T write(Function<Sql, T> work) {
      T result = database.write(work);
      afterCommit.run();
      return result;
    }

    @Override
    public void close() {
      database.close();
    }
  }

  private final List<ServerDatabase> programs = new ArrayList<>();

  @AfterEach
  void endThePrograms() {
    programs.forEach(ServerDatabase::close);
  }

  static InputFile ledger(int houses, String grade) {
    String rows =
        IntStream.rangeClosed(1, houses)
            .mapToObj(n -> n + ",2026/8/20,石狩市,花川" + n + "番,住家," + grade + ",2\n")
            .collect(joining());
    return new InputFile("ledger", ("整理番号,被災日,市町村,住所,用途,損壊,人数\n" + rows).getBytes(UTF_8));
  }

  private Replica importer(Runnable afterCommit) {
    Transactions database =
        installation.storage() instanceof PostgresStorage postgres
            ? new PostgresDatabase(postgres.url())
            : new SqliteFile(ServerDatabase.file(installation.serverFolder()));
    ServerDatabase program =
        new ServerDatabase(
            new Watched(database, afterCommit), Clock.systemUTC(), new SecureRandom());
    programs.add(program);
    return program.as(new Author("職員A", BUREAU, true));
  }

  private static Runnable once(Runnable work) {
    AtomicBoolean done = new AtomicBoolean();
    return () -> {
      if (!done.getAndSet(true)) {
        work.run();
      }
    };
  }

  static List<FieldRecord> houses(Replica replica) {
    return replica.read(ledger -> ledger.find(BUILDINGS));
  }

  private String house(String number) {
    return houses(server()).stream()
        .filter(house -> house.text("serial", "").equals(number))
        .findFirst()
        .orElseThrow()
        .id();
  }

  private long rows(String table) {
    return installation
        .database()
        .read(transaction -> transaction.sql().number("SELECT count(*) FROM " + table));
  }

  private void assertTotalsAreRight() {
    assertThat(installation.database().read(TotalsCheck::wrong)).isEmpty();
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
    Replica importer = importer(() -> commits.add("commit"));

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

    INTAKE.save(ledger(HOUSES, "半壊"), new Options(), importer(lookAround));

    assertThat(seen).startsWith(0, 0).endsWith(HOUSES).containsOnly(0, HOUSES).isSorted();
    assertThat(ids(server())).hasSize(HOUSES + seen.size()).hasSameElementsAs(ids(device));
    assertThat(rows("record")).isEqualTo(HOUSES + seen.size());
    assertThat(INTAKE.save(ledger(HOUSES, "半壊"), new Options(), server()).repeated()).isTrue();
    assertTotalsAreRight();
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

    INTAKE.save(ledger(HOUSES, "全壊"), new Options(), importer(once(editMeanwhile)));

    LocalInstallation.sync(neighbour);
    assertThat(get(neighbour, moved)).isEqualTo(get(server(), moved));
    assertThat(get(server(), moved).fields().toString()).contains("destroyed", "\"persons\":7");
    assertThat(count("dwelling.destroyed")).isEqualTo(HOUSES).isEqualTo(rows("record"));
    assertTotalsAreRight();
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

  @Test
  void anotherImportOfTheSameRowsMeanwhileDoublesNothing() {
    Runnable importSome = () -> INTAKE.save(ledger(5, "半壊"), new Options(), server());

    Imported outcome = INTAKE.save(ledger(HOUSES, "半壊"), new Options(), importer(once(importSome)));

    assertThat(outcome.counts()).isEqualTo(new Imported.Counts(HOUSES - 5, 0, 5, 0, 0));
    assertThat(count("dwelling.half")).isEqualTo(HOUSES);
    assertThat(List.of(rows("record"), rows("change"))).containsOnly((long) HOUSES);
  }

  @Test
  void anIncidentThatIsOpenedMeanwhileGetsTheFilesHouses() {
    String incident =
        "{'type':'incident','title':'大雨','at':'2026-08-19T00:00','municipalities':['01235']}";
    INTAKE.save(
        ledger(HOUSES, "半壊"), new Options(), importer(once(() -> save(server(), incident))));
    assertThat(count("dwelling.half")).isEqualTo(HOUSES);
    assertTotalsAreRight();
  }

  @Test
  void aFileThatFailsMidwayLeavesEverythingAsItWas() {
    INTAKE.save(ledger(5, "半壊"), new Options(), server());
    List<FieldRecord> before = houses(server());
    List<String> tables = List.of("record", "change", "feed", "imported", "tally");
    List<Long> sizes = tables.stream().map(this::rows).toList();
    Runnable fail =
        () -> {
          throw new IllegalStateException("the line went dead");
        };

    assertThatThrownBy(() -> INTAKE.save(ledger(HOUSES, "全壊"), new Options(), importer(once(fail))))
        .hasMessage("the line went dead");

    assertThat(houses(server())).containsExactlyInAnyOrderElementsOf(before);
    assertThat(tables.stream().map(this::rows)).isEqualTo(sizes);
    assertThat(count("dwelling.half")).isEqualTo(5);
  }

  /** A backup between two steps is also what a program leaves that is killed there. */
  @Test
  void aFileThatWasStoppedForGoodIsNeverSeenAndCanBeImportedAgain() {
    List<Path> backups = new ArrayList<>();
    INTAKE.save(ledger(HOUSES, "半壊"), new Options(), importer(once(() -> backups.add(backup()))));
    endThePrograms();
    installation.restore(backups.get(0));

    Device device = installation.enrol("巡視員A", ISHIKARI);
    save(device, CASUALTY);
    LocalInstallation.sync(device);
    assertThat(ids(device)).hasSize(1).isEqualTo(ids(server()));
    assertThat(count("dwelling.half")).isZero();

    assertThat(INTAKE.save(ledger(HOUSES, "半壊"), new Options(), server()).counts().created())
        .isEqualTo(HOUSES);
    assertThat(List.of(rows("record"), rows("change"))).containsOnly(HOUSES + 1L);
    assertTotalsAreRight();
  }
}
