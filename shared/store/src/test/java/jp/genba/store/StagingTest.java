package jp.genba.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.genba.change.Change;
import jp.genba.change.History;
import jp.genba.change.Ids;
import jp.genba.change.Recorder;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.JapanTime;
import jp.genba.text.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One step of a large file is stored: it corrects a house, adds another and leaves a note. */
class StagingTest {
  private static final Instant NOON = JapanTime.parse("2026-08-20T12:00");

  private final Ids byHand = new Ids(new Random(1));
  private final Ids byFile = new Ids(new Random(2));
  private SqliteFile database;
  private String corrected;

  @BeforeEach
  void stage(@TempDir Path folder) {
    database = PlainLedger.createIn(folder);
    write(
        ledger ->
            corrected =
                ledger
                    .recorder(byHand)
                    .create(RecordType.BUILDING, PlainLedger.house(NOON, "before"))
                    .id());
    Change correction =
        rehearsed(recorder -> recorder.edit(corrected, Json.of("place", "corrected")));
    Change addition =
        rehearsed(
            recorder -> recorder.create(RecordType.BUILDING, PlainLedger.house(NOON, "added")));
    write(
        ledger -> {
          History before = ledger.history(corrected);
          ledger.staging().beginStep(correction.id().split("-")[0], 1);
          ledger.staging().setAside(List.of(corrected, addition.record()));
          ledger.append(correction, before);
          ledger.append(addition, History.NONE);
          ledger.remember("file", "seen");
        });
  }

  /** The change that the work makes, which is not kept. */
  private Change rehearsed(Function<Recorder, FieldRecord> work) {
    return database.connected(
        sql -> {
          sql.script("BEGIN");
          PlainLedger ledger = new PlainLedger(sql);
          FieldRecord record = work.apply(ledger.recorder(byFile));
          Change made = ledger.history(record.id()).find(record.version());
          sql.script("ROLLBACK");
          return made;
        });
  }

  @AfterEach
  void close() {
    database.close();
  }

  private void write(Consumer<PlainLedger> work) {
    inTransaction(
        ledger -> {
          work.accept(ledger);
          return true;
        });
  }

  private <T> T read(Function<PlainLedger, T> reader) {
    return database.read(sql -> reader.apply(new PlainLedger(sql)));
  }

  private List<String> places() {
    return read(ledger -> ledger.find(Query.of())).stream()
        .map(house -> house.text("place"))
        .toList();
  }

  private String note() {
    return read(ledger -> ledger.recall("file"));
  }

  private List<Long> rowsOnceCleared() {
    assertThat(new StepwiseStore<PlainLedger>(this::read, this::inTransaction).clearAbandoned())
        .isTrue();
    return Stream.of("record", "change", "imported", "setting")
        .<Long>map(table -> database.read(sql -> sql.number("SELECT count(*) FROM " + table)))
        .toList();
  }

  private <T> T inTransaction(Function<PlainLedger, T> work) {
    return database.write(sql -> work.apply(new PlainLedger(sql)));
  }

  @Test
  void nothingOfTheFileIsSeenBeforeItIsSaved() {
    assertThat(places()).containsExactly("before");
    assertThat(read(ledger -> ledger.get(corrected)).text("place")).isEqualTo("before");
    assertThat(read(ledger -> ledger.history(corrected)).changes()).hasSize(1);
    assertThat(note()).isNull();
  }

  @Test
  void allOfItIsSeenAtOnceWhenItIsSavedAndTidyingChangesNothing() {
    write(ledger -> ledger.staging().reveal());
    assertThat(places()).containsExactlyInAnyOrder("corrected", "added");
    assertThat(note()).isEqualTo("seen");

    assertThat(rowsOnceCleared()).containsExactly(2L, 3L, 1L, 0L);
    assertThat(places()).containsExactlyInAnyOrder("corrected", "added");
    assertThat(note()).isEqualTo("seen");
  }

  @Test
  void aFileThatIsGivenUpLeavesNoRow() {
    write(ledger -> ledger.staging().giveUp());

    assertThat(rowsOnceCleared()).containsExactly(1L, 1L, 0L, 0L);
    assertThat(places()).containsExactly("before");
  }

  @Test
  void anEditMadeMeanwhileIsSeenAtOnceAndOutlivesAFileThatIsGivenUp() {
    write(ledger -> ledger.recorder(byHand).edit(corrected, Json.of("place", "by hand")));
    assertThat(places()).containsExactly("by hand");
    assertThat(this.<List<Staging.Meeting>>read(ledger -> ledger.staging().meetings(9)))
        .extracting(meeting -> meeting.staged().text("place"))
        .containsExactly("corrected");

    write(ledger -> ledger.staging().giveUp());
    assertThat(rowsOnceCleared()).containsExactly(1L, 2L, 0L, 0L);
    assertThat(places()).containsExactly("by hand");
  }
}
