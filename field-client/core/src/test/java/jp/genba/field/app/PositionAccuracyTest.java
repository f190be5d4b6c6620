package jp.genba.field.app;

import static org.assertj.core.api.Assertions.assertThat;

import jp.genba.record.FieldRecord;
import jp.genba.record.RecordType;
import jp.genba.text.Json;
import org.junit.jupiter.api.Test;

class PositionAccuracyTest extends AppTestBase {
  private String saveFix(String accuracy) {
    return user.form("?type=building")
        .type("use", "dwelling")
        .type("lat", "43.17")
        .type("lon", "141.31")
        .type("accuracy", accuracy)
        .save();
  }

  @Test
  void aCoarseFixIsStoredAndShownAsApproximate() {
    assertThat(saveFix("3000")).contains("位置はおおよそ（誤差 3,000 m）");
    assertThat(all(RecordType.BUILDING).get(0).number("accuracy")).isEqualByComparingTo("3000");
    assertThat(user.get("/map/points")).contains("\"approximate\":true");
  }

  @Test
  void fiftyMetresIsGoodEnough() {
    assertThat(saveFix("50")).contains("保存しました").doesNotContain("おおよそ");
  }

  @Test
  void twoHousesWithTheSameCoarseFixAreNotTakenForOne() {
    saveFix("3000");

    assertThat(saveFix("3000")).contains("保存しました");
  }

  @Test
  void aCorrectedPositionLosesTheOldAccuracy() {
    saveFix("3000");
    String id = all(RecordType.BUILDING).get(0).id();

    FieldRecord moved = device.write(recorder -> recorder.edit(id, Json.of("lat", "43.18")));

    assertThat(moved.number("accuracy")).isNull();
  }
}
