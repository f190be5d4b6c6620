package jp.genba.review;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import jp.genba.record.FieldRecord;
import jp.genba.text.Json;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikenessTest {
  @ParameterizedTest
  @CsvSource({
    "花川北1丁目2番3号, 花川北１－２－３",
    "花川北一丁目二番三号, 花川北1-2-3",
    "北海道石狩市花川北2条12丁目, 花川北二条十二丁目",
    "字花畔20番地の3, 花畔20ー3",
    "緑ヶ原1の2, 緑ケ原 1 2"
  })
  void spellingsOfOneAddressAreEqual(String one, String other) {
    assertThat(Address.key(one, "01235")).isEqualTo(Address.key(other, "01235"));
  }

  @ParameterizedTest
  @CsvSource({"花川北1-2-3, 花川北1-23", "花川北1-2-3, 花川南1-2-3", "花畔十番, 花畔1番"})
  void differentAddressesAreNot(String one, String other) {
    assertThat(Address.key(one, "01235")).isNotEqualTo(Address.key(other, "01235"));
  }

  @Property(seed = "1", tries = 1000)
  void housesWithinThirtyMetresAreFoundUnderAProbeAnywhereInHokkaido(@ForAll long seed) {
    Random random = new Random(seed);
    double lat = 41.3 + random.nextDouble() * 4.3;
    double lon = 139.3 + random.nextDouble() * 6.6;
    double bearing = random.nextDouble() * 2 * Math.PI;
    double degrees = 29.9 / 111_195;
    Likeness one = house("lat", lat, "lon", lon);
    Likeness other =
        house(
            "lat", lat + degrees * Math.cos(bearing),
            "lon", lon + degrees * Math.sin(bearing) / Math.cos(Math.toRadians(lat)));

    assertThat(one.to(other)).isEqualTo(Likeness.Reason.NEAR);
    assertThat(one.probes()).containsAnyElementsOf(other.keys());
  }

  @Test
  void neighboursWithOtherHouseNumbersFarHousesAndOtherKindsAreNoPair() {
    Likeness one = house("lat", 43.17, "lon", 141.31, "place", "花川1-2-3");

    assertThat(one.to(house("lat", 43.17, "lon", 141.31, "place", "花川1-2-4"))).isNull();
    assertThat(one.to(house("lat", 43.1703, "lon", 141.31))).isNull();
    assertThat(one.to(house("place", "花川1-2-3", "use", "other"))).isNull();
    assertThat(one.to(house("place", "花川1-2-3", "drill", true))).isNull();
    assertThat(one.to(house("place", "花川1-2-3"))).isEqualTo(Likeness.Reason.ADDRESS);
  }

  @Test
  void areasThatDifferByASuffixAreSimilar() {
    assertThat(Areas.similar(List.of("花川地区", "花川北", "花川", "厚田"), "01235"))
        .containsExactly(List.of("花川", "花川地区"));
  }

  private static Likeness house(Object... namesAndValues) {
    JsonObject fields = Json.of("municipality", "01235", "use", "dwelling");
    fields.asMap().putAll(Json.of(namesAndValues).asMap());
    return new Likeness(
        new FieldRecord(
            UUID.randomUUID().toString(), "building", fields, "", "01235", "", Map.of()));
  }
}
