package jp.genba.demo.bench;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import jp.genba.change.Author;
import jp.genba.change.Draft;
import jp.genba.change.Ledger;
import jp.genba.change.Replica;
import jp.genba.damage.Entry;
import jp.genba.damage.Scope;
import jp.genba.office.Hokkaido;
import jp.genba.office.Municipality;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.server.report.LiveReport;
import jp.genba.server.review.PairFinder;
import jp.genba.server.store.ServerDatabase;
import jp.genba.text.JapanTime;
import jp.genba.text.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is done for speed gives what the plain way gives. */
class ShortCutsTest {
  private static final Municipality TOWN = Hokkaido.municipality("01235");
  private static final Scope SCOPE = new Scope(TOWN.bureau(), false, null);
  private static final Instant NOON = JapanTime.parse("2026-08-20T12:00");

  private ServerDatabase database;
  private Replica headquarters;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    database = ServerDatabase.at(folder);
    database.setUp(TOWN.bureau(), transaction -> {});
    headquarters = database.as(new Author("本部", TOWN.bureau(), true));
  }

  @AfterEach
  void close() {
    database.close();
  }

  private List<FieldRecord> save(List<JsonObject> records) {
    return headquarters.write(
        recorder ->
            records.stream().map(each -> recorder.save(Draft.fromJson(each)).record()).toList());
  }

  @Test
  void pagesInEitherDirectionGiveEveryRecordOnceEvenWithinOneInstant() {
    Random random = new Random(8);
    Workload workload = new Workload();
    List<JsonObject> records =
        TOWN.bureau().municipalities().stream()
            .flatMap(town -> workload.damage(town, 15).stream())
            .toList();
    records.forEach(
        each -> each.addProperty("at", JapanTime.iso(NOON.plusSeconds(random.nextInt(30)))));
    List<String> expected =
        save(records).stream().sorted(Query.BY_TIME).map(FieldRecord::id).toList();
    Query query = SCOPE.narrow(Entry.SOURCES);

    for (int size : List.of(1, 3, 7, 120, 500)) {
      assertThat(walk((ledger, after) -> ledger.pageForward(query, after, size)))
          .isEqualTo(expected);
      List<String> backwards = walk((ledger, after) -> ledger.page(query, List.of(), after, size));
      Collections.reverse(backwards);
      assertThat(backwards).isEqualTo(expected);
    }
  }

  private List<String> walk(BiFunction<Ledger, FieldRecord, List<FieldRecord>> pages) {
    List<FieldRecord> all = new ArrayList<>();
    for (boolean more = true; more; ) {
      FieldRecord last = all.isEmpty() ? null : all.get(all.size() - 1);
      more = all.addAll(headquarters.read(ledger -> pages.apply(ledger, last)));
    }
    return all.stream().map(FieldRecord::id).collect(toCollection(ArrayList::new));
  }

  @Test
  void aPageThatDoesNotWaitForTheSearchForDuplicatesSaysSoAndStillCountsEverything() {
    Workload workload = new Workload();
    save(workload.damage(TOWN, 2_500));

    PairFinder.catchUpIfNear(database);
    LiveReport early = database.read(transaction -> LiveReport.of(transaction, SCOPE));

    assertThat(early.warnings()).contains(Text.of("report.unchecked", 2_500));
    assertThat(early.toJson().get("totalAmount").getAsLong())
        .isEqualTo(workload.totalAmount(TOWN.bureau()));
    assertThat(LiveReport.of(database, SCOPE).unchecked()).isZero();
  }
}
