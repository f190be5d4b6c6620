package jp.genba.server.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import jp.genba.record.FieldRecord;
import jp.genba.record.Query;
import jp.genba.record.RecordType;
import jp.genba.server.testing.ServerTestBase;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;

class WordIndexTest extends ServerTestBase {
  private static final String LETTERS = "落雷土砂崩れ倒木橋水路ＡａÉéXyz1-\"𠮷";
  private static final Query HOUSES = Query.of(RecordType.BUILDING).in(BUREAU);

  private final Random random = new Random(1);

  private String word(int length) {
    int[] letters = LETTERS.codePoints().toArray();
    return new String(
        random.ints(length, 0, letters.length).map(i -> letters[i]).toArray(), 0, length);
  }

  private List<FieldRecord> saveHouses(int count) {
    return server()
        .write(
            recorder ->
                IntStream.range(0, count)
                    .mapToObj(
                        i ->
                            recorder.create(
                                RecordType.BUILDING,
                                Json.of(
                                    "municipality",
                                    i % 3 == 0 ? "01217" : "01235",
                                    "use",
                                    "dwelling",
                                    "note",
                                    word(6))))
                    .toList());
  }

  private void fileAll() {
    while (serverDatabase().read(transaction -> new WordIndex(transaction).unfiled()) > 0) {
      serverDatabase().writeWithoutResult(transaction -> new WordIndex(transaction).step());
    }
  }

  @Test
  void itFindsWhatReadingEveryRecordFindsWhetherFiledOrNot() {
    List<FieldRecord> first = saveHouses(300);
    fileAll();
    edit(server(), first.get(0).id(), "{'note':'雪崩','municipality':'01303'}");
    fileAll();
    saveHouses(20);

    serverDatabase()
        .read(
            transaction -> {
              List<FieldRecord> all = transaction.find(HOUSES);
              List<String> phrases = new ArrayList<>(List.of("雪崩", "雪", "XYZ", "噴火"));
              IntStream.range(0, 60).forEach(i -> phrases.add("雷" + word(i % 3)));
              for (String phrase : phrases) {
                List<FieldRecord> expected =
                    all.stream()
                        .filter(
                            house ->
                                Grams.fold(house.text("note", "")).contains(Grams.fold(phrase)))
                        .sorted(Query.BY_TIME.reversed())
                        .toList();
                assertThat(new WordIndex(transaction).find(HOUSES, List.of(phrase)).orElseThrow())
                    .as(phrase)
                    .hasSameElementsAs(expected);
                List<FieldRecord> paged =
                    new ArrayList<>(transaction.page(HOUSES, List.of(phrase), null, 5));
                if (!paged.isEmpty()) {
                  paged.addAll(
                      transaction.page(
                          HOUSES, List.of(phrase), paged.get(paged.size() - 1), 1_000));
                }
                assertThat(paged).as(phrase).isEqualTo(expected);
              }
              return 0;
            });
  }

  @Test
  void aFullBlockRulesOutNearlyEveryWordThatItLacks() {
    Grams block = new Grams();
    IntStream.range(0, 64)
        .forEach(i -> block.add(new String(random.ints(30, 0x4e00, 0x5200).toArray(), 0, 30)));

    assertThat(
            IntStream.range(0, 1_000)
                .mapToObj(
                    i ->
                        new Grams().add(new String(random.ints(2, 0x6000, 0x9000).toArray(), 0, 2)))
                .filter(block::mayContain))
        .hasSizeLessThan(3);
  }
}
