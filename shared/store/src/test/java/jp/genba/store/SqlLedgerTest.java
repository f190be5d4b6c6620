package jp.genba.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import jp.genba.change.Ids;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.text.JapanTime;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqlLedgerTest {
  private static final Instant NOON = JapanTime.parse("2026-08-20T12:00");
  private static final Query HOUSES = Query.of(RecordType.BUILDING);

  private final Ids ids = new Ids(new Random(1));
  private SqliteFile database;

  @BeforeEach
  void open(@TempDir Path folder) {
    database = PlainLedger.createIn(folder);
  }

  @AfterEach
  void close() {
    database.close();
  }

  private FieldRecord save(int second, String place) {
    return database.write(
        sql ->
            new PlainLedger(sql)
                .recorder(ids)
                .create(RecordType.BUILDING, PlainLedger.house(NOON.plusSeconds(second), place)));
  }

  private List<String> walk(BiFunction<PlainLedger, FieldRecord, List<FieldRecord>> pages) {
    List<FieldRecord> all = new ArrayList<>();
    for (boolean more = true; more; ) {
      FieldRecord last = all.isEmpty() ? null : all.get(all.size() - 1);
      more = all.addAll(database.read(sql -> pages.apply(new PlainLedger(sql), last)));
    }
    return all.stream().map(FieldRecord::id).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 12, 13})
  void pagesInEitherDirectionGiveEveryRecordOnceEvenWithinOneInstant(int size) {
    List<FieldRecord> saved = IntStream.range(0, 12).mapToObj(n -> save(n % 2, "花川" + n)).toList();

    assertThat(walk((ledger, after) -> ledger.pageForward(HOUSES, after, size)))
        .isEqualTo(saved.stream().sorted(Query.BY_TIME).map(FieldRecord::id).toList());
    assertThat(walk((ledger, after) -> ledger.page(HOUSES, List.of(), after, size)))
        .isEqualTo(saved.stream().sorted(Query.BY_TIME.reversed()).map(FieldRecord::id).toList());
  }

  @Test
  void aSearchTakesAPercentSignAsItIsWritten() {
    FieldRecord wanted = save(0, "勾配10%の坂");
    save(1, "勾配10度の坂");

    assertThat(walk((ledger, after) -> ledger.page(HOUSES, List.of("10%の"), after, 5)))
        .containsExactly(wanted.id());
  }
}
