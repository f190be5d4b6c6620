package jp.genba.field.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;

/** Whatever shows only some of the records says so, and keeps the gravest. */
class CutShortTest extends AppTestBase {
  @Test
  void aCrowdedMapKeepsTheDestroyedHousesAndSaysWhatItLeftOut() {
    String destroyed =
        save(
                RecordType.BUILDING,
                "use",
                "dwelling",
                "grade",
                "destroyed",
                "lat",
                43.2,
                "lon",
                141.3)
            .id();
    pass(Duration.ofHours(1));
    device.write(
        recorder ->
            IntStream.range(0, 3_000)
                .mapToObj(
                    i ->
                        recorder.create(
                            RecordType.BUILDING,
                            Json.of(
                                "use",
                                "dwelling",
                                "flooding",
                                "below-floor",
                                "lat",
                                43.1,
                                "lon",
                                141.3)))
                .toList());

    assertThat(user.get("/map/points")).contains(destroyed, "\"count\":3001");
  }

  @Test
  void theRadioTextSaysHowManyUrgentRecordsItDoesNotReadOut() {
    IntStream.range(0, 13).forEach(i -> save(RecordType.CASUALTY, "condition", "missing"));

    assertThat(user.get("/courier")).contains("急ぎの報告が 3 件");
  }

  @Test
  void aLongListOfPlacardsSaysThatItIsCut() {
    device.write(
        recorder ->
            IntStream.range(0, 101)
                .mapToObj(
                    i ->
                        recorder.create(
                            RecordType.PLACARD,
                            Json.of("judgement", "red", "structure", "wood", "place", "花畔" + i)))
                .toList());

    assertThat(user.get("/placards")).contains("全 101 件のうち、新しい 100 件");
  }
}
