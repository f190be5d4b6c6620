package jp.genba.server.console.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.backup.Storage;
import jp.genba.server.testing.Postgres;
import org.junit.jupiter.api.Test;

/** The reports once more on PostgreSQL. */
class PostgresReportsTest extends ReportsTest {
  @Override
  protected Storage storage() {
    return Postgres.storage(folder);
  }

  @Test
  void pagesOverSeveralTownsGiveEachRecordOnceAndInOrder() {
    for (int i = 0; i < 30; i++) {
      enter(
          RecordType.BUILDING,
          "municipality",
          List.of("01235", "01217", "01303", "01424").get(i % 4),
          "use",
          "dwelling",
          "at",
          incident.from().plusSeconds(i / 5));
    }
    Query bureau = Query.of(RecordType.BUILDING).in(ISHIKARI.bureau());
    List<FieldRecord> expected = all(RecordType.BUILDING).stream().filter(bureau::matches).toList();
    List<FieldRecord> forward = new ArrayList<>();
    List<FieldRecord> backward = new ArrayList<>();
    for (int page = 0; page < 9; page++) {
      forward.addAll(
          serverDatabase()
              .read(
                  all ->
                      all.pageForward(
                          bureau, forward.isEmpty() ? null : forward.get(forward.size() - 1), 3)));
      backward.addAll(
          serverDatabase()
              .read(
                  all ->
                      all.page(
                          bureau,
                          List.of(),
                          backward.isEmpty() ? null : backward.get(backward.size() - 1),
                          3)));
    }
    Collections.reverse(backward);
    assertThat(expected).hasSize(23).isEqualTo(forward).isEqualTo(backward);
  }
}
